import { codeOf, messageOf } from './document-error.ts'

const WORDS: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder, not a file',
  EEXIST: 'a file stands where a folder is needed',
  ENOTDIR: 'a file stands where a folder is needed',
  EACCES: 'permission is denied',
}

/** Why a path that the user typed could not be read or written, in plain words for the common slips. */
export const fileFault = (error: unknown): string => WORDS[codeOf(error)] ?? messageOf(error)
