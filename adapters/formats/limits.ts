import { DocumentError } from '../../src/document/document-error.ts'

/** What one file may take. Each is well above any real document. */
export const LIMITS = {
  fileMb: { variable: 'LIGASE_MAX_FILE_MB', most: 200, excess: (most: number) => `is larger than ${most} MB` },
  unzippedMb: { variable: 'LIGASE_MAX_UNZIPPED_MB', most: 500, excess: (most: number) => `unzips to over ${most} MB` },
  pages: { variable: 'LIGASE_MAX_PAGES', most: 5000, excess: (most: number) => `has over ${most} pages` },
  scannedPages: {
    variable: 'LIGASE_MAX_SCANNED_PAGES',
    most: 100,
    excess: (most: number) => `has over ${most} scanned pages`,
  },
  megapixels: {
    variable: 'LIGASE_MAX_MEGAPIXELS',
    most: 250,
    excess: (most: number) => `has over ${most} megapixels on a page`,
  },
  cells: {
    variable: 'LIGASE_MAX_CELLS',
    most: 5_000_000,
    excess: (most: number) => `has over ${most} cells in a table`,
  },
  nesting: { variable: 'LIGASE_MAX_NESTING', most: 200, excess: (most: number) => `nests over ${most} levels deep` },
  members: { variable: 'LIGASE_MAX_MEMBERS', most: 10_000, excess: (most: number) => `holds over ${most} files` },
  archiveDepth: {
    variable: 'LIGASE_MAX_ARCHIVE_DEPTH',
    most: 5,
    excess: (most: number) => `makes archives and messages nest over ${most} deep`,
  },
} as const

export const MB = 1024 * 1024

export type Limits = Readonly<Record<keyof typeof LIMITS, number>>

export const DEFAULT_LIMITS = Object.fromEntries(
  Object.entries(LIMITS).map(([name, { most }]) => [name, most]),
) as Limits

/** @throws a `DocumentError` that names the limit and its variable. */
export function checkLimit(limits: Limits, name: keyof Limits, amount: number): void {
  const { excess, variable } = LIMITS[name]
  if (!(amount > limits[name])) return
  throw new DocumentError(`${excess(limits[name])}; split it, or raise ${variable}`, { overLimit: true })
}
