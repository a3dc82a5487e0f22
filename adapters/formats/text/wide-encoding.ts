const MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const

/** UTF-16 or UTF-32, by a byte-order mark or by the zero in every other byte of Latin text. */
export function wideEncodingOf(bytes: Buffer): (typeof MARKS)[number][1] | undefined {
  const start = bytes.toString('hex', 0, 4)
  const marked = MARKS.find(([mark]) => start.startsWith(mark))?.[1]
  if (marked) return marked
  const pairs = Math.min(bytes.length, 2048) >> 1
  let [little, big] = [0, 0]
  for (let at = 0; at < pairs * 2; at += 2) {
    if (bytes[at] && !bytes[at + 1]) little++
    else if (!bytes[at] && bytes[at + 1]) big++
  }
  if (Math.max(little, big) <= pairs / 2 || Math.min(little, big) > pairs / 20) return undefined
  return little > big ? 'utf-16le' : 'utf-16be'
}

/** By the control characters at its start. */
export function isBinary(text: string): boolean {
  const start = text.slice(0, 4096)
  return (start.match(/[^\P{Cc}\s\u0080-\u009f]/gu)?.length ?? 0) > Math.max(2, start.length / 20)
}
