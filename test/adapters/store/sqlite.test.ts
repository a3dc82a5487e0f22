import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { sql } from 'kysely'
import { expect, onTestFinished, test, vi } from 'vitest'
import { decisionsOf } from '../../../adapters/store/decisions.ts'
import { networkTypeOf } from '../../../adapters/store/network-share.ts'
import { Store } from '../../../adapters/store/store.ts'
import { correcting } from '../../support/correcting.ts'
import { tempFolder } from '../../support/folders.ts'

const [NORMAL, FULL] = [1, 2]

test('only a durable write waits for the disk, even after one has failed', async () => {
  const store = await Store.open({ data: tempFolder() })
  onTestFinished(() => store.close())
  const level = async (db) => (await sql`select synchronous from pragma_synchronous`.execute(db)).rows[0].synchronous
  expect(await Promise.all([store.writeDurably(level), store.write(level)])).toEqual([FULL, NORMAL])
  await expect(store.writeDurably(() => Promise.reject(new Error('no')))).rejects.toThrow('no')
  expect(await store.write(level)).toBe(NORMAL)
})

test('a decision is written durably, and is then in a plain copy of the open database', async () => {
  const { context, correct } = await correcting({ 'a.md': '# Loans\n\nThe Manager must approve each Loan.\n' })
  const durable = vi.spyOn(context.store, 'writeDurably')
  await correct({ action: 'rename', path: 'Loan', name: 'Credit' })
  expect(durable).toHaveBeenCalledOnce()
  const data = tempFolder()
  copyFileSync(join(context.store.settings.data, 'ligase.db'), join(data, 'ligase.db'))
  const copy = await Store.open({ data })
  onTestFinished(() => copy.close())
  expect(await copy.read(decisionsOf)).toMatchObject([{ action: 'rename' }])
})

const MOUNTS = [
  '/dev/vda1 / ext4 rw,relatime 0 0',
  'systemd-1 /mnt/nas autofs rw 0 0',
  'nas:/export /mnt/nas nfs4 rw,vers=4.2 0 0',
  '/dev/vdb /mnt/nas/local xfs rw 0 0',
  '//files/team /mnt/team\\040share cifs rw 0 0',
  '//ana@files/team on /Volumes/Team (old) (smbfs, nodev, nosuid, mounted by ana)',
].join('\n')

test.each([
  ['/home/ana/.ligase', undefined],
  ['/mnt/nas', 'nfs4'],
  ['/mnt/nas/work/.ligase', 'nfs4'],
  ['/mnt/nasty/.ligase', undefined],
  ['/mnt/nas/local/.ligase', undefined],
  ['/mnt/team share/.ligase', 'cifs'],
  ['/Volumes/Team (old)/.ligase', 'smbfs'],
  ['\\\\files\\team\\.ligase', 'SMB'],
  ['\\\\?\\C:\\work\\.ligase', undefined],
])('the network file system of %s is %s', (path, type) => {
  expect(networkTypeOf(path, MOUNTS)).toBe(type)
})
