import type { Node } from 'jsonc-parser'
import { DocumentError } from '../../../src/document/document-error.ts'
import { type NotationFile, type SourceText, sourceText } from '../shared/notation-file.ts'
import { quotable, type Tree } from '../shared/tree.ts'
import { JsonFile } from './json-file.ts'
import { unfenced } from './unfenced.ts'
import { yamlTrees } from './yaml-tree.ts'

export interface TreeFile extends SourceText {
  /** One for each YAML document. */
  readonly roots: readonly Tree[]
}

function jsonTree(outer: Node, text: string): Tree {
  const [name, node = outer] = outer.type === 'property' ? (outer.children ?? []) : []
  const kind = node.type === 'object' ? 'map' : node.type === 'array' ? 'list' : 'scalar'
  return {
    kind,
    key: name?.value ?? '',
    value: node.value,
    text: String(node.value ?? ''),
    children: node.children?.map((child) => jsonTree(child, text)) ?? [],
    span: quotable(text, { block: 0, start: outer.offset, end: outer.offset + outer.length }),
  }
}

function parse({ type, bytes, limits }: NotationFile): TreeFile {
  if (type === '.json') {
    const { root, block, warnings } = new JsonFile(bytes, limits, { lenient: true })
    return { block, warnings, roots: [jsonTree(root, block.text)] }
  }
  const source = sourceText(bytes, 'yaml')
  const { roots, fault } = yamlTrees({ ...source.block, text: unfenced(source.block.text) }, 0, limits)
  if (!fault) return { ...source, roots }
  // A Helm chart or a Jinja file is not meant to be YAML until it is rendered.
  const unsupported = /^\s*\{[{%]/m.test(source.block.text)
  throw new DocumentError(`is not valid YAML (line ${fault.line}: ${fault.message})`, { unsupported })
}

const parsed = new WeakMap<NotationFile, TreeFile>()

/** A JSON or YAML file, which is parsed once however many notations look at it. */
export function treeFileOf(file: NotationFile): TreeFile {
  const tree = parsed.get(file) ?? parse(file)
  parsed.set(file, tree)
  return tree
}
