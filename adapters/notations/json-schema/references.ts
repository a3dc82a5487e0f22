import type { SchemaDraft } from '../shared/schema-draft.ts'
import { at, membersOf, type Tree } from '../shared/tree.ts'

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** The file that a `$ref` names by a relative path. Undefined for its own file, a URL or an absolute path. */
export function fileNamedBy(reference: string): string | undefined {
  const [file = ''] = reference.split('#')
  return file === '' || /^(?:[a-z][a-z\d+.-]*:|[/\\])/i.test(file) ? undefined : file
}

/** Some tools take in a description or a sample of code by `$ref`. */
const TO_TEXT = /^[^#]*\.(?!(?:ya?ml|json)(?:#|$))\w+(?:#|$)/i

/** Each `$ref` in a tree that may lead to a schema or a part of an API. With YAML's aliases, one list of children may stand in many places. */
export function referencesIn(root: Tree): Tree[] {
  const [lists, found] = [new Set([root.children]), [] as Tree[]]
  for (const list of lists) {
    for (const child of list) {
      if (child.key === '$ref' && child.kind === 'scalar' && !TO_TEXT.test(child.text)) found.push(child)
      else if (child.children.length > 0) lists.add(child.children)
    }
  }
  return found
}

/** The files that are read together. Nothing is ever fetched for a `$ref`. */
export interface Files {
  /** The root of the file that holds this value. */
  rootOf(tree: Tree): Tree
  /** The root of the file at this path from the one that holds the `$ref`. */
  open(path: string, reference: Tree): Tree | undefined
}

/** Follows `$ref`s. Without `files`, one to another file leads nowhere yet, and that is no fault. */
export class References {
  readonly #root: Tree
  readonly #draft: SchemaDraft
  readonly #files: Files | undefined
  readonly #members = new Map<Tree, ReadonlyMap<string, Tree>>()
  readonly #targets = new Map<Tree, Tree | undefined>()
  /** The schemas that have an `$id` or an `$anchor`, by the text that refers to them. */
  readonly #labelled = new Map<string, Tree>()

  constructor(root: Tree, draft: SchemaDraft, files?: Files) {
    this.#files = files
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

  #within(base: Tree | undefined, pointer: string): Tree | undefined {
    const [anchor, ...steps] = pointer.split('/')
    return anchor ? this.#labelled.get(`#${anchor}`) : steps.reduce((tree, step) => this.#step(tree, step), base)
  }

  #find(reference: Tree): Tree | undefined {
    const { text, span } = reference
    const [[file = '', pointer = ''], path] = [text.split('#'), fileNamedBy(text)]
    const own = this.#files?.rootOf(reference) ?? this.#root
    const base = file === '' ? own : (path && this.#files?.open(path, reference)) || this.#labelled.get(file)
    // A part is often written as if it stood in the main file.
    const found = this.#within(base, pointer) ?? (file === '' ? this.#within(this.#root, pointer) : undefined)
    if (base && !found) this.#draft.fault(`refers to "${text}", which is not in ${path ? 'that' : 'the'} file`, span)
    else if (!base && !path)
      this.#draft.warn(`refers to "${text}", which was not read: only a $ref to a relative path is followed`, span)
    else if (!base && this.#files)
      this.#draft.fault(`refers to "${text}", which is not among the files that were read from its source`, span)
    return base && found
  }

  /** What a `$ref` names. One that leads nowhere is reported once. */
  follow(reference: Tree): Tree | undefined {
    if (!this.#targets.has(reference)) this.#targets.set(reference, this.#find(reference))
    return this.#targets.get(reference)
  }

  /** What the `$ref` of this object names. */
  target(tree: Tree | undefined): Tree | undefined {
    const reference = at(tree, '$ref')
    return reference?.kind === 'scalar' ? this.follow(reference) : undefined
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
