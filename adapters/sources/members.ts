import { pathToFileURL } from 'node:url'

// A member of an archive is named as if the archive were a folder: `file:///policies.zip/hr/leave.docx`.

/** A key stands in its URI as it is, and any other path is percent-encoded. An empty path is the archive itself. */
export function memberUri(archive: string, path: string): string {
  if (path === '') return archive
  if (archive.startsWith('s3:')) return `${archive}/${path}`
  const root = pathToFileURL('/x').href.length
  const encode = (part: string): string =>
    archive.startsWith('file:') ? pathToFileURL(`/x${part}`).href.slice(root) : encodeURIComponent(part)
  return `${archive}/${path.split('/').map(encode).join('/')}`
}

/**
 * A URI cannot tell a member from a file in a folder that is called `old.zip`, so its fingerprint does. It says how
 * many parts of the URI lie within the archive, which stays true when the source moves.
 */
export const memberFingerprint = (path: string, digest: string): string =>
  `ligase:member ${path === '' ? 0 : path.split('/').length} ${digest}`

/** For a member, the outermost archive that holds it, and the digest that it was listed with. */
export function placeOf(uri: string, fingerprint: string): { archive: string; digest: string } | undefined {
  const [, depth, digest] = /^ligase:member (\d+) (\S+)$/.exec(fingerprint) ?? []
  if (digest === undefined) return undefined
  const parts = uri.split('/')
  return { archive: parts.slice(0, parts.length - Number(depth)).join('/'), digest }
}

/** The URI that its source lists: a document's own, or that of the archive around it. */
export const fileUriOf = ({ uri, fingerprint }: { uri: string; fingerprint: string }): string =>
  placeOf(uri, fingerprint)?.archive ?? uri
