/** The same memory, with Buffer's methods. Bytes that cross between threads arrive without them. */
export const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
