/** Few enough rows for one statement's parameters in either database. */
const BATCH = 500

export function batchesOf<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / BATCH) }, (_, index) =>
    items.slice(index * BATCH, (index + 1) * BATCH),
  )
}

/** SQLite cuts text at a NUL, and PostgreSQL refuses it. JSON has it escaped already. */
export const storable = (text: string): string => text.replaceAll('\0', '\ufffd')
