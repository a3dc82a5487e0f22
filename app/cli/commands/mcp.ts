import { finished } from 'node:stream/promises'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import { mcpServer } from '../../mcp/server.ts'
import { type Invocation, withStore } from '../invocation.ts'
import { EXIT } from '../terminal.ts'

export function run(invocation: Invocation): Promise<number> {
  return withStore(invocation, async (store) => {
    await mcpServer(store).connect(new StdioServerTransport())
    await finished(process.stdin)
    // Calls that came just before the end of input get their answers.
    await new Promise((resolve) => process.once('beforeExit', resolve))
    return EXIT.done
  })
}
