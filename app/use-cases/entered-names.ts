// Roles and steps that a reviewer types, spelled as DNA has them or as the screen shows them.

import { entryAt, lookUp } from '../../adapters/store/find-entries.ts'
import type { Db } from '../../adapters/store/store.ts'
import { enteredList, UnreadValue } from '../../src/claims/entered.ts'
import { stemOf } from '../../src/claims/words/stems.ts'
import { isNounCollection } from '../../src/dna/collections.ts'
import { nameLabel, operationLabel } from '../../src/reconcile/model/labels.ts'
import { searchKey } from '../../src/reconcile/model/search.ts'
import { listed, operationWords, spaced } from '../../src/reconcile/model/wording.ts'

/** The noun that these words mean, by its name, a plural or an alias. */
export async function nounCalled(db: Db, words: string): Promise<string | undefined> {
  const matches = await lookUp(db, words.replace(/^(?:the|an?) /i, ''))
  return matches.find(({ entry, path }) => path === entry.path && isNounCollection(entry.collection))?.entry.key
}

function onceEach(names: string[], words: (name: string) => string): string[] {
  const repeated = names.find((name, at) => names.indexOf(name) < at)
  if (repeated) throw new UnreadValue(`“${words(repeated)}” is in the list twice`)
  return names
}

/** "only Branch Manager and underwriters". `known` are the roles that the conflict's sides name. */
export async function enteredRoles(db: Db, given: string | string[], known: readonly string[]): Promise<string[]> {
  const items = typeof given === 'string' ? enteredList(given.replace(/^\s*only /i, '')) : given
  const roles: string[] = []
  const roleCalled = async (words: string): Promise<string | undefined> =>
    known.find((name) => searchKey(name) === searchKey(words)) ?? (await nounCalled(db, words))
  for (let at = 0; at < items.length; at++) {
    // The "and" of "Health and Safety Officer" parted two items.
    const joined = at + 1 < items.length && (await roleCalled(`${items[at]} and ${items[at + 1]}`))
    const role = joined || (await roleCalled(items[at] as string))
    if (!role) throw new UnreadValue(`the model has no role called “${items[at]}”`)
    roles.push(role)
    if (joined) at++
  }
  return onceEach(roles, spaced)
}

/** Equal for `Claim.Review` and "reviews the claim". */
const stemsOf = (words: string): string =>
  (
    spaced(words)
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  )
    .filter((word) => !/^(?:the|an?|each)$/.test(word))
    .map(stemOf)
    .sort()
    .join(' ')

/** An order names Operations, and a loop the ids of steps. */
const stepWords = (name: string): string => (name.includes('.') ? operationWords(name) : name.replaceAll('-', ' '))

/** Each way to call a step of the Process at `path`, with its Operation. */
async function stepNames(db: Db, path: string): Promise<[string, string][]> {
  const process = await entryAt(db, path)
  const names: [string, string][] = []
  for (const { id, task } of process?.collection === 'processes' ? process.primitive.steps : []) {
    const entry = await entryAt(db, `tasks.${task}`)
    if (entry?.collection !== 'tasks') continue
    const { actor, operation } = entry.primitive
    const label = operationLabel(operation, entry.labels)
    for (const name of [operation, id, `${actor} ${operation}`, label, `${nameLabel(actor, entry.labels)} ${label}`])
      names.push([name, operation])
  }
  return names
}

/** "review Claim, then approve Claim". `known` are the steps that the conflict's sides name. */
export async function enteredSteps(
  db: Db,
  given: string | string[],
  path: string,
  known: readonly string[],
): Promise<string[]> {
  const items = typeof given === 'string' ? enteredList(given.replace(/(?:\band )?\bthen\b|->|→|$/gi, '\n')) : given
  const isOfOperations = known.some((name) => name.includes('.'))
  const names = [...known.map((name) => [name, name]), ...(isOfOperations ? await stepNames(db, path) : [])]
  const steps = items.map((item) => {
    const alike = names.flatMap(([name = '', step = '']) => (stemsOf(name) === stemsOf(item) ? step : []))
    const [step, other] = alike.includes(item) ? [item] : new Set(alike)
    if (step && !other) return step
    const choices = listed(
      (step ? [...new Set(alike)] : known).map((name) => `“${step ? name : stepWords(name)}”`),
      step ? 'or' : 'and',
    )
    throw new UnreadValue(
      step ? `“${item}” could mean ${choices}` : `“${item}” is not a step here; the disputed steps are ${choices}`,
    )
  })
  if (steps.length < 2) throw new UnreadValue('an order needs at least two steps')
  return onceEach(steps, stepWords)
}
