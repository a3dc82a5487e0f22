import { primitivesOf } from '../collections.ts'
import type { OperationalDNA, Resource } from '../types.ts'
import { type CrossLayerError, Declared, Report } from './report.ts'

// Only the fields that the checks read.

interface Base {
  resources?: Resource[]
  operations?: { name?: string }[]
}

interface ProductApi {
  resources?: { name: string; resource?: string; actions?: { name: string; action?: string }[] }[]
  operations?: { name?: string }[]
  endpoints?: { operation: string }[]
}

interface ProductUi {
  pages?: { name: string; resource: string; blocks?: { name: string; operation?: string }[] }[]
  routes?: { page: string }[]
}

interface Technical {
  providers?: { name: string }[]
  constructs?: { name: string; provider?: string }[]
  cells?: { name: string; constructs?: string[] }[]
}

interface Layers {
  operational?: OperationalDNA
  productCore?: Base
  productApi?: ProductApi
  productUi?: ProductUi
  technical?: Technical
}

/** Checks each Product and Technical document against the layer that it builds on. */
export function checkLayers(layers: Layers, errors: CrossLayerError[]): void {
  const { operational: dna, productCore, productApi, productUi, technical } = layers
  const operational = dna && { resources: primitivesOf(dna, 'resources'), operations: dna.operations }
  const base = productCore ?? operational
  if (operational && productCore) checkCore(productCore, operational, new Report('product/core', errors))
  if (base && productApi) {
    checkApi(productApi, base, productCore ? 'Product Core' : 'Operational', new Report('product/api', errors))
  }
  if (productApi && productUi) checkUi(productUi, productApi, new Report('product/ui', errors))
  if (technical) checkTechnical(technical, new Report('technical', errors))
}

function checkOperationsOffered(offered: Base['operations'], declared: Declared, report: Report): void {
  for (const { name } of offered ?? []) report.about('operations', 'Operation', name).refers('', name, declared)
}

function checkCore(core: Base, operational: Base, report: Report): void {
  const resources = new Declared('Operational Resource', operational.resources)
  for (const { name } of core.resources ?? []) report.about('resources', 'Resource', name).refers('', name, resources)
  checkOperationsOffered(core.operations, new Declared('Operational Operation', operational.operations), report)
}

function checkApi(api: ProductApi, base: Base, baseName: string, report: Report): void {
  const resources = new Declared(`${baseName} Resource`, base.resources)
  const byName = new Map<string | undefined, Resource>(base.resources?.map((resource) => [resource.name, resource]))
  for (const { name, resource, actions = [] } of api.resources ?? []) {
    const about = report.about('resources', 'Resource', name)
    about.refers('resource', resource, resources)
    if (!byName.has(resource)) continue
    const known = new Declared(`action of "${resource}"`, byName.get(resource)?.actions)
    for (const { name, action } of actions) about.about('actions', 'action', name).refers('action', action, known)
  }
  checkOperationsOffered(api.operations, new Declared(`${baseName} Operation`, base.operations), report)
  const own = new Declared('API Operation', api.operations)
  for (const { operation } of api.endpoints ?? []) {
    report.about('endpoints', 'Endpoint', operation).refers('operation', operation, own)
  }
}

function checkUi(ui: ProductUi, api: ProductApi, report: Report): void {
  const resources = new Declared('API Resource', api.resources)
  const operations = new Declared('API Operation', api.operations)
  for (const { name, resource, blocks = [] } of ui.pages ?? []) {
    const page = report.about('pages', 'Page', name)
    page.refers('resource', resource, resources)
    for (const block of blocks)
      page.about('blocks', 'block', block.name).refers('operation', block.operation, operations)
  }
  const pages = new Declared('Page', ui.pages)
  for (const { page } of ui.routes ?? []) report.about('routes', 'Route to', page).refers('page', page, pages)
}

function checkTechnical(technical: Technical, report: Report): void {
  const providers = new Declared('Provider', technical.providers)
  for (const { name, provider } of technical.constructs ?? []) {
    report.about('constructs', 'Construct', name).refers('provider', provider, providers)
  }
  const declared = new Declared('Construct', technical.constructs)
  for (const { name, constructs = [] } of technical.cells ?? []) {
    for (const used of constructs) report.about('cells', 'Cell', name).refers(`constructs/${used}`, used, declared)
  }
}
