import { readMarkdown } from '../../adapters/formats/markdown/read-markdown.ts'
import { readDna } from '../../adapters/notations/dna/read-dna.ts'
import { documentOf } from '../../src/document/document-of.ts'
import { findAll } from '../../src/extract/rules/find-all.ts'
import { annotationsOf, dnaOfModel, provenanceOf } from '../../src/reconcile/model/model.ts'
import { reconcile } from '../../src/reconcile/reconcile.ts'
import { claimsOf } from '../../workers/analysis/document-claims.ts'
import { proseOf } from '../../workers/analysis/prose-claims.ts'

/** Markdown is extracted, and an object is taken as a DNA file. `change` may alter that file's chunk. */
export function claimingDocument(name, content, change = (chunk) => chunk) {
  const isProse = typeof content === 'string'
  const { reading, chunk } = isProse
    ? { reading: readMarkdown(Buffer.from(content)) }
    : readDna(Buffer.from(JSON.stringify(content, null, 2)))
  const document = documentOf(reading, name)
  const claims = isProse
    ? claimsOf(document, proseOf(document, findAll(document)))
    : claimsOf(document, undefined, change(chunk))
  const loadedAt = (isProse && document.date) || '2025-01-01T00:00:00.000Z'
  return { ...JSON.parse(JSON.stringify(claims)), uri: `file:///${name}`, title: document.title, loadedAt }
}

export const claimingDocuments = (documents) =>
  Object.entries(documents).map(([name, content]) => claimingDocument(name, content))

export const modelOf = (documents, decisions = []) => reconcile(claimingDocuments(documents), 'test', decisions)

/** What a document gives with these findings. */
export function extracted(document, extraction) {
  const claims = claimsOf(document, proseOf(document, extraction))
  const model = reconcile([{ ...claims, uri: 'file:///notes.md', title: document.title, loadedAt: '' }], 'test')
  return { model, dna: dnaOfModel(model), evidence: provenanceOf(model), annotations: annotationsOf(model) }
}

export const entryAt = ({ entries }, path) => entries.find((entry) => entry.path === path)
