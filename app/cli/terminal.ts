export const EXIT = { done: 0, someFailed: 2, checkFailed: 3 } as const

export type Lines = readonly (string | false | undefined | Lines)[]

/** A document's text or a file's name could hold escape sequences, which a terminal would obey. */
const inert = (text: string): string => text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')

const flatten = (lines: Lines): string[] =>
  lines.flatMap((line) => (typeof line === 'string' ? [line] : line ? flatten(line) : []))

export function print(...lines: Lines): void {
  process.stdout.write(`${inert(flatten(lines).join('\n'))}\n`)
}

export function printJson(value: unknown, indent = 2): void {
  process.stdout.write(`${JSON.stringify(value, null, indent)}\n`)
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
