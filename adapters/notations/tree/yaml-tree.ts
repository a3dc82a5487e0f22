import { isAlias, isMap, isScalar, isSeq, type Pair, type ParsedNode, parseAllDocuments } from 'yaml'
import type { Code, Warning } from '../../../src/document/document.ts'
import { checkLimit, type Limits } from '../../formats/limits.ts'
import type { Stated } from '../shared/field.ts'
import { lineAt } from '../shared/notation-file.ts'
import { membersOf, quotable, type Scalar, type Tree } from '../shared/tree.ts'

/** YAML would take a template that starts a value for a map, so its braces are hidden from the parser. */
const LEADING_TEMPLATE = /(?<=[:-] {1,20})\{\{(?= ?[\w.]+ ?\}\})/g
const HIDDEN_BRACES = '\ue000\ue000'
/** Examples leave things out so. */
const ELLIPSIS = /(?<=^ +)\.\.\.(?= *$)/gm
/** Text that was copied from a page has no-break spaces, which YAML does not take for indentation or after a colon. */
const ODD_SPACES = /[\u00a0\u2002-\u200a\u202f]/g
const ODD_STRUCTURE = /(?:^ *-?|^ *(?:- +)?[\w"'$/{}.-]+:)[\u00a0\u2002-\u200a\u202f]/m
/** With aliases, a short file can stand for a huge one. */
const MAX_REPEATED = 1_000_000

type Value = Pick<Tree, 'kind' | 'value' | 'text' | 'children'>

const NOTHING: Value = { kind: 'scalar', value: null, text: '', children: [] }

class Builder {
  readonly faults: Warning[] = []
  readonly #block: Code
  readonly #index: number
  readonly #limits: Limits
  readonly #anchors = new Map<string, { value: Value; size: number }>()
  #size = 0
  #repeated = 0

  constructor(block: Code, index: number, limits: Limits) {
    this.#block = block
    this.#index = index
    this.#limits = limits
  }

  fault(message: string, offset: number): void {
    if (this.faults.length === 0) this.faults.push({ message, line: lineAt(this.#block, offset) })
  }

  #comment(start: number, line: string): Stated<string> {
    const span = { block: this.#index, start: start + line.indexOf('#'), end: start + line.trimEnd().length }
    return { value: line.replace(/^\s*#+/, '').trim(), span }
  }

  /** A line that is indented further may be the end of a text, whatever it starts with. */
  #commentsAbove(offset: number): Stated<string>[] {
    const { text } = this.#block
    const comments: Stated<string>[] = []
    let end = offset
    while (text[end - 1] === ' ') end--
    const indent = offset - end
    while (end > 1 && text[end - 1] === '\n') {
      const start = text.lastIndexOf('\n', end - 2) + 1
      const line = text.slice(start, end - 1)
      if (!line.trimStart().startsWith('#') || line.indexOf('#') > indent) break
      comments.unshift(this.#comment(start, line))
      end = start
    }
    return comments
  }

  #remarkAfter(offset: number): Stated<string> | undefined {
    const pattern = /(:?)([ \t]+#.*)/y
    pattern.lastIndex = offset
    const [, colon = '', comment] = pattern.exec(this.#block.text) ?? []
    return comment ? this.#comment(offset + colon.length, comment) : undefined
  }

  #member({ key, value }: Pair<ParsedNode | null, ParsedNode | null>, depth: number): Tree[] {
    if (!key) return []
    const [start, keyEnd] = key.range
    const own = this.value(value, depth)
    const name = this.value(key, depth).text
    if (name === '<<') return own.kind === 'list' ? own.children.flatMap(membersOf) : [...own.children]
    const end = value && own.value !== null ? value.range[1] : keyEnd
    const span = quotable(this.#block.text, { block: this.#index, start, end })
    const isOneLine = isScalar(value) || (isAlias(value) ? true : Boolean(value?.flow))
    const remark = this.#remarkAfter(keyEnd) ?? (isOneLine ? this.#remarkAfter(end) : undefined)
    return [{ ...own, key: name, span, comments: this.#commentsAbove(start), remark }]
  }

  item(node: ParsedNode, depth: number): Tree {
    const [from, end] = node.range
    const start = Math.min(from, this.#block.text.length - 1)
    return { ...this.value(node, depth), key: '', span: quotable(this.#block.text, { block: this.#index, start, end }) }
  }

  #alias(name: string, offset: number): Value {
    const anchor = this.#anchors.get(name)
    this.#size += anchor?.size ?? 0
    this.#repeated += anchor?.size ?? 0
    if (anchor && this.#repeated <= MAX_REPEATED) return anchor.value
    this.fault(anchor ? 'its aliases repeat too much' : `the alias *${name} has no anchor before it`, offset)
    return NOTHING
  }

  #content(node: ParsedNode, depth: number): Value {
    if (isMap(node)) {
      // What is merged in with `<<` gives way to the map's own keys.
      const isMerge = ({ key }: (typeof node.items)[number]): boolean => isScalar(key) && key.source === '<<'
      const members = node.items.map((pair) => ({ isMerged: isMerge(pair), trees: this.#member(pair, depth) }))
      const own = members.flatMap(({ isMerged, trees }) => (isMerged ? [] : trees))
      const merged = members.flatMap(({ isMerged, trees }) => (isMerged ? trees : []))
      const children = [...merged.filter(({ key }) => !own.some((member) => member.key === key)), ...own]
      return { kind: 'map', text: '', children }
    }
    if (isSeq(node)) return { kind: 'list', text: '', children: node.items.map((item) => this.item(item, depth)) }
    if (!isScalar(node) || node.value === null) return NOTHING
    const text = node.source.replaceAll(HIDDEN_BRACES, '{{')
    const isWords = typeof node.value !== 'boolean' && !Number.isFinite(node.value)
    return { kind: 'scalar', value: isWords ? text : (node.value as Scalar), text, children: [] }
  }

  value(node: ParsedNode | null, depth: number): Value {
    checkLimit(this.#limits, 'nesting', depth)
    if (!node?.range) return NOTHING
    if (isAlias(node)) return this.#alias(node.source, node.range[0])
    const before = this.#size++
    const value = this.#content(node, depth + 1)
    if (node.anchor) this.#anchors.set(node.anchor, { value, size: this.#size - before })
    return value
  }
}

/** A tab that indents a line shows as one of several faults. */
function causeOf(message: string, text: string, offset: number): string {
  const hasTab = text[text.lastIndexOf('\n', offset) + 1] === '\t'
  return hasTab ? 'tabs are not allowed as indentation' : message.replace(/^\w/, (first) => first.toLowerCase())
}

/** The documents in a block of YAML as far as they can be made out, and its first fault. `index` is the block's. */
export function yamlTrees(block: Code, index: number, limits: Limits): { roots: Tree[]; fault?: Warning } {
  // The replacements keep every offset.
  const spaced = ODD_STRUCTURE.test(block.text) ? block.text.replace(ODD_SPACES, ' ') : block.text
  const text = spaced.replace(LEADING_TEMPLATE, HIDDEN_BRACES).replace(ELLIPSIS, '   ')
  const builder = new Builder(block, index, limits)
  const roots = Array.from(parseAllDocuments(text, { uniqueKeys: false, prettyErrors: false })).flatMap(
    ({ contents, errors }) => {
      for (const { message, pos } of errors) builder.fault(causeOf(message, text, pos[0]), pos[0])
      return contents ? [builder.item(contents, 0)] : []
    },
  )
  return { roots: roots.filter(({ value }) => value !== null), fault: builder.faults[0] }
}
