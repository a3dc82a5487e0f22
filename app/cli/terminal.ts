import { inert, inertJson } from '../../src/base/inert.ts'

export const EXIT = { done: 0, someFailed: 2, checkFailed: 3 } as const

export type Lines = readonly (string | false | undefined | Lines)[]

const flatten = (lines: Lines): string[] =>
  lines.flatMap((line) => (typeof line === 'string' ? [line] : line ? flatten(line) : []))

export function print(...lines: Lines): void {
  process.stdout.write(`${inert(flatten(lines).join('\n'))}\n`)
}

export function printJson(value: unknown, indent = 2): void {
  process.stdout.write(`${inertJson(JSON.stringify(value, null, indent) ?? 'null')}\n`)
}

export function complain(line: string): void {
  process.stderr.write(`${inert(line)}\n`)
}

export const indented = (lines: Lines): string[] => flatten(lines).map((line) => line.replace(/^(?=.)/gm, '  '))

/** A word that a POSIX shell, and the command that gets it, take as it is. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word)
    ? word.replace(/^-/, './-')
    : `'${word.replace(/^-/, './-').replaceAll("'", `'\\''`)}'`
}
