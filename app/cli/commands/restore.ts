import { shortNameOf } from '../../../adapters/sources/sources.ts'
import { networkShareWarning } from '../../../adapters/store/network-share.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { uploadsFolderOf } from '../../use-cases/backup.ts'
import { restore } from '../../use-cases/restore.ts'
import { type Invocation, suggestion } from '../invocation.ts'
import { complain, EXIT, indented, print, printJson } from '../terminal.ts'
import { contentsWords } from '../text/backup-words.ts'

export async function run(invocation: Invocation): Promise<number> {
  const { args, options, settings } = invocation
  const restored = await restore(settings, args[0] ?? '')
  const { createdAt, uploads, keptUploads, missingSources } = restored
  const warning = networkShareWarning(settings)
  if (warning) complain(`ligase: warning: ${warning}`)
  if (options.json) printJson(restored)
  else
    print(
      `Restored ${contentsWords(restored)}, as of ${createdAt.slice(0, 16).replace('T', ' ')} UTC.`,
      uploads > 0 && `The uploads are in ${uploadsFolderOf(settings)}.`,
      keptUploads.length > 0 &&
        `${uploadsFolderOf(settings)} had ${counted(keptUploads.length, 'upload')} already, and none was replaced.`,
      missingSources.length > 0 && [
        `These sources are not here. What they said stays; if one has moved: ${suggestion(invocation, 'sources', 'move', 'OLD', 'NEW')}`,
        indented(missingSources.map(shortNameOf)),
      ],
    )
  return EXIT.done
}
