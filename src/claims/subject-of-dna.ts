import { isNounCollection } from '../dna/collections.ts'
import { taskName } from '../dna/names.ts'
import type { Placed } from '../dna/paths.ts'
import type { Rule } from '../dna/types.ts'
import { activityOf, type Subject } from './subject.ts'

/** `LoanApproveMaxAmountForClerkWhenUrgent` is its Operation, a label, its role and a suffix. */
function conditionNamed(name: string, { operation, allow }: Rule): Subject | undefined {
  const start = operation.replace('.', '')
  if (!name.startsWith(start)) return undefined
  const role = allow?.[0]?.role
  const rest = name.slice(start.length)
  const at = role ? rest.indexOf(`For${role}`) : -1
  const parts =
    at < 0 ? { label: rest } : { label: rest.slice(0, at), role, suffix: rest.slice(at + `For${role}`.length) }
  return { kind: 'condition', ...activityOf(operation), ...parts }
}

/** What a primitive is about. With `isDerived`, a task or a Rule that is named after its parts is known by those. */
export function subjectOfPrimitive(place: Placed, isDerived: boolean): Subject {
  const { collection, key, primitive } = place
  const named: Subject = { kind: 'named', collection, label: key }
  switch (collection) {
    case 'operations':
      return { kind: 'operation', ...activityOf(key) }
    case 'triggers': {
      const { operation, process, source, after, event } = primitive
      return {
        kind: 'trigger',
        ...(operation ? activityOf(operation) : { process }),
        label: source,
        ...(after && { other: activityOf(after) }),
        ...(source === 'webhook' && event && { suffix: event }),
      }
    }
    case 'rules':
      if (primitive.name === undefined)
        return { kind: 'rule', ...activityOf(primitive.operation), label: primitive.type ?? '' }
      return (isDerived && conditionNamed(key, primitive)) || named
    case 'relationships': {
      const [, noun, attribute] = /^([^.]+)\.(.+)$/s.exec(key) ?? []
      return noun ? { kind: 'relationship', noun, attribute } : named
    }
    case 'tasks':
      return isDerived && key === taskName(primitive.actor, primitive.operation)
        ? { kind: 'task', role: primitive.actor, ...activityOf(primitive.operation) }
        : named
    case 'processes':
      return { kind: 'process', process: key }
    default:
      return isNounCollection(collection) ? { kind: 'noun', collection, noun: key } : named
  }
}

/** The attribute, action, change or step that `key` names in one of a primitive's lists. */
export function subjectOfMember(owner: Subject, list: string, key: string): Subject | undefined {
  if (owner.kind === 'noun' && list === 'attributes') return { ...owner, kind: 'attribute', attribute: key }
  if (owner.kind === 'noun' && list === 'actions') return { ...owner, kind: 'action', verb: key }
  if (owner.kind === 'operation' && list === 'changes') return { ...owner, kind: 'change', attribute: key }
  return owner.kind === 'process' && list === 'steps' ? { ...owner, kind: 'step', label: key } : undefined
}

/** The subject at `path`, which is that of a primitive or of a member of it. */
export function subjectWithin(owner: Subject, ownerPath: string, path: string): Subject | undefined {
  if (path === ownerPath) return owner
  const [, list = '', key = ''] = /^\.(\w+)\.(.*)$/s.exec(path.slice(ownerPath.length)) ?? []
  return subjectOfMember(owner, list, key)
}
