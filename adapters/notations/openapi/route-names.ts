import { nounName, plainName, wordsIn } from '../../../src/dna/identifiers.ts'
import { verbOf } from '../../../src/extract/language/lexicon.ts'
import { isFirstOfAllVerb, operationNamed } from '../shared/operation-names.ts'

export interface Route {
  readonly method: string
  readonly path: string
  readonly id?: string
}

export interface Work {
  readonly target: string
  readonly action: string
}

type Nouns = Pick<ReadonlySet<string>, 'has'>

const ACTIONS = new Map(Object.entries({ post: 'Create', put: 'Update', patch: 'Update', delete: 'Delete' }))

const isParameter = (segment: string): boolean => /^[{:]/.test(segment)

/** `POST /loans/{id}/approve` is `Loan.Approve`, `GET /loans` is `Loan.List`, and `GET /loans/{id}` is `Loan.Get`. */
function byPath({ method, path }: Route, nouns: Nouns): Work {
  const segments = path.split(/\/|(?<=[\w}]):/).filter((segment) => !/^(?:|api|v[\d.]+)$/i.test(segment))
  const named = segments.filter((segment) => !isParameter(segment) && plainName(segment) !== '')
  const [last = 'Root', before] = named.toReversed().map((segment) => segment.replace(/\.json$/, ''))
  const first = wordsIn(last)[0]?.toLowerCase() ?? ''
  const isVerb = verbOf(first)?.form === 'base' && (method !== 'get' || isFirstOfAllVerb(first))
  const isPlural = nounName(last) !== plainName(last)
  const isOne = isParameter(segments.at(-1) ?? '')
  if (before && isVerb && !isPlural && !isOne && method !== 'delete' && !nouns.has(nounName(last)))
    return { target: nounName(before), action: plainName(last) }
  const action = method === 'get' && isPlural && !isOne ? 'List' : (ACTIONS.get(method) ?? plainName(method))
  return { target: nounName(last), action }
}

/** By its `operationId` where that is a verb and a noun of the API, else by its method and path. */
export function workOf(route: Route, nouns: Nouns): Work {
  const plain = byPath(route, nouns)
  const known = { has: (name: string): boolean => name === plain.target || nouns.has(name) }
  // `loginUser` at `/user/login` starts with a verb, whatever the lexicon says.
  const [verb = '', ...rest] = wordsIn(route.id ?? '')
  if (verb === plain.target && !nouns.has(verb) && nouns.has(rest.join('')))
    return { target: rest.join(''), action: verb }
  const named = operationNamed(route.id ?? '', known, true)
  const isMethod = /^(?:Post|Put|Patch)(?![a-z])/.test(named?.action ?? '')
  if (named?.kind !== 'command' || isMethod || !known.has(named.target)) return plain
  // `getLoanById` says no more than `getLoan`.
  return { target: named.target, action: named.action.replace(/(?<=.)ById$/, '') }
}
