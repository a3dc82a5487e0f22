import { request } from '../data/request.ts'

/** Fetches a file and only then saves it, so that a failure is an error with the server's reason and no broken download. */
export async function saveFile(path: string, fileName: string): Promise<void> {
  const response = await fetch(`/api${path}`).catch(() => undefined)
  if (!response?.ok) {
    await request(path)
    throw new Error('The download failed. Try again.')
  }
  const link = document.createElement('a')
  link.href = URL.createObjectURL(await response.blob())
  link.download = fileName
  link.click()
  URL.revokeObjectURL(link.href)
}
