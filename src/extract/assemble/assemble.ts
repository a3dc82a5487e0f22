import type { Chunk } from '../../document/chunk.ts'
import type { Document } from '../../document/document.ts'
import type { Finding } from '../findings.ts'
import { addField, addKind, addLink, state } from './data.ts'
import { Draft } from './draft.ts'
import { pascalName } from './names.ts'
import { Nouns } from './nouns.ts'
import { addAction, addProcedure } from './work.ts'

const NAME_FIELDS = new Set(['name', 'actor', 'verb', 'object', 'owner', 'from', 'to', 'parent'])

/** A name with neither letter nor digit, which no DNA name can be made of. */
function unnameable(finding: Finding): string | undefined {
  if (finding.kind === 'procedure')
    return finding.stages
      .flat()
      .map(unnameable)
      .find((name) => name !== undefined)
  const names = Object.entries(finding).filter(([field, value]) => NAME_FIELDS.has(field) && value !== undefined)
  return names.map(([, value]) => String(value)).find((name) => pascalName(name) === '')
}

function add(finding: Finding, nouns: Nouns, draft: Draft): void {
  if (finding.kind === 'action') addAction(finding, nouns, draft)
  else if (finding.kind === 'procedure') addProcedure(finding, nouns, draft)
  else if (finding.kind === 'field') addField(finding, nouns, draft)
  else if (finding.kind === 'link') addLink(finding, nouns, draft)
  else if (finding.kind === 'kind-of') addKind(finding, nouns, draft)
  else if (finding.kind !== 'alias') {
    const { noun, path } = nouns.put(finding.name, finding.span)
    const stated = finding.kind === 'actor' ? { system: finding.system } : { description: finding.description }
    state(noun, path, stated, finding.span, draft)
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
  return { ...draft.finish(), date: document.date }
}
