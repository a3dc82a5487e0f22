import { shortNameOf, uriOf } from '../../../adapters/sources/sources.ts'
import { toMarkdown } from '../../../src/document/to-markdown.ts'
import type { ReadFile } from '../../../workers/analysis/analyse.ts'
import { Threads } from '../../../workers/analysis/threads.ts'
import { causeOf } from '../../../workers/jobs/job.ts'
import { LooseFiles } from '../../use-cases/loose-files.ts'
import type { Invocation } from '../invocation.ts'
import { complain, EXIT, print, printJson } from '../terminal.ts'
import { warningLine } from '../text/overview-lines.ts'

interface Read extends Partial<ReadFile> {
  readonly uri: string
  readonly error?: string
  readonly skipped?: string
}

/** The file that was asked for, and its members or attachments. @throws if the file itself cannot be read. */
async function readAll(wanted: string, threads: Threads): Promise<Read[]> {
  const files = new LooseFiles(threads)
  const all: Read[] = []
  for (const uri of await files.documentsAt(wanted)) {
    try {
      all.push({ uri, ...(await threads.read((await files.fetch(uri)).file)) })
    } catch (cause) {
      const words = `${shortNameOf(uri)} ${causeOf(cause)}`
      if (uri === wanted) throw new Error(words, { cause })
      all.push(files.isSkipped(uri, cause) ? { uri, skipped: words } : { uri, error: words })
    }
  }
  return all
}

const jsonOf = ({ uri, document, ...rest }: Read): object => ({ uri, ...document, ...rest })

function show({ uri, document, warnings = [], error, skipped }: Read, isMember: boolean): void {
  if (document) print(isMember && ['', `==> ${shortNameOf(uri)} <==`, ''], toMarkdown(document))
  for (const warning of warnings) complain(`warning: ${warningLine(uri, warning)}`)
  if (skipped) complain(`skipped: ${skipped}`)
  if (error) complain(`error: ${error}`)
}

export async function run({ args: [typed = ''], options, settings }: Invocation): Promise<number> {
  const uri = uriOf(typed)
  const threads = new Threads(settings)
  const all = await readAll(uri, threads).finally(() => threads.close())
  const members = all.filter((one) => one.uri !== uri)
  if (options.json)
    printJson({
      ...jsonOf(all.find((one) => one.uri === uri) ?? { uri }),
      ...(members.length > 0 && { members: members.map(jsonOf) }),
    })
  else for (const one of all) show(one, one.uri !== uri)
  return all.some(({ error }) => error) ? EXIT.someFailed : EXIT.done
}
