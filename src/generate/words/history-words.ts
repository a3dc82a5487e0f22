import { isObject } from '../../base/json.ts'
import type { Attribute } from '../../dna/types.ts'
import type { Cause } from '../../reconcile/diff/causes.ts'
import type { Detail, EntryChange } from '../../reconcile/diff/diff.ts'
import type { Decision, Lapse, Signature } from '../../reconcile/model/decision.ts'
import { type Labels, labelIn, nameLabel } from '../../reconcile/model/labels.ts'
import { listed, OPERATOR_WORDS, shown, spaced, subjectOf } from '../../reconcile/model/wording.ts'
import { oneLine } from '../syntax/one-line.ts'
import { correctionWords } from './correction-words.ts'
import { annotationWords, attributeWords } from './describe.ts'
import { isBetweenRequirements } from './sides.ts'

/** "Ana rejected resources.Loan" */
export function decisionWords(decision: Decision): string {
  const { by, path } = decision
  const isOfRequirements = isBetweenRequirements(decision)
  switch (decision.action) {
    case 'reject':
      return `${by} rejected ${path}`
    case 'same':
      return `${by} joined ${listed(decision.seen.map(shown), 'and')}`
    case 'distinct':
      return `${by} ruled that all sides stand on ${isOfRequirements ? path : subjectOf(path)}`
    case 'choose':
      return `${by} chose ${decision.words ?? shown(decision.value)} for ${isOfRequirements ? path : subjectOf(path)}`
    default:
      return `${by} ${correctionWords(decision)}`
  }
}

/** "no longer applies: Ana rejected resources.Loan" */
export const lapseWords = ({ decision, state }: Lapse, words = decisionWords): string =>
  `${state === 'dormant' ? 'no longer applies' : state}: ${words(decision)}`

const DOCUMENT_WORDS = {
  added: 'was added',
  edited: 'was edited',
  reread: 'was read by another reader or extractor',
  redated: 'has a new date',
  removed: 'was removed',
}

const noteWords = ({ note }: Signature): string => (note ? ` (“${oneLine(note)}”)` : '')

export function causeWords(cause: Cause, nameOf: (uri: string) => string): string {
  if (cause.kind === 'document') return `${nameOf(cause.uri)} ${DOCUMENT_WORDS[cause.change]}`
  if (cause.kind === 'verdicts') return 'the language model judged possible contradictions'
  if (cause.kind === 'settings') return 'the model was renamed'
  const { change, decision, undone } = cause
  const made = `${decisionWords(decision)}${noteWords(decision)}`
  if (change === 'made') return made
  return `undone: ${made}${undone ? `; ${undone.by} undid it${noteWords(undone)}` : ''}`
}

/** For a revision that no document or decision caused. */
export const NO_CAUSE = 'another version of Ligase merged the same documents'

export const NO_CHANGE = 'no requirement or primitive changed'

const MEMBER_WORDS: Record<string, string> = {
  attributes: 'attribute',
  actions: 'action',
  steps: 'step',
  changes: 'sets',
}

/** "attribute amount", or nothing for the primitive itself. */
function memberWords(path: string, owner: string, labels?: Labels): string {
  const [, list = '', ...name] = path.slice(owner.length).split('.')
  const label = list ? labelIn(labels, `${owner.split('.')[1]}.${name.join('.')}`) : undefined
  return [MEMBER_WORDS[list] ?? list, label ?? name.join('.')].filter(Boolean).join(' ')
}

/** The entries of an access list and a rule's conditions are small objects. */
function itemWords(item: unknown, labels?: Labels): string {
  if (!isObject(item)) return labelIn(labels, shown(item)) ?? shown(item)
  const words = Object.entries(item).map(([field, value]) =>
    field === 'operator'
      ? OPERATOR_WORDS[String(value)]
      : field === 'role'
        ? nameLabel(String(value), labels)
        : shown(value),
  )
  return words.join(' ')
}

const valueWords = (value: unknown, labels?: Labels): string =>
  value === undefined
    ? 'unset'
    : `“${[value]
        .flat()
        .map((item) => itemWords(item, labels))
        .join(', ')}”`

export interface DetailWords {
  readonly change: EntryChange['change']
  readonly words: string
}

export function detailWords(
  { path, field, annotation, before, after }: Detail,
  owner: string,
  labels?: Labels,
): DetailWords {
  const member = memberWords(path, owner, labels)
  const prefix = member && `${member}: `
  if (field) {
    const name = spaced(field).toLowerCase().replaceAll('_', ' ')
    return {
      change: 'changed',
      words: `${prefix}${name} changed from ${valueWords(before, labels)} to ${valueWords(after, labels)}`,
    }
  }
  const [change, value] = after === undefined ? (['removed', before] as const) : (['added', after] as const)
  if (annotation) return { change, words: prefix + annotationWords({ kind: annotation, value, evidence: [] }, labels) }
  return {
    change,
    words: member.startsWith('attribute ') ? `${member} (${attributeWords(value as Attribute, labels)})` : member,
  }
}
