import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js'
import { z } from 'zod'

export const READ_ONLY = { readOnlyHint: true, idempotentHint: true, openWorldHint: false }

export const paging = (
  of: string,
  usual: number,
): { limit: z.ZodDefault<z.ZodInt>; offset: z.ZodDefault<z.ZodInt> } => ({
  limit: z.int().min(1).max(100).default(usual).describe(`How many ${of} to give.`),
  offset: z.int().min(0).default(0).describe(`How many ${of} to pass over.`),
})

export function toolResult(answer: object): CallToolResult {
  const text = JSON.stringify(answer)
  return { content: [{ type: 'text', text }], structuredContent: JSON.parse(text) }
}
