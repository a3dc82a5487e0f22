import { unambiguous } from '../../claims/meanings.ts'
import type { Document, Warning } from '../../document/document.ts'
import { type ActorFinding, actorsIn, type Extraction, type Finding, simpleFindings, thingsIn } from '../findings.ts'
import { findAliases } from './aliases.ts'
import { bodyOf, withoutLabel } from './body.ts'
import { Cast } from './cast.ts'
import { findFieldDemands } from './data/field-demands.ts'
import { findListFields } from './data/field-lists.ts'
import { findFieldStatements } from './data/field-statements.ts'
import { findTableFields } from './data/field-tables.ts'
import { Structure } from './data/structure.ts'
import { findTerms } from './glossary.ts'
import { statementsOf } from './statements.ts'
import { findActs } from './work/actions.ts'
import { findLimits, findListedLimits } from './work/limits.ts'
import { findMatrix } from './work/matrices.ts'
import { withOrder } from './work/ordering.ts'
import { findProcedures } from './work/procedures.ts'
import { partiesTo, weighActs } from './work/salience.ts'

const MANY_FIELDS = 10

/** People are actors even where they are only acted on, and software that acts is a system. */
function actorsAmong(findings: readonly Finding[], cast: Cast): ActorFinding[] {
  return findings.flatMap(simpleFindings).flatMap((finding) => [
    ...actorsIn(finding)
      .filter((name) => cast.isSystem(name))
      .map((name): ActorFinding => ({ kind: 'actor', name, system: true, span: finding.span })),
    ...thingsIn(finding)
      .filter((name) => cast.isActor(name))
      .map((name): ActorFinding => ({ kind: 'actor', name, span: finding.span })),
  ])
}

/** Runs every rule over a document. */
export function findAll(document: Document): Extraction {
  const warnings: Warning[] = []
  const title = withoutLabel(document.title)
  const parts = bodyOf(document)
  const aliases = parts.flatMap(findAliases)
  const listedFields = findListFields(parts, title)
  const fieldBlocks = new Set(listedFields.map(({ span }) => span.block))
  const statements = statementsOf(
    parts.filter(({ index }) => !fieldBlocks.has(index)),
    warnings,
  )
  const cast = new Cast(statements, unambiguous(aliases))

  const declared = [...findTableFields(parts, title), ...listedFields]
  const owners = new Set(declared.map(({ owner }) => owner.toLowerCase()))
  const told = findFieldStatements(parts, statements, cast, owners)
  const demands = statements.flatMap((statement) => (told.has(statement) ? [] : findFieldDemands(statement, cast)))
  const rest = statements.filter((statement) => !told.has(statement))
  const structure = new Structure(rest, cast, declared.length >= MANY_FIELDS)
  const data = [...declared, ...told.values(), ...structure.findings(), ...demands]

  const fields = new Set(data.flatMap((finding) => (finding.kind === 'field' ? finding.name.toLowerCase() : [])))
  const { salient, steps } = weighActs(withOrder(findActs(parts, rest, cast)), {
    cast,
    sentences: statements.length,
    structure,
    fields,
  })
  const findings: Finding[] = [
    ...findTerms(parts, cast),
    ...data,
    ...salient.flatMap(({ actions }) => actions),
    ...(structure.describesData ? [] : partiesTo(salient, cast, statements.length)),
    ...parts.flatMap(findMatrix),
    ...rest.flatMap((statement) => findLimits(statement, cast)),
    ...parts.flatMap((part) => findListedLimits(part, cast)),
    ...findProcedures(
      parts,
      structure.describesData ? steps.filter(({ statement }) => statement.part.block.kind !== 'paragraph') : steps,
      title,
    ),
  ]
  const named = aliases.map((alias) => ({ ...alias, name: cast.nameOf(alias.name) }))
  return { findings: [...named, ...actorsAmong(findings, cast), ...findings], warnings }
}
