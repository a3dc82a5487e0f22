import type { Document, Warning } from '../../document/document.ts'
import type { Span } from '../../document/passage.ts'
import type { ActorFinding, Extraction, Finding } from '../findings.ts'
import { findActs } from './actions.ts'
import { findAliases } from './aliases.ts'
import { bodyOf, withoutLabel } from './body.ts'
import { Cast } from './cast.ts'
import { findFields } from './field-tables.ts'
import { findTerms } from './glossary.ts'
import { findProcedures } from './procedures.ts'
import { salientActions } from './salience.ts'
import { statementsOf } from './statements.ts'
import { findStructure } from './structure.ts'

function nounsOf(finding: Finding): [name: string, span: Span][] {
  switch (finding.kind) {
    case 'action':
      return [[finding.object, finding.span]]
    case 'procedure':
      return finding.stages.flat().flatMap(nounsOf)
    case 'term':
      return [[finding.name, finding.span]]
    case 'field':
      return [[finding.owner, finding.span]]
    case 'link':
      return [finding.from, finding.to].map((name) => [name, finding.span])
    case 'kind-of':
      return [finding.name, finding.parent].map((name) => [name, finding.span])
    default:
      return []
  }
}

/** People are actors even where they are only acted on, and software that acts is a system. */
function actorsAmong(findings: readonly Finding[], cast: Cast): ActorFinding[] {
  const actions = findings.flatMap((finding) => (finding.kind === 'procedure' ? finding.stages.flat() : finding))
  const systems = actions.flatMap((finding): ActorFinding[] =>
    finding.kind === 'action' && finding.actor && cast.isSystem(finding.actor)
      ? [{ kind: 'actor', name: finding.actor, system: true, span: finding.span }]
      : [],
  )
  const people = findings.flatMap(nounsOf).filter(([name]) => cast.isActor(name))
  return [...systems, ...people.map(([name, span]): ActorFinding => ({ kind: 'actor', name, span }))]
}

/** Runs every rule over a document. */
export function findAll(document: Document): Extraction {
  const warnings: Warning[] = []
  const title = withoutLabel(document.title)
  const parts = bodyOf(document)
  const aliases = parts.flatMap(findAliases)
  const statements = statementsOf(parts, warnings)
  const cast = new Cast(statements, aliases)
  const acts = findActs(statements, cast)
  const findings: Finding[] = [
    ...parts.flatMap(findTerms),
    ...parts.flatMap((part, index) => findFields(part, parts[index - 1], title)),
    ...statements.flatMap((statement) => findStructure(statement, cast)),
    ...salientActions(acts, cast, statements.length),
    ...findProcedures(parts, acts, title),
  ]
  return { findings: [...aliases, ...actorsAmong(findings, cast), ...findings], warnings }
}
