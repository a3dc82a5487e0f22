import type { Model } from '../../reconcile/model/model.ts'
import { DIALECTS, type DialectName } from './dialects.ts'
import { interimOf } from './interim.ts'
import { renamed } from './renames.ts'
import { type Column, columnsByName, isSameLink, type Table, tablesByName } from './schema.ts'
import { type Changes, comment, precisionSql, type TablePair, together } from './statements.ts'
import { tablesOf } from './tables.ts'

function changesBetween(old: readonly Table[], now: readonly Table[]): Changes {
  const [had, has] = [tablesByName(old), tablesByName(now)]
  return {
    added: now.filter(({ name }) => !had.has(name)),
    kept: now.flatMap((after) => {
      const before = had.get(after.name)
      return before ? { before, after } : []
    }),
    removed: old.filter(({ name }) => !has.has(name)),
  }
}

function columnRisks(old: Column, column: Column | undefined): string[] {
  if (!column) return ['is dropped, with its values']
  const risks = [
    old.type !== column.type && `goes from ${old.type} to ${column.type}: convert its values first`,
    old.length !== column.length && column.length && `may have ${column.length} characters at most`,
    column.precision &&
      precisionSql(old) !== precisionSql(column) &&
      `may have ${column.precision.digits} digits at most, ${column.precision.scale} of them after the point`,
    column.notNull && !old.notNull && 'becomes required: fill it in first',
    old.checks.some(({ unproven }) => unproven) && 'has a new check, which old rows may break',
  ]
  return risks.filter((risk) => typeof risk === 'string')
}

function keyRisks({ before, after }: TablePair): string[] {
  const named = (columns: readonly string[]): string => `${after.name}.${columns.join(' + ')}`
  const uniques = after.uniques.filter(({ name }) => !before.uniques.some((was) => was.name === name))
  const links = after.foreignKeys.filter(
    (one) => !before.foreignKeys.some((was) => isSameLink(was, one) && !was.unproven),
  )
  return [
    ...(before.key.join() === after.key.join() ? [] : [`${named(after.key)} becomes the primary key.`]),
    ...uniques.map(({ columns }) => `${named(columns)} becomes unique.`),
    ...links.map(({ columns, table }) => `${named(columns)} refers to ${table}, where old rows may have no match.`),
  ]
}

function risksOf({ kept, removed }: Changes): string[] {
  const ofColumns = kept.flatMap(({ before, after }) => {
    const now = columnsByName(after)
    return before.columns.flatMap((old) =>
      columnRisks(old, now.get(old.name)).map((risk) => `${after.name}.${old.name} ${risk}.`),
    )
  })
  return [...ofColumns, ...kept.flatMap(keyRisks), ...removed.map(({ name }) => `${name} is dropped, with its rows.`)]
}

const commentedOut = (blocks: readonly string[]): string =>
  blocks
    .join('\n\n')
    .split('\n')
    .map((line) => `-- ${line}`.trimEnd())
    .join('\n')

/** Takes the schema of `earlier` to that of `model`. Whatever could lose a value or fail on a row is commented out. */
export function migration(model: Model, earlier: Model | undefined, dialect: DialectName): string {
  const { title, change, transaction } = DIALECTS[dialect]
  const now = tablesOf(model)
  const { tables: old, statements: renames } = renamed(earlier ? tablesOf(earlier) : [], now)
  const interim = interimOf(old, now)
  const rest = changesBetween(interim, now)
  const safe = [...together(renames), ...change(changesBetween(old, interim))]
  const [risks, held] = [risksOf(rest), change(rest)]

  const blocks = [
    comment(`A migration of “${model.domain.name}” for ${title}, written by Ligase. It keeps every row and value.`),
    ...(safe.length > 0 ? transaction(safe) : []),
    ...together(
      risks.length > 0 ? ['Needs a look at the data:', ...risks.map((risk) => `- ${risk}`)].map(comment) : [],
    ),
    ...(held.length > 0
      ? [comment('To finish, take the first “-- ” off each line below and run them.'), commentedOut(transaction(held))]
      : []),
  ]
  return `${[...blocks, ...(blocks.length === 1 ? [comment('The schema has not changed.')] : [])].join('\n\n')}\n`
}
