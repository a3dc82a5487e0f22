import type { Progress } from '../../workers/catch-up.ts'

const WIDTH = 24
const CLEAR_LINE = '\r\x1b[K'

function lineOf({ stage, done, total }: Progress): string {
  if (stage === 'judging') return 'Asking the language model about possible contradictions…'
  if (stage !== 'reading' || total === 0) return stage === 'merging' ? 'Merging…' : 'Looking for documents…'
  const filled = Math.round((done / total) * WIDTH)
  return `Reading ${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done}/${total}`
}

/** One line on standard error that rewrites itself. */
export const progressBar = {
  show(progress: Progress): void {
    process.stderr.write(CLEAR_LINE + lineOf(progress).slice(0, (process.stderr.columns || 80) - 1))
  },
  clear(): void {
    process.stderr.write(CLEAR_LINE)
  },
}
