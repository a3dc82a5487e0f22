import { burn } from '@kenjiuno/msgreader/lib/Burner.js'

const [FOLDER, STREAM, ROOT] = [1, 2, 5]

/** [MS-OXMSG] 2.4: a header, and then 16 bytes for each property of a fixed size, here the time of sending. */
function properties() {
  const bytes = Buffer.alloc(48)
  bytes.writeUInt32LE(0x00390040, 32)
  bytes.writeBigUInt64LE(BigInt(Date.UTC(2024, 2, 4, 10) - Date.UTC(1601, 0)) * 10_000n, 40)
  return bytes
}

/** A `.msg` file, sent on 4 March 2024. */
export function outlookFile({ subject, body, files = {} }) {
  const entries = [{ name: 'Root Entry', type: ROOT, length: 0, children: [] }]
  const add = (folder, entry) => {
    folder.children.push(entries.push(entry) - 1)
    return entry
  }
  const stream = (folder, name, bytes) =>
    add(folder, { name, type: STREAM, length: bytes.length, binaryProvider: () => new Uint8Array(bytes) })
  const text = (folder, tag, value) => stream(folder, `__substg1.0_${tag}001F`, Buffer.from(value, 'utf16le'))
  stream(entries[0], '__properties_version1.0', properties())
  text(entries[0], '0037', subject)
  text(entries[0], '1000', body)
  for (const [at, [name, content]] of Object.entries(files).entries()) {
    const folder = add(entries[0], { name: `__attach_version1.0_#0000000${at}`, type: FOLDER, length: 0, children: [] })
    text(folder, '3707', name)
    stream(folder, '__substg1.0_37010102', Buffer.from(content))
  }
  return Buffer.from(burn(entries))
}
