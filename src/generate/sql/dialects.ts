import { postgres } from './postgres.ts'
import { sqlite } from './sqlite.ts'
import type { Dialect } from './statements.ts'

export type DialectName = 'postgres' | 'sqlite'

export const DIALECTS: Record<DialectName, Dialect> = { postgres, sqlite }
