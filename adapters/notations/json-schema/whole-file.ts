import { citeAll, type FileKind } from '../shared/declaration.ts'
import { drafted, type NotationReading } from '../shared/notation-file.ts'
import type { SchemaDraft } from '../shared/schema-draft.ts'
import type { Tree } from '../shared/tree.ts'
import type { TreeFile } from '../tree/tree-file.ts'
import { fileNamedBy, referencesIn } from './references.ts'

/** A longer API or schema is not kept for the sake of others that might refer to it. */
const MAX_KEPT_LENGTH = 500_000

export const referencesToFilesIn = (root: Tree): Tree[] => referencesIn(root).filter(({ text }) => fileNamedBy(text))

/** The reading of a file by itself, with its tree kept, so that it can be read again with those that `$ref`s join it to. */
export function draftedWhole(source: TreeFile, kind: FileKind, fill: (draft: SchemaDraft) => void): NotationReading {
  const [entry, another] = source.roots
  const isSmall = source.block.text.length <= MAX_KEPT_LENGTH
  if (!entry || another || !(isSmall || kind === 'part' || referencesToFilesIn(entry).length > 0))
    return drafted(source, fill)
  const read = drafted(source, (draft) => {
    citeAll(entry, draft)
    fill(draft)
  })
  return { ...read, chunk: { ...read.chunk, declarations: [{ kind, id: '', entry }] } }
}
