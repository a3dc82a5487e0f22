// What a passage might state, for a person to check. Nothing is left out for being unsure or of little weight.

import type { Document } from '../../document/document.ts'
import type { Span } from '../../document/passage.ts'
import type { ActionFinding, FieldFinding, LimitFinding, LinkFinding } from '../findings.ts'
import type { Clause } from '../language/clause.ts'
import type { Frame } from '../language/frames/frame.ts'
import type { NounPhrase } from '../language/noun-phrases.ts'
import { cuesIn } from '../requirements/cues.ts'
import { isBan } from '../requirements/force.ts'
import { findTableFields } from '../rules/data/field-tables.ts'
import { HasRelationReader, isProperty } from '../rules/data/has-relations.ts'
import { findRequiredFields } from '../rules/data/required-fields.ts'
import { parseDocument } from '../rules/parsed-document.ts'
import { nounsOf, type ParsedSentence } from '../rules/parsed-sentences.ts'
import { findActionGroups } from '../rules/work/actions.ts'
import { circumstancesOf } from '../rules/work/circumstances.ts'
import { modalityOf } from '../rules/work/force.ts'
import { findLimits, findListedLimits } from '../rules/work/limits.ts'
import { findMatrix } from '../rules/work/matrices.ts'
import { UNSPECIFIC_SUBJECTS } from '../words/nouns.ts'
import { STATE_VERBS } from '../words/verbs.ts'

/** A name that the passage does not give is empty. */
export type Suggestion = ActionFinding | LimitFinding | FieldFinding | LinkFinding

const nameAmong = (nouns: readonly NounPhrase[]): string | undefined =>
  nouns.find(({ name, head }) => name !== '' && !UNSPECIFIC_SUBJECTS.has(head))?.name

/** A clause as it stands, though it is hedged, has a thing for its subject, or has its object after a preposition. */
function literalAction(sentence: ParsedSentence, clause: Clause, frame: Frame): ActionFinding {
  return {
    kind: 'action',
    span: sentence.span,
    actor: nameAmong(frame.agents),
    verb: frame.verb,
    object: nameAmong([...frame.things, ...clause.adjuncts.flatMap(({ nouns }) => nouns)]) ?? '',
    modality: modalityOf(clause, frame, { actors: [] }, sentence) ?? 'must-not',
    exclusive: frame.only,
    ...circumstancesOf(sentence, clause, frame),
  }
}

/** "do not require approval" and "need not sign" lift a duty, and forbid nothing. */
function isExemption({ text }: ParsedSentence): boolean {
  const forces = cuesIn(text).map(({ force }) => force)
  return forces.includes('need-not') && !forces.some(isBan)
}

const literalActions = (sentence: ParsedSentence, isWanted: (clause: Clause) => boolean): ActionFinding[] =>
  sentence.clauses.flatMap((clause, index) => {
    const frame = sentence.frames[index] as Frame
    const isOfDoing = frame.verb !== 'be' && !STATE_VERBS.has(frame.verb)
    return isOfDoing && isWanted(clause) ? literalAction(sentence, clause, frame) : []
  })

/** A sentence with no verb of doing still gives its first noun and its values. */
const bareValues = (sentence: ParsedSentence): ActionFinding => ({
  ...{ kind: 'action', span: sentence.span, verb: '', modality: 'does' },
  object: nameAmong(nounsOf(sentence)) ?? '',
  deadline: sentence.deadlines[0]?.value,
  frequency: sentence.frequencies[0]?.value,
  limits: sentence.bounds.map(({ value }) => value),
})

/** A ban is the point of a sentence that has one: "values safety, and does not tolerate abuse". */
const bansFirst = (actions: readonly ActionFinding[]): ActionFinding[] =>
  actions.toSorted((a, b) => Number(b.modality === 'must-not') - Number(a.modality === 'must-not'))

/** The likeliest first. The rest of `document` tells who is meant and what "it" is. */
export function suggestFindings(document: Document, passage: Span): Suggestion[] {
  const { body, sentences, entities, listedFields } = parseDocument(document)
  const isWithin = ({ span }: { span: Span }): boolean =>
    span.block === passage.block && span.start < passage.end && span.end > passage.start
  const own = sentences.filter(isWithin)
  const groups = findActionGroups(body, sentences, entities).filter(({ sentence }) => isWithin(sentence))
  const verbs = new Set(groups.map(({ frame }) => frame.verb))
  const actionsIn = (isWanted: (clause: Pick<Clause, 'role'>) => boolean): ActionFinding[] => [
    ...groups.flatMap(({ clause, actions }) => (isWanted(clause) ? actions : [])),
    ...own.flatMap((sentence) => literalActions(sentence, isWanted)).filter(({ verb }) => !verbs.has(verb)),
  ]
  const reader = new HasRelationReader()
  const held = sentences
    .flatMap((sentence) => reader.read(sentence))
    .map(({ owner, held, sentence: { span } }): FieldFinding | LinkFinding =>
      isProperty(held)
        ? { kind: 'field', span, owner: owner.name, name: held.name }
        : { kind: 'link', span, from: owner.name, to: held.name, many: held.plural },
    )
  const found = [
    ...findTableFields(body, document.title),
    ...listedFields,
    ...own.flatMap((sentence) => [...findRequiredFields(sentence, entities), ...findLimits(sentence, entities)]),
    ...body.flatMap((block) => [...findListedLimits(block, entities), ...findMatrix(block)]),
    ...bansFirst(actionsIn(({ role }) => role === 'main')),
    ...held,
    ...actionsIn(({ role }) => role !== 'main'),
  ]
    .filter((one): one is Suggestion => ['action', 'limit', 'field', 'link'].includes(one.kind))
    .filter(isWithin)
    .filter((one) => !(one.kind === 'action' && one.modality === 'must-not' && own.every(isExemption)))
  return found.length > 0 ? found : own.map(bareValues)
}
