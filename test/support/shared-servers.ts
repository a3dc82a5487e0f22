import { HOW_TO_GET, programs, startPostgres, startRedis } from './servers.ts'

/** One Redis and one PostgreSQL for the whole run. Each test makes a workspace or a database of its own in them. */
export default async function setup(project) {
  for (const [name, advice] of Object.entries(HOW_TO_GET)) {
    if (!programs[name]) console.error(`The suites that need ${name} are skipped. To run them: ${advice}.`)
  }
  const [redis, postgres] = await Promise.all([programs.redis && startRedis(), programs.postgres && startPostgres()])
  project.provide('redis', redis?.url)
  project.provide('postgres', postgres?.url)
  return () => Promise.all([redis?.stop(), postgres?.stop()])
}
