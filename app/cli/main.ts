#!/usr/bin/env node
import { messageOf } from '../../src/document/document-error.ts'
import { program } from './program.ts'
import { complain } from './terminal.ts'

// `ligase read big.pdf | head` closes the pipe early, and that is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
  process.exit()
})

try {
  await program.parseAsync()
} catch (error) {
  complain(`ligase: ${messageOf(error)}`)
  if (program.opts().verbose) console.error(error)
  process.exitCode ||= 1
}

// All is done and stored. A client that is still trying to reconnect to a lost server must not keep the process alive.
process.stdout.write('', () => setTimeout(() => process.exit(), 1000).unref())
