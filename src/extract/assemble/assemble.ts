import type { Chunk } from '../../document/chunk.ts'
import type { Document } from '../../document/document.ts'
import { actorsIn, type Finding, simpleFindings, thingsIn } from '../findings.ts'
import { addLimits } from './conditions.ts'
import { addField, addKind, addLink, state } from './data.ts'
import { Draft } from './draft.ts'
import { pascalName } from './names.ts'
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

function add(finding: Finding, nouns: Nouns, draft: Draft): void {
  const { span } = finding
  switch (finding.kind) {
    case 'action':
      return void addAction(finding, nouns, draft)
    case 'involvement':
      return addInvolvement(finding, nouns, draft)
    case 'procedure':
      return addProcedure(finding, nouns, draft)
    case 'field':
      return addField(finding, nouns, draft)
    case 'link':
      return addLink(finding, nouns, draft)
    case 'kind-of':
      return addKind(finding, nouns, draft)
    case 'limit': {
      // A Rule needs an Operation, and a bound on the thing itself holds from when it is made.
      const operation = addOperation({ verb: 'create', object: finding.owner }, span, nouns, draft)
      return addLimits(
        operation,
        [finding.condition],
        finding.circumstance ? { case: finding.circumstance } : {},
        span,
        draft,
      )
    }
    case 'actor':
    case 'term': {
      const { noun, path } = nouns.put(finding.name, span)
      return state(
        noun,
        path,
        finding.kind === 'actor' ? { system: finding.system } : { description: finding.description },
        span,
        draft,
      )
    }
  }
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
  for (const finding of usable) add(finding, nouns, draft)
  nouns.annotateAliases()
  return { ...draft.finish(), aliases: nouns.aliases, date: document.date }
}
