import { execFileSync } from 'node:child_process'
import { readFileSync, realpathSync } from 'node:fs'
import type { StoreSettings } from './store.ts'

const NETWORK_TYPES =
  /^(?:nfs\d?|cifs|smb(?:3|fs)|afpfs|webdav|davfs|afs|9p|ceph|lustre|gpfs|beegfs|fuse\.(?:sshfs|glusterfs|ceph\S*|s3fs|rclone|gcsfuse|blobfuse2?|juicefs|gvfsd-fuse))$/

/** A line of Linux's /proc/mounts, "nas:/x /mnt/x nfs4 rw 0 0", or of macOS's `mount`, "//nas/x on /Volumes/x (smbfs, nodev)". */
const MOUNT = /^(?:.+? on (?<at>\/.*) \((?<as>[^,)]+).*\)|\S+ (?<point>\/\S*) (?<type>\S+) .*)$/gm

/** The type of the network file system that a real path is on, if it is on one. */
export function networkTypeOf(path: string, mounts: string): string | undefined {
  if (/^\\\\(?:\?\\UNC\\|[^?.])/.test(path)) return 'SMB'
  let nearest = { point: '', type: '' }
  for (const { groups: { at, as, point: escaped = '', type = as ?? '' } = {} } of mounts.matchAll(MOUNT)) {
    const unescaped = escaped.replace(/\\([0-7]{3})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 8)))
    const point = (at ?? unescaped).replace(/\/?$/, '/')
    if (`${path}/`.startsWith(point) && point.length >= nearest.point.length) nearest = { point, type }
  }
  return NETWORK_TYPES.test(nearest.type) ? nearest.type : undefined
}

function mountTable(): string {
  if (process.platform === 'darwin') return execFileSync('/sbin/mount', { encoding: 'utf8' })
  return process.platform === 'linux' ? readFileSync('/proc/self/mounts', 'utf8') : ''
}

/** SQLite's locks and shared memory do not reach across machines, and a share may not write when it says that it has. */
export function networkShareWarning({ data, databaseUrl }: StoreSettings): string | undefined {
  try {
    const type = databaseUrl ? undefined : networkTypeOf(realpathSync.native(data), mountTable())
    return (
      type &&
      `${data} is on a network share (${type}), where SQLite can be corrupted; put the workspace on a local disk with --data, or in PostgreSQL`
    )
  } catch {
    return undefined
  }
}
