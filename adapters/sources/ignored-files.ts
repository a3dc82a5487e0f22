/** What editors, systems and sync clients leave beside documents, and Ligase's own database. */
const IGNORED: readonly RegExp[] = [
  /^\.|^~\$/,
  /~$|^#.*#$/,
  /\.(?:tmp|temp|swp|part|partial|crdownload|download|filepart|!sync)$/i,
  /^(?:thumbs\.db|ehthumbs\.db|desktop\.ini|icon\r|__macosx|\$recycle\.bin|system volume information|lost\+found)$/i,
  /^(?:@eadir|#recycle|node_modules)$/i,
  /\.sync-conflict-\d|\(.*conflicted copy.*\)/i,
  /^ligase\.db(?:-\w+)?$/,
]

export const isIgnored = (name: string): boolean => IGNORED.some((pattern) => pattern.test(name))

const OUTPUT_FILES = [
  'annotations.json',
  'conflicts.json',
  'provenance.json',
  'requirements.json',
  'report.html',
  'dna.json',
]

/** The names in one folder that are what `--out` wrote. Read back in, they would keep every fact alive for ever. */
export function outputAmong(names: readonly string[]): readonly string[] {
  return OUTPUT_FILES.slice(0, 3).every((name) => names.includes(name)) ? OUTPUT_FILES : []
}
