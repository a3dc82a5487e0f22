import { seriesKey, versionNumberIn } from '../../claims/version.ts'
import { CASE_WORDS } from '../../claims/words/cases.ts'
import { OUTDATED, VERSION, type Version } from '../inputs/version-inputs.ts'
import { delivery, type Filing } from '../units/filing.ts'
import { type ClaimingDocument, identityOf } from './document.ts'

const ARCHIVE =
  /^[\W_\d]*(?:archived?|archives|old|superseded|obsolete|deprecated|retired|(?:old|previous|prior)[ _-]versions)$/i
const OUTDATED_NAME = /(?:^|[\W_])(?:superseded|obsolete)(?:[\W_]|$)|[\W_](?:old|archived)\)?$/i

function countriesIn(name: string): string[] {
  const words = name
    .toLowerCase()
    .replace(/\bus\b/, 'usa')
    .split(/[^a-z]+/)
  return words.flatMap((word) => (CASE_WORDS.get(word)?.[0] === 'country' ? (CASE_WORDS.get(word)?.[1] ?? []) : []))
}

export function fileVersion(document: ClaimingDocument, filing: Filing): void {
  const { uri, digest, loadedAt: date, statesDate, version: marks, passages } = document
  if (!marks || passages.length === 0) return
  const { series, notice, number, ...said } = marks
  const { file, folder } = identityOf(document)
  const stem = file.replace(/\.[^.]+$/, '')
  const names = [series, seriesKey(stem)] as const
  const isMarked =
    notice !== undefined ? 'says' : ARCHIVE.test(folder) || OUTDATED_NAME.test(stem) ? 'archived' : undefined
  const countries = countriesIn(`${folder} ${stem}`)
  const version: Version = {
    ...said,
    uri,
    digest,
    names,
    countries,
    isMarked,
    date,
    statesDate,
    number: number ?? versionNumberIn(stem),
  }
  const keys = new Set([...names, said.successor ?? [], said.predecessor ?? []].flat().filter(Boolean))
  filing.file('', `version ${uri}`, -1, [
    ...Array.from(keys, (key) => delivery(VERSION, key, version)),
    ...(isMarked ? [delivery(OUTDATED, '', uri)] : []),
  ])
}
