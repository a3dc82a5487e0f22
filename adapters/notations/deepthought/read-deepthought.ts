import { citeAll } from '../shared/declaration.ts'
import { drafted, type NotationFile, type NotationReading } from '../shared/notation-file.ts'
import { treeFileOf } from '../tree/tree-file.ts'
import { declarationsIn } from './declarations.ts'

/**
 * A model lists the fields of another file, so a file's chunk holds only its declarations, and they become DNA when
 * the model is made. Its warnings are the faults that no other file could mend.
 */
export async function readDeepthought(file: NotationFile): Promise<NotationReading | undefined> {
  const source = treeFileOf(file)
  const found = declarationsIn(source.roots, file.name)
  if (!found) return undefined
  const { declarations, strays } = found
  const read = drafted(source, (draft) => {
    for (const { entry } of declarations) citeAll(entry, draft)
    for (const { span } of strays) draft.fault('has an entry without an id or without members; it was left out', span)
  })
  const chunk = { ...read.chunk, declarations }
  const { link } = await import('./link.ts')
  const own = link([{ name: file.name, chunk }]).faults.filter(({ isAbsence }) => !isAbsence)
  const warnings = [...chunk.warnings, ...own.map(({ message, line }) => ({ message, line }))]
  return { ...read, chunk: { ...chunk, warnings } }
}
