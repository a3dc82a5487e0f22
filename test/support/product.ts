import { join } from 'node:path'
import { validateFiles } from '../../dist/app/use-cases/validate-files.js'
import { exported } from './exports.ts'
import { tempFolder } from './folders.ts'

const LAYERS = {
  dna: 'operational',
  'product-core': 'product/core',
  'product-api': 'product/api',
  'product-ui': 'product/ui',
}

const routeOf = ({ method, path }) => `${method} ${path}`

/** What `ligase validate` has against the four layers together, and each route that OpenAPI and a layer do not share. */
export async function productFaults(model) {
  const texts = {}
  for (const format of Object.keys(LAYERS)) texts[`${format}.json`] = await exported(format, model)
  const folder = tempFolder(texts)
  const verdicts = await validateFiles(Object.keys(texts).map((name) => join(folder, name)))
  const faults = verdicts.flatMap(({ layer, errors }, index) => [
    ...(layer === Object.values(LAYERS)[index] ? [] : [`read as ${layer}`]),
    ...errors.map(({ path, message }) => `${layer} ${path} ${message}`),
  ])

  const [, , api, ui] = Object.values(texts).map((text) => JSON.parse(text))
  const described = Object.entries(JSON.parse(await exported('openapi', model)).paths).flatMap(([path, item]) =>
    Object.entries(item).flatMap(([method, own]) =>
      own.operationId ? { method: method.toUpperCase(), path, own } : [],
    ),
  )
  const compare = (what, ours, theirs) => {
    const [a, b] = [new Set(ours), new Set(theirs.map(routeOf))]
    if (a.size < ours.length) faults.push(`${what} repeat`)
    for (const route of new Set([...a, ...b]))
      if (a.has(route) !== b.has(route)) faults.push(`${what} differ in ${route}`)
  }
  compare(
    'actions',
    api.resources.flatMap(({ actions }) => actions.map(routeOf)),
    described,
  )
  compare(
    'blocks',
    ui.pages.flatMap(({ blocks }) => blocks.map(({ endpoint }) => endpoint)),
    described,
  )
  compare(
    'endpoints',
    api.endpoints.map(routeOf),
    described.filter(({ own }) => /^\D+$/.test(own['x-dna-operation'] ?? '')),
  )
  return faults
}
