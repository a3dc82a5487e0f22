import { zipSync } from 'fflate'

/** Its members have fixed dates, so the same files give the same bytes. */
export const zipOf = (files, options = {}) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, file]) => [name, typeof file === 'string' ? Buffer.from(file) : file]),
      ),
      { mtime: new Date(2023, 4, 6, 7, 8), ...options },
    ),
  )

/** A copy of a zip in which `change` has had the bytes of one entry in its directory. */
export function withEntry(zip, name, change) {
  const copy = Buffer.from(zip)
  change(copy.subarray(copy.lastIndexOf(name) - 46))
  return copy
}

export const withPassword = (zip, name) => withEntry(zip, name, (entry) => entry.writeUInt16LE(1, 8))

export const part = (headers, body) => `${[headers].flat().join('\r\n')}\r\n\r\n${body}`

export const attachment = (name, content, ...headers) =>
  part(
    [
      ...headers,
      'Content-Type: application/octet-stream',
      `Content-Disposition: attachment; filename="${name}"`,
      'Content-Transfer-Encoding: base64',
    ],
    Buffer.from(content).toString('base64'),
  )

export const multipart = (kind, parts, boundary = `${kind}-${parts.join().length}`) =>
  part(
    `Content-Type: multipart/${kind}; boundary="${boundary}"`,
    `${parts.map((one) => `--${boundary}\r\n${one}\r\n`).join('')}--${boundary}--\r\n`,
  )

export const plain = (text) => part('Content-Type: text/plain; charset=utf-8', text)

export const html = (text) => part('Content-Type: text/html; charset=utf-8', text)

export const mail = (subject, body, ...headers) =>
  [
    ...headers,
    'From: Ann Lee <ann@example.com>',
    `Subject: ${subject}`,
    'Date: Mon, 4 Mar 2024 10:00:00 +0000',
    body,
  ].join('\r\n')

export const mailWith = (subject, text, files) =>
  mail(subject, multipart('mixed', [plain(text), ...Object.entries(files).map((file) => attachment(...file))]))
