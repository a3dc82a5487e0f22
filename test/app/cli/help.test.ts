import { expect, test } from 'vitest'
import { program } from '../../../app/cli/program.ts'

test('--help lists every command under the heading of its job', () => {
  const help = program.helpInformation()
  expect(program.commands.filter((command) => !command.helpGroup()).map((command) => command.name())).toEqual([])
  expect(help).not.toContain('Commands:')
  expect(help.match(/^\w.*:$/gm).slice(0, 2)).toEqual(['Options:', 'Build the model:'])
  expect(help).toMatch(/^Review and correct:\n +conflicts /m)
})
