import mammoth from 'mammoth'
import type { Reading } from '../../../src/document/document.ts'
import { messageOf } from '../../../src/document/document-error.ts'
import { Zip } from '../containers/zip.ts'
import { readHtmlText } from '../html/read-html.ts'
import type { Limits } from '../limits.ts'

/** Reads with mammoth, which forgives some faulty XML and needs fewer of the parts. */
export async function salvage(bytes: Uint8Array, limits: Limits, fault: unknown): Promise<Reading> {
  // mammoth unzips without a limit, so it gets only a file that is known to be within ours.
  const zip = new Zip(bytes, limits)
  for (const name of zip.names) zip.read(name)
  const { value } = await mammoth.convertToHtml(
    { buffer: Buffer.from(bytes) },
    { convertImage: mammoth.images.imgElement(async () => ({ src: '' })), includeEmbeddedStyleMap: false },
  )
  const { blocks } = readHtmlText(value, limits, { hasLines: false })
  if (blocks.length === 0) throw fault
  const message = `is damaged (${messageOf(fault)}) and was read in a simpler way, in which numbers of clauses may be wrong and hidden text may show`
  return { blocks, warnings: [{ message }] }
}
