import { backUp } from '../../use-cases/backup.ts'
import { type Invocation, stopSignal, withStore } from '../invocation.ts'
import { complain, EXIT, print, printJson } from '../terminal.ts'
import { contentsWords, sizeWords } from '../text/backup-words.ts'

export async function run(invocation: Invocation): Promise<number> {
  const [file = ''] = invocation.args
  const signal = stopSignal(() => {})
  try {
    const saved = await withStore(invocation, (store) => backUp(store, file, signal))
    if (invocation.options.json) printJson(saved)
    else print(`Saved ${contentsWords(saved)}, to ${file} (${sizeWords(saved.bytes)}).`)
    return EXIT.done
  } catch (error) {
    if (!signal.aborted) throw error
    complain(`Stopped; ${file} was not written.`)
    return signal.reason
  }
}
