import { OpenAPIHono, type RouteConfig } from '@hono/zod-openapi'
import type { Context } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { HTTPException } from 'hono/http-exception'
import { z } from 'zod'
import { Refusal } from '../use-cases/review.ts'
import { Failure } from '../views/shapes/basics.ts'
import { refusal } from './access.ts'

type Fields = z.ZodRawShape
type None = Record<never, never>
type Values<F extends Fields> = z.output<z.ZodObject<F>>

export interface Route<P extends Fields, Q extends Fields, B extends Fields, R> {
  /** Default: get. */
  readonly method?: 'post' | 'put' | 'delete'
  /** Under /api, with `{name}` for each of `params`. */
  readonly path: string
  readonly summary: string
  readonly params?: P
  readonly query?: Q
  readonly body?: B
  /** Whether the request's body is a file's bytes. */
  readonly upload?: boolean
  /** Without it, the reply is a file. */
  readonly reply?: z.ZodType<R>
}

const STATUSES = { missing: 404, changed: 409, invalid: 422 } as const
const BYTES = { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } } as const
const MAX_JSON_BYTES = 1024 * 1024

export { text } from '../use-cases/text-input.ts'

export function whole(least: number, most = 2 ** 31 - 1): z.ZodCoercedNumber {
  const error = `must be a whole number from ${least} to ${most}`
  return z.coerce.number(error).int({ error, abort: true }).min(least, error).max(most, error)
}

export const paging = (usual: number, most = 200): Record<'limit' | 'offset', z.ZodDefault<z.ZodCoercedNumber>> => ({
  limit: whole(1, most).default(usual),
  offset: whole(0).default(0),
})

/** The rest of the body is let pass first: a client that is still sending would see a broken connection, not the reason. */
export async function refuseAsTooLarge(c: Context, message: string): Promise<never> {
  await c.req.raw.body?.pipeTo(new WritableStream()).catch(() => c.header('Connection', 'close'))
  throw new HTTPException(413, { message })
}

const json = (schema: z.ZodType): { 'application/json': { schema: z.ZodType } } => ({ 'application/json': { schema } })

function configOf({
  method,
  path,
  summary,
  params,
  query,
  body,
  upload,
  reply,
}: Route<Fields, Fields, Fields, unknown>): RouteConfig {
  const content = body ? json(z.strictObject(body)) : upload && BYTES
  return {
    method: method ?? 'get',
    path: `/api${path}`,
    summary,
    request: {
      params: params && z.object(params),
      query: query && z.object(query),
      ...(content && { body: { required: true, content } }),
    },
    responses: {
      200: { description: 'Done.', content: reply ? json(reply) : BYTES },
      default: { description: 'Refused or failed.', content: json(Failure) },
    },
  }
}

/** Routes whose input is validated and whose OpenAPI description is made from the same declaration. */
export class JsonApi {
  readonly app: OpenAPIHono = new OpenAPIHono({
    defaultHook: (result, c) => {
      if (result.success) return undefined
      const faults = result.error.issues.map(({ path, message }) => [...path.map(String), message].join(': '))
      return refusal(c, 400, faults.slice(0, 5).join('; '))
    },
  })

  /** `handle` is given the path's parameters, the query and the body as one object. */
  route<R = never, P extends Fields = None, Q extends Fields = None, B extends Fields = None>(
    route: Route<P, Q, B, R>,
    handle: (input: NoInfer<Values<P & Q & B>>, c: Context) => Promise<NoInfer<R> | Response>,
  ): void {
    const onError = (c: Context): Promise<never> => refuseAsTooLarge(c, 'the request is larger than 1 MB')
    const middleware = route.body ? [bodyLimit({ maxSize: MAX_JSON_BYTES, onError })] : []
    const handler = async (c: Context): Promise<Response> => {
      const input = Object.assign({}, ...['param', 'query', 'json'].map((part) => c.req.valid(part as never)))
      try {
        const reply = await handle(input, c)
        return reply instanceof Response ? reply : c.json(reply as object)
      } catch (error) {
        throw error instanceof Refusal ? new HTTPException(STATUSES[error.reason], { message: error.message }) : error
      }
    }
    this.app.openapi({ ...configOf(route), middleware }, handler as never)
  }
}
