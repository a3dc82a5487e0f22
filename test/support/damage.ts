import fc from 'fast-check'
import { unzipSync, zipSync } from 'fflate'

export const DAMAGED_COPIES = Number(process.env.DAMAGED_COPIES ?? 100)

export const harms = fc.record({
  cut: fc.option(fc.noBias(fc.nat()), { freq: 2 }),
  changes: fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(255)), { maxLength: 30, size: 'max' }),
  inside: fc.boolean(),
})

export function harmed(bytes, { cut, changes, inside }) {
  // A checksum would catch nearly all harm to a zip, so half of it is done to the parts within.
  if (inside && bytes[0] === 0x50 && bytes[1] === 0x4b) {
    const parts = Object.entries(unzipSync(bytes))
    const [name, part] = parts[(changes[0]?.[0] ?? 0) % parts.length]
    return zipSync(
      { ...Object.fromEntries(parts), [name]: harmed(part, { cut, changes: changes.slice(0, 2) }) },
      { level: 0 },
    )
  }
  const copy = Buffer.from(bytes)
  for (const [at, value] of changes) copy[at % copy.length] = value
  return cut === null ? copy : copy.subarray(0, cut % copy.length)
}
