import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
  visit,
} from 'jsonc-parser'
import { isObject } from '../../../src/base/json.ts'
import type { Code, Warning } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { checkLimit, DEFAULT_LIMITS, type Limits } from '../../formats/limits.ts'
import { lineAt, sourceText } from '../shared/notation-file.ts'
import { unfenced } from './unfenced.ts'

/** The parser recurses, so this comes first. */
function checkNesting(text: string, limits: Limits): void {
  let depth = 0
  const enter = (): void => checkLimit(limits, 'nesting', ++depth)
  const leave = (): void => void depth--
  visit(text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave })
}

/** The parser's own words, but for the slips that people often make. */
function causeOf({ error, offset }: ParseError, text: string): string {
  const rest = text.slice(offset, offset + 10)
  const word = /^(?:NaN|-?Infinity|None|True|False)\b/.exec(rest)?.[0]
  if (word) return `${word} is no JSON value`
  if (/^\/[/*]/.test(rest)) return 'a comment'
  if (/^[}\]]/.test(rest) && text.slice(0, offset).trimEnd().endsWith(',')) return `a comma before the ${rest[0]}`
  return printParseErrorCode(error)
    .replace(/\B(?=[A-Z])/g, ' ')
    .toLowerCase()
}

/** A JSON file that knows where each of its values stands. */
export class JsonFile {
  readonly value: unknown
  readonly root: Node
  /** The whole file. */
  readonly block: Code
  readonly warnings: Warning[]
  readonly #nodes = new Map<unknown, Node>()

  /** A `lenient` file may have comments, trailing commas and a code fence around it. */
  constructor(bytes: Uint8Array, limits: Limits = DEFAULT_LIMITS, { lenient = false }: { lenient?: boolean } = {}) {
    const { block, warnings } = sourceText(bytes, 'json')
    const text = lenient ? unfenced(block.text) : block.text
    this.block = block
    this.warnings = warnings
    const errors: ParseError[] = []
    if (/^\s*(?:```|~~~)/.test(text))
      throw new DocumentError('is not valid JSON: it stands in a code fence; remove the fence')
    checkNesting(text, limits)
    const root = parseTree(text, errors, { disallowComments: !lenient, allowTrailingComma: lenient })
    const [fault] = errors
    if (fault || !root) {
      const cause = fault ? causeOf(fault, text) : 'invalid symbol'
      throw new DocumentError(`is not valid JSON (${cause} on line ${lineAt(this.block, fault?.offset ?? 0)})`)
    }
    this.root = root
    this.value = lenient ? getNodeValue(root) : JSON.parse(text)
    this.#index(this.value, root)
  }

  /** The syntax node of an object in `value`, wherever it has been moved since. */
  nodeOf(object: unknown): Node | undefined {
    return this.#nodes.get(object)
  }

  /** The line of the value at a JSON pointer, else of the nearest thing around it that the file has. */
  lineOf(pointer: string): number {
    let [value, node] = [this.value, this.root]
    for (const step of pointer.split('/').slice(1)) {
      const key = Array.isArray(value) ? Number(step) : step
      value = (value as Record<string, unknown> | undefined)?.[key]
      node = this.nodeOf(value) ?? findNodeAtLocation(node, [key]) ?? node
    }
    return lineAt(this.block, node.offset)
  }

  #index(value: unknown, node: Node | undefined): void {
    if (!node) return
    if (isObject(value)) this.#nodes.set(value, node)
    for (const [index, child] of (node.children ?? []).entries()) {
      if (Array.isArray(value)) this.#index(value[index], child)
      else if (isObject(value)) this.#index(value[child.children?.[0]?.value], child.children?.[1])
    }
  }
}
