import { readdirSync, readFileSync } from 'node:fs'

const FOLDER = new URL('../../fixtures/modernizing/', import.meta.url)

/** The files of the sample with legacy names. */
export const HIRE_FIRM = Object.fromEntries(
  readdirSync(FOLDER).map((name) => [name, readFileSync(new URL(name, FOLDER), 'utf8')]),
)
