interface Dispatcher {
  dispatch(options: object, handler: object): boolean
}

/** Where Node keeps the dispatcher of `fetch`. Version 2 takes the handlers that have `onRequestStart`. */
const globalDispatcher = (version: number): Dispatcher =>
  Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${version}`))

/** Node's `fetch` gives up after 300 seconds without headers, whatever its signal says. This dispatcher lifts that limit. */
export const WITHOUT_TIMEOUTS: Dispatcher = {
  dispatch: (options, handler) =>
    (('onRequestStart' in handler && globalDispatcher(2)) || globalDispatcher(1)).dispatch(
      { ...options, headersTimeout: 0, bodyTimeout: 0 },
      handler,
    ),
}
