import { CLI, medians, secondsOf, serve, timed } from './timing.js'

/** Nearly every generated document names it. */
const ROLE = 'roles.Employee'

const command =
  (...args) =>
  async () =>
    (await timed(args)).seconds

export async function startingUp() {
  return {
    measure: 'ligase --help, against node -e 0',
    of: await medians(15, command(CLI, '--help'), command('-e', '0')),
    most: 4,
  }
}

const pageOf = (server) => () => secondsOf(() => server.json(`/api/primitive?path=${ROLE}`))

/** `large` and `small` are each an ingested corpus's `{ data, count }`. */
export async function* answering(large, small) {
  const sizes = `at ${large.count} documents, against ${small.count}`
  const why = await medians(9, ...[large, small].map(({ data }) => command(CLI, 'why', ROLE, '--data', data)))
  yield { measure: `why ${sizes}`, of: why, most: 2 }
  const servers = [await serve(large), await serve(small)]
  try {
    yield {
      measure: `The primitive page ${sizes}`,
      of: await medians(301, ...servers.map(pageOf)),
      most: 2,
    }
  } finally {
    await Promise.all(servers.map(({ stop }) => stop()))
  }
}
