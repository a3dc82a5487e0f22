import { access } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import type { Worker as Thread } from 'node:worker_threads'
import Tesseract from 'tesseract.js'
import { type Picture, toPgm } from './picture.ts'

export type ScannedLine = Tesseract.Line

/** How Tesseract is to look for text: as one block of rows, in columns, or anywhere. */
const MODES = { block: Tesseract.PSM.SINGLE_BLOCK, columns: Tesseract.PSM.AUTO, scattered: Tesseract.PSM.SPARSE_TEXT }

export type Recognise = (picture: Picture, mode: keyof typeof MODES) => Promise<ScannedLine[]>

/** Runs Tesseract for one file. Its thread ends with the work, and what it learnt from this file with it. */
export async function withTesseract<T>(work: (recognise: Recognise) => Promise<T>): Promise<T> {
  const model = createRequire(import.meta.url).resolve('@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz')
  // createWorker never settles if the model cannot be read.
  await access(model)
  // By default the model comes from a CDN and is cached in the working folder, and errors are thrown uncaught.
  const options = { langPath: dirname(model), cacheMethod: 'none', errorHandler: (): void => {} }
  const worker = await Tesseract.createWorker('eng', Tesseract.OEM.LSTM_ONLY, options)
  const thread = (worker as unknown as { worker: Thread }).worker
  // Leptonica remarks on odd shapes, such as "box not within image", whatever `debug_file` says.
  thread.stderr.unpipe().resume()
  const death = new Promise<never>((_, reject) => thread.on('error', reject))
  const recognise: Recognise = async (picture, mode) => {
    await worker.setParameters({
      tessedit_pageseg_mode: MODES[mode],
      user_defined_dpi: '300',
      debug_file: '/dev/null',
    })
    const { data } = await worker.recognize(toPgm(picture), {}, { text: false, blocks: true })
    return (data.blocks ?? []).flatMap(({ paragraphs }) => paragraphs.flatMap(({ lines }) => lines))
  }
  try {
    return await Promise.race([work(recognise), death])
  } finally {
    await thread.terminate()
  }
}
