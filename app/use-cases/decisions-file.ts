import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { inertJson } from '../../src/base/inert.ts'
import { canonicalJson } from '../../src/base/json.ts'
import { distinct, sortedBy } from '../../src/base/lists.ts'
import { SCHEMA_ROOT } from '../../src/dna/schemas.ts'
import { fileFault } from '../../src/document/file-fault.ts'
import { type Decision, targetOf, withoutAbout } from '../../src/reconcile/model/decision.ts'

const FORMAT = 'ligase-decisions'

/** In an order that diffs well. */
export function decisionsFile(decisions: readonly Decision[]): string {
  const sorted = sortedBy(decisions, (decision) => `${decision.path} ${targetOf(decision)}`)
  return `${inertJson(JSON.stringify({ format: FORMAT, version: 2, decisions: sorted }, null, 2))}\n`
}

/** Of two about one thing, as a merge of two branches can leave, the later holds. */
export function readDecisions(file: string): Decision[] {
  let content: unknown
  try {
    content = JSON.parse(new TextDecoder().decode(readFileSync(file)))
  } catch (error) {
    throw new Error(`${file} could not be read as JSON: ${fileFault(error)}`)
  }
  const schema = JSON.parse(readFileSync(join(SCHEMA_ROOT, 'output', 'decisions.json'), 'utf8'))
  const isValid = new Ajv2020().compile<{ decisions: Decision[] }>(schema)
  if (!isValid(content)) {
    const [{ instancePath = '', message = '' } = {}] = isValid.errors ?? []
    throw new Error(`${file} is not a file of decisions: ${instancePath || 'it'} ${message}`)
  }
  return distinct(sortedBy(content.decisions, ({ at }) => at).reverse(), targetOf)
}

export interface ImportPlan {
  readonly put: readonly Decision[]
  readonly undo: readonly string[]
  readonly unchanged: number
  /** The workspace's own, which are later than the file's. */
  readonly kept: readonly Decision[]
}

/** With `replace`, the workspace ends with the file's decisions and no others. */
export function planImport(own: readonly Decision[], given: readonly Decision[], replace: boolean): ImportPlan {
  const byTarget = new Map(own.map((decision) => [targetOf(decision), decision]))
  const plan = { put: [] as Decision[], unchanged: 0, kept: [] as Decision[] }
  for (const decision of given) {
    const rival = byTarget.get(targetOf(decision))
    byTarget.delete(targetOf(decision))
    // A file of version 1 says nothing of what its decisions were tied to since.
    if (canonicalJson(rival && !('about' in decision) ? withoutAbout(rival) : rival) === canonicalJson(decision))
      plan.unchanged++
    else if (rival && !replace && Date.parse(rival.at) > Date.parse(decision.at)) plan.kept.push(rival)
    else plan.put.push(decision)
  }
  return { ...plan, undo: replace ? [...byTarget.keys()] : [] }
}
