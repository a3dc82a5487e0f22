import { readMarkdown } from '../../adapters/formats/markdown/read-markdown.ts'
import { readDna } from '../../adapters/notations/dna/read-dna.ts'
import { documentOf } from '../../src/document/document-of.ts'
import { assemble } from '../../src/extract/assemble/assemble.ts'
import { findAll } from '../../src/extract/rules/find-all.ts'
import { reconcile } from '../../src/reconcile/reconcile.ts'

export function chunkOf(markdown, name = 'notes.md') {
  const document = documentOf(readMarkdown(Buffer.from(markdown)), name)
  const { findings, warnings } = findAll(document)
  const chunk = assemble(document, findings)
  return { ...chunk, warnings: [...warnings, ...chunk.warnings] }
}

/** Markdown is extracted, and an object is taken as a DNA file. */
export function contributionsOf(documents) {
  return Object.entries(documents).map(([name, content]) => {
    const chunk =
      typeof content === 'string'
        ? chunkOf(content, name)
        : readDna(Buffer.from(JSON.stringify(content, null, 2))).chunk
    return { uri: `file:///${name}`, loadedAt: chunk.date ?? '2025-01-01T00:00:00.000Z', chunk }
  })
}

export const modelOf = (documents) => reconcile(contributionsOf(documents), 'test')

export const entryAt = ({ entries }, path) => entries.find((entry) => entry.path === path)
