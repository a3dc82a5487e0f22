import type { ArchiveContents } from './contents.ts'

/** Opens one kind of file that holds others. A message is an archive of its attachments. */
export interface ArchiveFormat {
  /** In lower case, with the dot. */
  readonly extensions: readonly string[]
  /** Throws a `DocumentError` if the file cannot be opened. */
  open(bytes: Uint8Array): Promise<ArchiveContents>
}

/** Change it whenever the same archive would give other members: archives are then opened again. */
export const ARCHIVES_VERSION = '1'

export const ARCHIVES: readonly ArchiveFormat[] = [
  { extensions: ['.zip'], open: async (bytes) => (await import('./open-zip.ts')).openZip(bytes) },
  {
    extensions: ['.eml', '.msg'],
    open: async (bytes) => (await import('./open-mail.ts')).openMail(bytes),
  },
]
