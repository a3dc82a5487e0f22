import { shortNameOf, uriOf } from '../../../adapters/sources/sources.ts'
import { toMarkdown } from '../../../src/document/to-markdown.ts'
import { Threads } from '../../../workers/analysis/threads.ts'
import { causeOf } from '../../../workers/jobs/job.ts'
import { fetchFile } from '../../use-cases/fetch-file.ts'
import type { Invocation } from '../invocation.ts'
import { complain, EXIT, print, printJson } from '../terminal.ts'
import { warningLine } from '../text/overview-lines.ts'

export async function run({ args: [typed = ''], options, settings }: Invocation): Promise<number> {
  const uri = uriOf(typed)
  const threads = new Threads(settings)
  const { document, warnings } = await fetchFile(uri, settings.limits)
    .then(({ file }) => threads.read(file))
    .catch((cause) => Promise.reject(new Error(`${shortNameOf(uri)} ${causeOf(cause)}`, { cause })))
    .finally(() => threads.close())
  if (options.json) printJson({ uri, ...document, warnings })
  else {
    print(toMarkdown(document))
    for (const warning of warnings) complain(`warning: ${warningLine(uri, warning)}`)
  }
  return EXIT.done
}
