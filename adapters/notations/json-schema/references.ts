import type { SchemaDraft } from '../shared/schema-draft.ts'
import { at, membersOf, type Tree } from '../shared/tree.ts'

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Follows the `$ref`s of one file. Nothing outside it is ever fetched. */
export class References {
  readonly #root: Tree
  readonly #draft: SchemaDraft
  readonly #members = new Map<Tree, ReadonlyMap<string, Tree>>()
  readonly #targets = new Map<Tree, Tree | undefined>()
  /** The schemas that have an `$id` or an `$anchor`, by the text that refers to them. */
  readonly #labelled = new Map<string, Tree>()

  constructor(root: Tree, draft: SchemaDraft) {
    this.#root = root
    this.#draft = draft
    this.#label(root, new Set())
  }

  /** With YAML's aliases, one list of children may stand in many places. */
  #label(tree: Tree, seen: Set<Tree['children']>): void {
    if (seen.size === seen.add(tree.children).size) return
    for (const { key, text } of membersOf(tree)) {
      if (text && key === '$id') this.#labelled.set(text.replace(/#$/, ''), tree)
      if (text && key === '$anchor') this.#labelled.set(`#${text}`, tree)
    }
    for (const child of tree.children) this.#label(child, seen)
  }

  #step(tree: Tree | undefined, step: string): Tree | undefined {
    if (tree?.kind !== 'map') return tree?.children[Number(step)]
    const members = this.#members.get(tree) ?? new Map(tree.children.map((member) => [member.key, member]))
    this.#members.set(tree, members)
    return members.get(decoded(step).replaceAll('~1', '/').replaceAll('~0', '~'))
  }

  #find({ text, span }: Tree): Tree | undefined {
    const [file = '', pointer = ''] = text.split('#')
    const base = file === '' ? this.#root : this.#labelled.get(file)
    const [anchor, ...steps] = pointer.split('/')
    const found = anchor ? this.#labelled.get(`#${anchor}`) : steps.reduce((tree, step) => this.#step(tree, step), base)
    if (!base)
      this.#draft.warn(`refers to "${text}", which was not read: only a $ref within the file is followed`, span)
    else if (!found) this.#draft.fault(`refers to "${text}", which is not in the file`, span)
    return base && found
  }

  /** What the `$ref` of this object names. One that leads nowhere is reported once. */
  target(tree: Tree | undefined): Tree | undefined {
    const reference = at(tree, '$ref')
    if (reference?.kind !== 'scalar') return undefined
    if (!this.#targets.has(reference)) this.#targets.set(reference, this.#find(reference))
    return this.#targets.get(reference)
  }

  /** The object itself, or the one at the end of its references. */
  resolved(tree: Tree | undefined): Tree | undefined {
    const seen = new Set<Tree>()
    let last = tree
    for (let next = this.target(last); next && !seen.has(next); next = this.target(next)) {
      seen.add(next)
      last = next
    }
    return last
  }
}
