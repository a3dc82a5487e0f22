import { CreateBucketCommand, DeleteObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3'
import { buildApp } from 'fauxqs'
import { onTestFinished, vi } from 'vitest'

/** A bucket on an S3 server of its own. `intercept` sees each request first, and may answer it. */
export async function startBucket(intercept = async () => {}) {
  const app = buildApp({ logger: false })
  app.addHook('onRequest', intercept)
  const endpoint = await app.listen({ host: '127.0.0.1', port: 0 })
  const env = {
    AWS_ENDPOINT_URL: endpoint,
    AWS_ENDPOINT_URL_S3: endpoint,
    AWS_ACCESS_KEY_ID: 'test',
    AWS_SECRET_ACCESS_KEY: 'test',
    AWS_REGION: 'us-east-1',
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
  }
  for (const [name, value] of Object.entries({ ...env, AWS_PROFILE: undefined })) vi.stubEnv(name, value)
  const client = new S3Client({ forcePathStyle: true })
  onTestFinished(async () => {
    app.server.closeAllConnections()
    await app.close()
  })
  const Bucket = 'papers'
  await client.send(new CreateBucketCommand({ Bucket }))
  return {
    env,
    uri: `s3://${Bucket}`,
    put: (Key, Body) => client.send(new PutObjectCommand({ Bucket, Key, Body: Buffer.from(Body) })),
    remove: (Key) => client.send(new DeleteObjectCommand({ Bucket, Key })),
  }
}
