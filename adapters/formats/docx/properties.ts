import { strFromU8, unzipSync } from 'fflate'
import { parseEntities } from 'parse-entities'
import { parseDate } from '../../../src/document/dates.ts'
import type { Reading } from '../../../src/document/document.ts'

const CORE = 'docProps/core.xml'

/** The title and date that Word shows under File > Info. */
export function propertiesOf(bytes: Uint8Array): Pick<Reading, 'title' | 'date'> {
  const xml = strFromU8(unzipSync(bytes, { filter: ({ name }) => name === CORE })[CORE] ?? new Uint8Array())
  const property = (name: string): string => new RegExp(`<\\w+:${name}\\b[^>]*>([^<]*)`).exec(xml)?.[1]?.trim() ?? ''
  return {
    title: parseEntities(property('title')),
    date: parseDate(property('modified')) ?? parseDate(property('created')),
  }
}
