import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
  visit,
} from 'jsonc-parser'
import type { Code, Warning } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { checkLimit, DEFAULT_LIMITS, type Limits } from '../../formats/limits.ts'
import { lineAt, sourceText } from '../notation-file.ts'

/** The parser recurses, so this comes first. */
function checkNesting(text: string, limits: Limits): void {
  let depth = 0
  const enter = (): void => checkLimit(limits, 'nesting', ++depth)
  const leave = (): void => void depth--
  visit(text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave })
}

/** A JSON file that knows where each of its values stands. */
export class JsonFile {
  readonly value: unknown
  readonly root: Node
  /** The whole file. */
  readonly block: Code
  readonly warnings: Warning[]

  constructor(bytes: Uint8Array, limits: Limits = DEFAULT_LIMITS, { comments = false }: { comments?: boolean } = {}) {
    const { block, warnings } = sourceText(bytes, 'json')
    const { text } = block
    this.block = block
    this.warnings = warnings
    const errors: ParseError[] = []
    checkNesting(text, limits)
    const root = parseTree(text, errors, { disallowComments: !comments })
    const [fault] = errors
    if (fault || !root) {
      const cause = printParseErrorCode(fault?.error ?? 1).replace(/\B(?=[A-Z])/g, ' ')
      throw new DocumentError(
        `is not valid JSON (${cause.toLowerCase()} on line ${lineAt(this.block, fault?.offset ?? 0)})`,
      )
    }
    this.root = root
    this.value = comments ? getNodeValue(root) : JSON.parse(text)
  }

  /** The line of the value at a JSON pointer. */
  lineOf(pointer: string): number {
    const steps = pointer.split('/').slice(1)
    const path = steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step))
    return lineAt(this.block, findNodeAtLocation(this.root, path)?.offset ?? 0)
  }
}
