// How one document of prose spells its names.

import { append } from '../../base/lists.ts'
import type { Claim } from '../../claims/claim.ts'
import { nounsIn } from '../../claims/subject.ts'
import { spaced } from '../../dna/names.ts'
import { SPELLING } from '../names/labels.ts'
import type { NameTable } from '../names/name-table.ts'
import { attributeSpelling, nounSpelling, processSpelling, verbSpelling } from '../names/spelling.ts'
import { DNA_SPELLING } from '../project/names.ts'
import { delivery, type Filing } from '../units/filing.ts'
import { isAssertive, locatedIn } from './document.ts'

const writtenIn = (claims: readonly Claim[]): Claim[] =>
  claims.filter((claim) => claim.origin === undefined && isAssertive(claim))

/** By a noun's name in DNA's spelling. `claims` are in the document's words. */
export function nounLabelsIn(claims: readonly Claim[]): Map<string, string | undefined> {
  const written = new Set(
    writtenIn(claims)
      .flatMap(locatedIn)
      .flatMap(({ subject }) => nounsIn(subject)),
  )
  return new Map([...written].reverse().map((words) => [DNA_SPELLING.noun(words), nounSpelling(words)]))
}

/** The labels of verbs, attributes and processes. One that has been settled under another name is not filed. */
export function fileLabels(
  { written, resolved }: { written: readonly Claim[]; resolved: readonly Claim[] },
  names: NameTable,
  filing: Filing,
): void {
  const file = (owner: string, key: string, label: string): void =>
    filing.fileOnce(`label ${key}`, `label ${key}`, -1, () => [delivery(SPELLING, owner, { key, label })])
  function fileMember(kind: 'verb' | 'attribute', noun: string | undefined, words: string | undefined): void {
    const label = words && (kind === 'verb' ? verbSpelling : attributeSpelling)(words)
    if (!label || noun === undefined) return
    const [owner, name] = [DNA_SPELLING.noun(noun), DNA_SPELLING[kind](words, noun)]
    if (names[kind](name, owner) === name) file(names.noun(owner), `${names.noun(owner)}.${name}`, label)
  }
  const titles = new Map<number, string[]>()
  for (const claim of writtenIn(written)) {
    if (claim.kind === 'procedure') append(titles, claim.passage, claim.subject.process ?? '')
    for (const { subject } of locatedIn(claim)) {
      fileMember('attribute', subject.noun, subject.attribute)
      for (const activity of [subject, subject.other]) fileMember('verb', activity?.noun, activity?.verb)
    }
  }
  for (const { kind, subject, passage } of resolved) {
    const { process = '' } = subject
    const title =
      kind === 'procedure' && titles.get(passage)?.find((one) => process.startsWith(DNA_SPELLING.process(one)))
    const label = title && processSpelling(title)
    // A second process of one title has a number after its name.
    if (label) file(process, process, `${label} ${spaced(process.slice(DNA_SPELLING.process(title).length))}`.trim())
  }
}
