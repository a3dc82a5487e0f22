import type { Document } from '../../../src/document/document.ts'
import type { Limits } from '../../formats/limits.ts'
import { drafted, type NotationFile, type NotationReading } from '../shared/notation-file.ts'
import { SchemaDraft } from '../shared/schema-draft.ts'
import type { Tree } from '../shared/tree.ts'
import { treeFileOf } from '../tree/tree-file.ts'
import { yamlTrees } from '../tree/yaml-tree.ts'
import { isDnaYaml } from './recognise.ts'

const FENCE_LANGUAGES = /^(?:ya?ml|dna|dna-yaml|)$/i

export async function readDnaYaml(file: NotationFile): Promise<NotationReading | undefined> {
  const source = treeFileOf(file)
  if (!source.roots.some(isDnaYaml)) return undefined
  // It needs the lexicon, which takes a while to load.
  const { addSpecification } = await import('./specification.ts')
  return drafted(source, (draft) => addSpecification(source.roots, draft))
}

/** The DNA YAML in a document's code blocks. Undefined if there is none. */
export async function readFences(document: Document, limits: Limits): Promise<NotationReading | undefined> {
  const draft = new SchemaDraft(document)
  const roots: Tree[] = []
  for (const [index, block] of document.blocks.entries()) {
    if (block.kind !== 'code' || !FENCE_LANGUAGES.test(block.language ?? '') || !/^\p{Lu}.*:/mu.test(block.text))
      continue
    const { roots: own, fault } = yamlTrees(block, index, limits)
    if (!own.some(isDnaYaml) && !/^DNA:/m.test(block.text)) continue
    if (!fault) roots.push(...own)
    else draft.faults.push({ ...fault, message: `has a code block that is not valid YAML (${fault.message})` })
  }
  if (roots.length + draft.faults.length === 0) return undefined
  draft.warnings.push(...draft.faults)
  ;(await import('./specification.ts')).addSpecification(roots, draft)
  return { reading: document, chunk: draft.finish(), faults: draft.faults }
}
