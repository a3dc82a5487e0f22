import { replyTo } from './request.ts'

const KEPT_MS = 60_000

/** Fetches a file and only then saves it, so that a failure is an error with the server's reason and no broken download. */
export async function saveFile(path: string, fileName: string): Promise<void> {
  const href = URL.createObjectURL(await (await replyTo(path)).blob())
  Object.assign(document.createElement('a'), { href, download: fileName }).click()
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS)
}
