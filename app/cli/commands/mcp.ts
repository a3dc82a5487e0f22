import { finished } from 'node:stream/promises'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import { mcpServer } from '../../mcp/server.ts'
import type { Invocation } from '../invocation.ts'
import { withReviewContext } from '../review-context.ts'
import { EXIT } from '../terminal.ts'

export function run(invocation: Invocation<{ write?: boolean }>): Promise<number> {
  return withReviewContext(invocation, async (context) => {
    await mcpServer(context, invocation.options).connect(new StdioServerTransport())
    await finished(process.stdin)
    // Calls that came just before the end of input get their answers.
    await new Promise((resolve) => process.once('beforeExit', resolve))
    return EXIT.done
  })
}
