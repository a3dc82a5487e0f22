import { canonicalJson } from '../../base/json.ts'
import { groupBy } from '../../base/lists.ts'
import { passagesAt } from '../evidence.ts'
import type { Merged } from '../merged.ts'
import type { Contribution } from '../model.ts'
import { shown, spaced, subjectOf } from '../wording.ts'
import type { Claim, Topic } from './dispute.ts'
import type { Judge } from './judge.ts'

function topicOf(field: string): Topic<unknown> {
  return {
    name: field,
    meaning: (value) =>
      field === 'description'
        ? shown(value)
            .toLowerCase()
            .replace(/[^\p{L}\p{N}]/gu, '')
        : canonicalJson(value),
    words: shown,
    parse: (given, like) => (typeof given === typeof like || field === 'set' || field === 'scope' ? given : undefined),
  }
}

/** What a document says of a field after it has said otherwise. */
export function secondThoughts<V>(owner: string, field: string, merged: Merged): Claim<V>[] {
  return merged
    .notesOn(owner, `rival-${field}`)
    .flatMap(({ value, evidence }) =>
      evidence.map(({ source, passage }) => ({ value: value as V, source, passages: [passage] })),
    )
}

function settleField(
  owner: string,
  field: string,
  votes: readonly Omit<Claim<unknown>, 'passages'>[],
  merged: Merged,
  judge: Judge,
): void {
  const path = `${owner}.${field}`
  const object = merged.objectAt(owner)
  if (!object || merged.settled.has(path)) return
  const stated = votes.filter(({ source }) => !source.chunk.guessed.includes(path))
  const claims = [
    ...stated.map((vote) => ({ ...vote, passages: passagesAt(path, vote.source.chunk) })),
    ...secondThoughts(owner, field, merged),
  ]
  const isWording = field === 'description'
  const question = isWording
    ? `${subjectOf(owner)} is described in different words.`
    : `the ${spaced(field).toLowerCase()} of ${subjectOf(owner)}`
  const held = judge.settle({
    kind: isWording ? 'wording' : 'scalar',
    path,
    subject: path,
    topic: topicOf(field),
    claims,
    question,
  })
  if (claims[0]) object[field] = held ?? claims[0].value
  merged.settled.add(path)
}

/** The fields to which documents give different values. A guess gives way to what is stated, and disputes nothing. */
export function settleFields(merged: Merged, judge: Judge): void {
  for (const { kind, path, values } of merged.conflicts) {
    const cut = path.lastIndexOf('.')
    // The case of a limit is in its Rule's description, and is compared by meaning there.
    const isCase = path.startsWith('rules.') && values.every(({ value }) => String(value).startsWith('Case: '))
    if (kind === 'scalar' && !isCase)
      settleField(
        path.slice(0, cut),
        path.slice(cut + 1),
        values as { value: unknown; source: Contribution }[],
        merged,
        judge,
      )
  }
  for (const [owner, notes] of merged.notes) {
    const rivals = notes.filter(({ kind }) => kind.startsWith('rival-'))
    for (const kind of groupBy(rivals, (note) => note.kind).keys()) {
      const field = kind.slice('rival-'.length)
      const sources = merged.sourcesOf(owner).filter(({ chunk }) => `${owner}.${field}` in chunk.evidence)
      settleField(
        owner,
        field,
        sources.map((source) => ({ value: merged.objectAt(owner)?.[field], source })),
        merged,
        judge,
      )
    }
    if (rivals.length > 0) merged.dropNotes(owner, ({ kind }) => kind.startsWith('rival-'))
  }
}
