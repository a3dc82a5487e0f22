import type { Token } from './tokens.ts'

export type RoutineKind = 'view' | 'trigger' | 'procedure' | 'function' | 'package'

export const ROUTINE_KINDS: ReadonlyMap<string, RoutineKind> = new Map([
  ['VIEW', 'view'],
  ['TRIGGER', 'trigger'],
  ['PROCEDURE', 'procedure'],
  ['PROC', 'procedure'],
  ['FUNCTION', 'function'],
  ['PACKAGE', 'package'],
])

const MODIFIERS = new Set(
  `OR REPLACE ALTER NO FORCE NOFORCE EDITIONABLE NONEDITIONABLE EDITIONING MATERIALIZED RECURSIVE TEMP TEMPORARY
  CONSTRAINT AGGREGATE ALGORITHM UNDEFINED MERGE TEMPTABLE SQL SECURITY INVOKER =`.split(/\s+/),
)

/** What a CREATE or ALTER defines, if it is a view or a routine, and the number of the token where its name starts. */
export function routineHead(tokens: readonly Token[]): { kind: RoutineKind; at: number } | undefined {
  if (tokens[0]?.key !== 'CREATE' && tokens[0]?.key !== 'ALTER') return undefined
  let hasDefiner = false
  for (let at = 1; at < tokens.length; at++) {
    const [key = '', next] = [tokens[at]?.key, tokens[at + 1]?.key]
    // The methods of an Oracle type are read as a package is.
    const kind = key === 'TYPE' && next === 'BODY' ? 'package' : ROUTINE_KINDS.get(key)
    if (kind) return { kind, at: at + (kind === 'package' && next === 'BODY' ? 2 : 1) }
    hasDefiner ||= key === 'DEFINER'
    if (key === 'EVENT' || !(hasDefiner || MODIFIERS.has(key))) return undefined
  }
  return undefined
}
