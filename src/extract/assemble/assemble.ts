import { createHash } from 'node:crypto'
import { pascalName } from '../../dna/names.ts'
import type { Chunk } from '../../document/chunk.ts'
import type { Document } from '../../document/document.ts'
import {
  type ActorFinding,
  actorsIn,
  type Finding,
  type LimitFinding,
  simpleFindings,
  type TermFinding,
  thingsIn,
} from '../findings.ts'
import { addLimits } from './conditions.ts'
import { addField, addKind, addLink, state } from './data.ts'
import { Draft } from './draft.ts'
import { Nouns } from './nouns.ts'
import { addProcedure } from './process.ts'
import { addAction, addInvolvement, addOperation } from './work.ts'

/** A name with neither letter nor digit, which no DNA name can be made of. */
function unnameable(finding: Finding): string | undefined {
  const others = simpleFindings(finding).flatMap((one) => {
    if (one.kind === 'action') return [one, one.trigger ?? [], one.precedes ?? []].flat().map(({ verb }) => verb)
    return one.kind === 'involvement' ? one.verb : one.kind === 'field' ? one.name : []
  })
  return [...actorsIn(finding), ...thingsIn(finding), ...others].find((name) => pascalName(name) === '')
}

/** A Rule needs an Operation, and a bound on the thing itself holds from when it is made. */
function addBound({ owner, condition, circumstance, span }: LimitFinding, nouns: Nouns, draft: Draft): void {
  const operation = addOperation({ verb: 'create', object: owner }, span, nouns, draft)
  addLimits(operation, [condition], circumstance ? { case: circumstance } : {}, span, draft)
}

function addNoun(finding: ActorFinding | TermFinding, nouns: Nouns, draft: Draft): void {
  const { noun, path } = nouns.put(finding.name, finding.span)
  state(
    noun,
    path,
    finding.kind === 'actor' ? { system: finding.system } : { description: finding.description },
    finding.span,
    draft,
  )
}

type Adder<F> = (finding: F, nouns: Nouns, draft: Draft) => unknown

/** Aliases are not added: they decide what the others are called. */
const ADDERS: { [F in Finding as F['kind']]?: Adder<F> } = {
  action: addAction,
  involvement: addInvolvement,
  procedure: addProcedure,
  field: addField,
  link: addLink,
  'kind-of': addKind,
  limit: addBound,
  actor: addNoun,
  term: addNoun,
}

function digestOf({ blocks }: Document): string {
  const hash = createHash('sha256')
  for (const { text } of blocks) hash.update(text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ''))
  return hash.digest('hex').slice(0, 24)
}

/** Names what an extractor found, and builds DNA that passes its schema with a quote for every part. */
export function assemble(document: Document, findings: readonly Finding[]): Chunk {
  const draft = new Draft(document)
  const usable = findings.filter((finding) => {
    const name = unnameable(finding)
    if (name !== undefined)
      draft.warn(`has "${name}" where a name should be; that statement was left out`, finding.span)
    return name === undefined
  })
  const nouns = new Nouns(usable, draft)
  for (const finding of usable) (ADDERS[finding.kind] as Adder<Finding> | undefined)?.(finding, nouns, draft)
  nouns.annotateAliases()
  return { ...draft.finish(), aliases: nouns.aliases, date: document.date, digest: digestOf(document) }
}
