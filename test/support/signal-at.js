// Preloaded into the CLI so that a test can kill or freeze it at an exact point: just after it logs a given line.
import fs from 'node:fs'

let { pattern, signal, count = 1 } = JSON.parse(process.env.SIGNAL_AT)
const { writeSync } = fs

fs.writeSync = (fd, data, ...rest) => {
  const written = writeSync(fd, data, ...rest)
  if (fd === 2 && new RegExp(pattern).test(data) && --count === 0) process.kill(process.pid, signal)
  return written
}
