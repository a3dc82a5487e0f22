import type { Collection } from '../dna/collections.ts'

/** A verb and what it is done to. */
export interface Activity {
  readonly noun: string
  readonly verb: string
}

/**
 * What a claim or a decision is about: entity keys, which go through the name table, and never a name that is derived
 * from them. Each kind uses the fields that its comment lists.
 */
export interface Subject extends Partial<Activity> {
  readonly kind:
    | 'domain'
    | 'noun' // noun
    | 'attribute' // noun, attribute
    | 'action' // noun, verb: the entry in the noun's list of actions
    | 'operation' // noun, verb; role and other where the claim is about them too
    | 'change' // noun, verb, attribute
    | 'task' // role, noun, verb
    | 'rule' // noun, verb, label (its type): a Rule that has no name
    | 'condition' // noun, verb, label, role, suffix: a Rule that is named after its parts
    | 'trigger' // noun and verb, or process; label (its source), other, suffix (a webhook's event)
    | 'relationship' // noun, attribute
    | 'process' // process
    | 'step' // process; a label (its id), or a task's fields and a suffix
    | 'named' // collection, label: a primitive under the name that a notation gave it
    | 'requirement' // label: the terms that requirements which disagree have in common
  readonly attribute?: string
  readonly role?: string
  readonly process?: string
  /** The activity that a trigger waits for, or that must wait for this one. */
  readonly other?: Activity
  /** Where it stands in DNA. Prose gives a noun none, except that an actor is a Role. */
  readonly collection?: Collection
  readonly label?: string
  readonly suffix?: string
}

/** Gives each kind of entity key another spelling. A member's `owner` is the noun as it was spelled before. */
export interface Spelling {
  noun(name: string): string
  verb(name: string, owner: string): string
  attribute(name: string, owner: string): string
  process(name: string): string
}

export const respelledActivity = ({ noun, verb }: Activity, spelling: Spelling): Activity => ({
  noun: spelling.noun(noun),
  verb: spelling.verb(verb, noun),
})

export function respelled(subject: Subject, spelling: Spelling): Subject {
  const { noun, verb, attribute, role, process, other } = subject
  const result = { ...subject }
  if (noun !== undefined) result.noun = spelling.noun(noun)
  if (verb !== undefined) result.verb = spelling.verb(verb, noun ?? '')
  if (attribute !== undefined) result.attribute = spelling.attribute(attribute, noun ?? '')
  if (role !== undefined) result.role = spelling.noun(role)
  if (process !== undefined) result.process = spelling.process(process)
  if (other !== undefined) result.other = respelledActivity(other, spelling)
  return result
}

export const nounsIn = ({ noun, role, other }: Subject): string[] =>
  [noun, role, other?.noun].filter((name) => name !== undefined)

/** DNA refers to an Operation as `Target.Action`. */
export function activityOf(operation: string): Activity {
  const [noun = '', verb = ''] = operation.split('.')
  return { noun, verb }
}

export const operationOf = ({ noun, verb }: Partial<Activity>): string => `${noun}.${verb}`
