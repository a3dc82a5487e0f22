/**
 * `{ ...base, ...more }`, for hot code. Where a literal starts with a spread and then adds a key, Node 20 gives each
 * object a shape of its own: it is fifteen times slower to make, and slows all code that reads it.
 */
export const extended = <A extends object, const B extends object>(base: A, more: B): Omit<A, keyof B> & B =>
  Object.assign({}, base, more)
