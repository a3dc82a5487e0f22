export interface Dialect {
  /** PostgreSQL, SQLite and DB2 differ in nothing that must be known before a statement is read. */
  readonly name: 'mysql' | 'sqlserver' | 'oracle' | 'standard'
  /** What ends a routine, whose body has semicolons, if the script uses it: `GO`, `/`, or a sign such as DB2's `@`. */
  readonly terminator?: string
}

const MYSQL = /^\/\*M?!\d|\)\s*ENGINE\s*=|\sAUTO_INCREMENT\b/im
const GO = /^[ \t]*GO(?:[ \t]+\d+)?[ \t;]*$/im
const SQL_SERVER =
  /\bdbo[\]"]?\.|\bSET\s+(?:NOCOUNT|ANSI_NULLS)\b|\bOBJECT_ID ?\(|\(max\)(?! *\()|\bint\]?\s+IDENTITY\b/i
const SLASH = /^[ \t]*\/[ \t]*$/m
const ORACLE = /VARCHAR2|\sNUMBER ?\(\d|\bEDITIONABLE\b|:new\.|^[ \t]*(?:REM\s|SET\s+(?:DEFINE|ECHO|SERVEROUT))/im
const SIGN = /(?:^(?![ \t]*#)|\)|\bEND(?: \w+)?)[ \t]*([@#!])[ \t]*$/im
const COMMENT_OR_STRING = /--.*|'[^'\n]*'/g

export function dialectOf(text: string): Dialect {
  if (MYSQL.test(text)) return { name: 'mysql' }
  const code = text.replace(COMMENT_OR_STRING, ' ')
  if (/^-- PostgreSQL database dump/m.test(text)) return { name: 'standard' }
  if (GO.test(code)) return { name: 'sqlserver', terminator: 'GO' }
  if (SQL_SERVER.test(code)) return { name: 'sqlserver' }
  if (SLASH.test(code)) return { name: 'oracle', terminator: '/' }
  return { name: ORACLE.test(code) ? 'oracle' : 'standard', terminator: SIGN.exec(code)?.[1] }
}
