import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { Validator } from '@seriousme/openapi-schema-validator'
import { Ajv2020 } from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { chromium } from 'playwright-core'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { onTestFinished } from 'vitest'
import { root, tempFolder } from './folders.ts'
import { programs } from './servers.ts'

/** What the compiler has against the files. */
export function compilerErrors(files, options = {}) {
  const compilerOptions = { strict: true, noEmit: true, types: [], lib: ['es2023'], module: 'preserve', ...options }
  const cwd = tempFolder({ ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) })
  const { stdout, stderr, status } = spawnSync(join(root, 'node_modules/.bin/tsc'), { cwd, encoding: 'utf8' })
  return status === 0 ? '' : `${stdout}${stderr}exit ${status}`
}

/** A strict validator for each definition of a JSON Schema, by name. */
export function validatorsOf(text) {
  const schema = JSON.parse(text)
  const ajv = addFormats(new Ajv2020({ strict: true, ownProperties: true })).addSchema(schema, 'model')
  return Object.fromEntries(Object.keys(schema.$defs).map((name) => [name, ajv.getSchema(`model#/$defs/${name}`)]))
}

export async function openapiErrors(text) {
  const validator = new Validator()
  const { errors } = await validator.validate(JSON.parse(text))
  if (errors) return errors
  validator.resolveRefs()
  const ids = Array.from(text.matchAll(/^ *"operationId": (".*")/gm), ([, id]) => id).sort()
  return ids.filter((id, index) => id === ids[index - 1]).map((id) => `${id} is used twice`)
}

export function markdownNodes(text) {
  const all = (node) => [node, ...(node.children ?? []).flatMap(all)]
  return all(unified().use(remarkParse).use(remarkGfm).parse(text))
}

/** The text that Mermaid shows for each diagram in the Markdown. It throws on one that it cannot draw. */
export async function drawn(markdown) {
  const sources = markdownNodes(markdown).flatMap(({ lang, value }) => (lang === 'mermaid' ? value : []))
  const browser = await chromium.launch({ executablePath: programs.chromium })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.addScriptTag({ path: join(root, 'node_modules/mermaid/dist/mermaid.min.js') })
  return page.evaluate(async (all) => {
    const texts = []
    for (const [index, source] of all.entries()) {
      const { config } = await mermaid.parse(source)
      if (Object.keys(config).length > 0) throw new Error(`A diagram sets ${JSON.stringify(config)}`)
      document.body.innerHTML = (await mermaid.render(`d${index}`, source)).svg
      const labels = Array.from(document.querySelectorAll('foreignObject, text'), ({ textContent }) => textContent)
      if (labels.some((text) => text.includes('Maximum text size'))) throw new Error('A diagram is too long')
      texts.push(labels.filter(Boolean))
    }
    return texts
  }, sources)
}
