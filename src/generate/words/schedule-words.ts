import cronstrue from 'cronstrue'
import { isObject } from '../../base/json.ts'
import type { Entry } from '../../reconcile/model/model.ts'
import { durationWords } from './describe.ts'

/** Cron needs a day and an hour where a document only says "every quarter", so the document's own frequency comes first. */
export function scheduleWords(cron: string, { path, annotations }: Entry<unknown>): string | undefined {
  const stated = annotations[path]?.find(({ kind }) => kind === 'frequency')?.value
  if (isObject(stated) && stated.hour === undefined && stated.weekday === undefined)
    return `every ${durationWords(stated).replace(/^1 /, '')}`
  try {
    return cronstrue.toString(cron, { verbose: true, use24HourTimeFormat: true }).replace(/^./, (a) => a.toLowerCase())
  } catch {
    return undefined
  }
}
