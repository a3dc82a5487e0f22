import { messageOf } from '../../src/document/document-error.ts'

/** A machine without a browser is no reason to stop serving. */
export async function openBrowser(url: string, warn: (message: string) => void): Promise<void> {
  const fail = (error: unknown): void => warn(`could not open a browser: ${messageOf(error)}`)
  await (await import('open')).default(url).then((opener) => opener.on('error', fail), fail)
}
