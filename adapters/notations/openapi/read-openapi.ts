import { DocumentError } from '../../../src/document/document-error.ts'
import { References } from '../json-schema/references.ts'
import { draftedWhole, referencesToFilesIn } from '../json-schema/whole-file.ts'
import { lineAt, type NotationFile, type NotationReading } from '../shared/notation-file.ts'
import { at } from '../shared/tree.ts'
import { treeFileOf } from '../tree/tree-file.ts'

/** How a warning starts that whoever has looked for those files need not pass on. */
export const IS_SPLIT = 'is split over several files'

/** OpenAPI 3 or Swagger 2, as far as the one file goes. */
export async function readOpenapi(file: NotationFile): Promise<NotationReading | undefined> {
  const source = treeFileOf(file)
  const [root] = source.roots
  const version = at(root, 'openapi') ?? at(root, 'swagger')
  if (!root || !version || !/^\d/.test(version.text)) return undefined
  if (!/^[23]\b/.test(version.text)) {
    const line = lineAt(source.block, version.span.start)
    throw new DocumentError(`says "${version.key}: ${version.text}" on line ${line}; convert it to OpenAPI 3`)
  }
  // It needs the lexicon, which takes a while to load.
  const { addApi } = await import('./add-api.ts')
  return draftedWhole(source, 'api', (draft) => {
    addApi(root, new References(root, draft), draft)
    const [first] = referencesToFilesIn(root)
    if (first)
      draft.warn(`${IS_SPLIT}, such as "${first.text}"; only those in the same source are read with it`, first.span)
  })
}
