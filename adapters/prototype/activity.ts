import type { RowFile } from './row-file.ts'

/** A call that was carried out. Many operations change no field, and this is then all that shows of them. */
export interface Activity {
  readonly at: string
  /** Its label. */
  readonly role?: string
  readonly summary: string
  readonly target: string
  /** As JSON. */
  readonly key: string
}

const SHOWN = 50

export function noteActivity(file: RowFile, { at, role, summary, target, key }: Activity): void {
  file.run('insert into _activity values (null, ?, ?, ?, ?, ?)', [at, role ?? null, summary, target, key])
}

/** Newest first. */
export function lastActivity(file: RowFile, { target, key }: Partial<Pick<Activity, 'target' | 'key'>>): Activity[] {
  const sql = `select at, role, summary, target, key from _activity
    where target = coalesce(?, target) and key = coalesce(?, key) order by id desc limit ${SHOWN}`
  return file.all<Activity>(sql, [target ?? null, key ?? null]).map((one) => ({ ...one, role: one.role ?? undefined }))
}
