import type { Fact, WorkFact } from '../../claims/fact.ts'
import { quantityWords } from '../../claims/quantities/units.ts'
import { DEADLINE, SCHEDULE } from '../../reconcile/conflicts/topics.ts'
import type { Correction } from '../../reconcile/model/correction.ts'
import { OPERATOR_WORDS } from '../../reconcile/model/wording.ts'

function workWords({ actor, verb, object, force, deadline, frequency, limit, when }: WorkFact): string {
  const who = {
    does: actor ? `${actor} is to` : 'someone is to',
    may: `${actor} may`,
    only: `only ${actor} may`,
    'must-not': actor ? `${actor} must not` : 'nobody may',
  }[force]
  return [
    `${who} ${verb} ${object}`,
    deadline && `within ${DEADLINE.words(deadline)}`,
    frequency && SCHEDULE.words(frequency),
    limit &&
      `if its ${limit.attribute} ${OPERATOR_WORDS[limit.operator]} ${quantityWords(Number(limit.value), limit.unit)}`,
    when,
  ]
    .filter(Boolean)
    .join(' ')
}

/** "clerk is to check claim within 3 days" */
export function factWords(fact: Fact): string {
  if ('has' in fact) return `${fact.object} has ${fact.many ? 'any number of' : 'one'} ${fact.has}`
  if (!('field' in fact)) return workWords(fact)
  const { object, field, type, required, values } = fact
  const details = [
    values ? `one of ${values.join(', ')}` : type,
    required !== undefined && (required ? 'required' : 'optional'),
  ].filter(Boolean)
  return `${object} has the field ${field}${details.length > 0 ? ` (${details.join('; ')})` : ''}`
}

/** What follows the reviewer's name: "renamed resources.Loan to “Credit”". `nameOf` words a path. */
export function correctionWords(correction: Correction, nameOf: (path: string) => string = String): string {
  const { path } = correction
  switch (correction.action) {
    case 'rename':
      return `renamed ${nameOf(path)} to “${correction.name}”`
    case 'join':
      return `joined ${nameOf(path)} into ${nameOf(correction.into)}`
    case 'actor':
      return `gave ${nameOf(path)} to “${correction.role}”`
    case 'kind':
      return `made ${nameOf(path)} a ${correction.kind}`
    case 'set': {
      const { field, value, words } = correction
      if (field === 'required') return `made ${nameOf(path)} ${value ? 'required' : 'optional'}`
      return value === null
        ? `took the ${field} from ${nameOf(path)}`
        : `set the ${field} of ${nameOf(path)} to “${words}”`
    }
    case 'add':
      return `added “${factWords(correction.fact)}” from ${path}`
    case 'confirm':
      return `confirmed ${nameOf(path)}`
    case 'part':
      return `ruled that the ${correction.column === undefined ? 'table' : 'column'} ${path} is not “${correction.name}”`
    case 'key':
      return `${correction.accepted ? 'accepted' : 'refused'} ${path} as a foreign key to ${correction.references}`
    case 'exclude':
      return `excluded ${path}`
    case 'supersede':
      return `ruled that ${correction.successor} replaces ${path}`
  }
}
