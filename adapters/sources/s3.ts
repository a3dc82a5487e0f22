import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { type _Object, GetObjectCommand, ListObjectsV2Command, S3Client, S3ServiceException } from '@aws-sdk/client-s3'
import { loadConfig, NODE_REGION_CONFIG_FILE_OPTIONS } from '@smithy/core/config'
import { groupBy } from '../../src/base/lists.ts'
import { DocumentError, messageOf } from '../../src/document/document-error.ts'
import { folderOf, ignoreTest } from './ignore-rules.ts'
import { isIgnored, outputAmong } from './ignored-files.ts'
import type { Fetched, Listing } from './source.ts'

const STALL_MS = 30_000
const MAX_FETCH_MS = 600_000
const RETRY_PAUSES_MS = [100, 400, 1600]

const LASTING_FAULTS: Record<string, string> = {
  NoSuchBucket: 'is in a bucket that does not exist',
  NoSuchKey: 'does not exist',
  AccessDenied: 'cannot be read: access denied',
  InvalidObjectState: 'is archived; restore it first',
  InvalidBucketName: 'has no valid bucket name',
  InvalidAccessKeyId: 'cannot be read: the server does not know the access key',
  SignatureDoesNotMatch: 'cannot be read: the secret access key is wrong',
  ExpiredToken: 'cannot be read: the credentials have expired',
  CredentialsProviderError:
    'cannot be read without credentials; set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE',
}

/** A reply to HEAD, or one from a proxy, names no error: only its status tells. */
function faultOf(cause: unknown): Error {
  const status = (cause as Partial<S3ServiceException> | undefined)?.$metadata?.httpStatusCode ?? 0
  const named = cause instanceof Error ? LASTING_FAULTS[cause.name] : undefined
  const isMute = !(cause instanceof S3ServiceException) || cause.message === 'UnknownError'
  const lasting = named ?? (isMute && (status === 401 || status === 403) ? LASTING_FAULTS.AccessDenied : undefined)
  if (lasting) return new DocumentError(lasting, { cause })
  return new Error(isMute && status >= 300 ? `the S3 server answered with status ${status}` : messageOf(cause), {
    cause,
  })
}

/** The SDK takes endpoint, region and credentials from its usual places. Jobs do the retrying. */
export async function withClient<T>(work: (client: S3Client) => Promise<T>): Promise<T> {
  try {
    return await work(sharedClient())
  } catch (cause) {
    throw cause instanceof DocumentError ? cause : faultOf(cause)
  }
}

/** For each request of a listing, whose job could only start again from the first page. A stalled one is not repeated. */
async function withRetries<T>(request: () => Promise<T>): Promise<T> {
  const start = Date.now()
  for (const pause of RETRY_PAUSES_MS) {
    try {
      return await request()
    } catch (error) {
      if (error instanceof DocumentError || Date.now() - start >= STALL_MS) throw error
      await sleep(pause * (0.5 + Math.random()))
    }
  }
  return request()
}

/** The SDK's own lookup leaves out AWS_DEFAULT_REGION, and ends by asking EC2's metadata service and then failing. */
const regionLookup = (): (() => Promise<string>) =>
  loadConfig(
    {
      environmentVariableSelector: (env) => env.AWS_REGION || env.AWS_DEFAULT_REGION || undefined,
      configFileSelector: (profile) => profile.region,
      default: 'us-east-1',
    },
    NODE_REGION_CONFIG_FILE_OPTIONS,
  )

let shared: { endpoint: string | undefined; client: S3Client } | undefined

function sharedClient(): S3Client {
  const { env } = process
  const endpoint = env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL
  if (shared && shared.endpoint === endpoint) return shared.client
  env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true'
  const client = new S3Client({
    forcePathStyle: Boolean(endpoint),
    region: regionLookup(),
    followRegionRedirects: true,
    maxAttempts: 1,
    // Google Cloud Storage, among others, refuses the checksums that the SDK would add.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    requestHandler: { connectionTimeout: STALL_MS, socketTimeout: STALL_MS },
  })
  shared = { endpoint, client }
  return client
}

export function addressOf(uri: string): { Bucket: string; Key: string } {
  const [Bucket = '', ...segments] = uri.slice('s3://'.length).split('/')
  if (Bucket === '') throw new DocumentError('names no bucket; write s3://bucket/prefix')
  return { Bucket, Key: segments.join('/') }
}

async function objectsUnder(Bucket: string, Prefix: string): Promise<(_Object & { Key: string })[]> {
  const objects = []
  let token: string | undefined
  do {
    // XML cannot carry every key, so the server is asked to encode them. Some ignore that, and say so.
    const input = { Bucket, Prefix, EncodingType: 'url', ContinuationToken: token } as const
    const page = await withRetries(() => withClient((client) => client.send(new ListObjectsV2Command(input))))
    const decode = (key: string): string =>
      page.EncodingType === 'url' ? decodeURIComponent(key.replaceAll('+', ' ')) : key
    objects.push(...(page.Contents ?? []).map((object) => ({ ...object, Key: decode(object.Key ?? '') })))
    token = page.NextContinuationToken
  } while (token)
  return objects
}

/** `s3://bucket/hr` is all under `hr/`, else the object `hr`; never `hr-old/`. */
export async function listBucket(uri: string): Promise<Listing> {
  const { Bucket, Key: prefix } = addressOf(uri)
  const inside = prefix && `${prefix}/`
  // A policy may allow the listing of `hr/` alone, so `hr` is asked for only when that holds nothing.
  const under = await objectsUnder(Bucket, inside)
  const objects =
    under.length > 0 || !prefix ? under : (await objectsUnder(Bucket, prefix)).filter(({ Key }) => Key === prefix)
  const folders = groupBy(objects, ({ Key }) => folderOf(Key))
  const found = [...folders].flatMap(([folder, own]) => {
    const output = outputAmong(own.map(({ Key }) => Key.slice(folder.length)))
    const isMarker = ({ Key = '', Size }: _Object): boolean =>
      Key === folder || Key.endsWith('_$folder$') || (Size === 0 && folders.has(`${Key}/`))
    return own
      .filter((object) => !isMarker(object) && !output.includes(object.Key.slice(folder.length)))
      .filter(({ Key }) => !Key.slice(inside.length).split('/').some(isIgnored))
      .map(({ Key, ETag, Size, LastModified = new Date(0) }) => ({
        uri: `s3://${Bucket}/${Key}`,
        fingerprint: `${Size} ${ETag} ${LastModified.getTime()}`,
        modified: LastModified.toISOString(),
      }))
  })
  const root = `s3://${Bucket}/${inside}`
  const isLeftOut = await ignoreTest(
    new Set(objects.map(({ Key }) => Key.slice(inside.length))),
    async (path) => (await withRetries(() => fetchObject(root + path))).bytes,
  )
  const documents = found.filter(({ uri }) => !isLeftOut(uri.slice(root.length)))
  return {
    documents,
    absent: prefix !== '' && objects.length === 0,
    ignored: found.length - documents.length,
    ignoresMember: (archive, path) => isLeftOut(archive.slice(root.length), path),
  }
}

/** An object's own time is that of its upload. Its file's is in `x-amz-meta-mtime`, in seconds, as rclone has it too. */
function modifiedIn({ mtime }: Record<string, string>): Pick<Fetched, 'modified'> {
  const time = Number(mtime) * 1000
  return time > 0 && time <= Date.now() ? { modified: new Date(time).toISOString() } : {}
}

/** `checkSize` sees the length that the reply announces, and the rest of it is not waited for if that throws. */
async function download(
  client: S3Client,
  uri: string,
  Range?: string,
  checkSize?: (bytes: number) => void,
): Promise<Fetched> {
  const {
    Body,
    ContentLength = 0,
    Metadata = {},
  } = await client.send(new GetObjectCommand({ ...addressOf(uri), Range }), {
    abortSignal: AbortSignal.timeout(MAX_FETCH_MS),
  })
  try {
    checkSize?.(ContentLength)
  } catch (error) {
    if (Body instanceof Readable) Body.destroy()
    throw error
  }
  return { bytes: (await Body?.transformToByteArray()) ?? new Uint8Array(), ...modifiedIn(Metadata) }
}

export function fetchObject(uri: string, checkSize?: (bytes: number) => void): Promise<Fetched> {
  return withClient((client) => download(client, uri, undefined, checkSize))
}

export function headOfObject(uri: string, length: number): Promise<Uint8Array> {
  return withClient((client) =>
    download(client, uri, `bytes=0-${length - 1}`).then(
      ({ bytes }) => bytes,
      (error) => {
        // An empty object has no first byte.
        if (error?.name === 'InvalidRange') return new Uint8Array()
        throw error
      },
    ),
  )
}
