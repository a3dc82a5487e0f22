import { DeleteObjectCommand, HeadObjectCommand, PutObjectCommand } from '@aws-sdk/client-s3'
import { addressOf, withClient } from './s3.ts'

/** The `UploadStore` of uploads that go to S3. */
export const bucket = {
  holds: (uri: string): Promise<boolean> =>
    withClient((client) =>
      client.send(new HeadObjectCommand(addressOf(uri))).then(Boolean, (error) => {
        if (error?.name === 'NotFound') return false
        throw error
      }),
    ),
  async write(uri: string, Body: Uint8Array, modified?: Date): Promise<void> {
    const Metadata = modified && { mtime: String(modified.getTime() / 1000) }
    await withClient((client) => client.send(new PutObjectCommand({ ...addressOf(uri), Body, Metadata })))
  },
  async erase(uri: string): Promise<void> {
    await withClient((client) => client.send(new DeleteObjectCommand(addressOf(uri))))
  },
}
