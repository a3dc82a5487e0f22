import mammoth from 'mammoth'

/** The part of mammoth's document model that is read here. mammoth does not type it. */
export interface Element {
  readonly type: string
  readonly children?: readonly Element[]
  readonly value?: string
  readonly styleName?: string | null
  readonly numbering?: { readonly isOrdered: boolean; readonly level: string } | null
  readonly isBold?: boolean
  readonly isStrikethrough?: boolean
  readonly colSpan?: number
  readonly rowSpan?: number
}

export interface Tree {
  readonly body: readonly Element[]
  /** The paragraphs of the footnotes and endnotes that the body refers to. */
  readonly notes: readonly Element[]
}

interface Root extends Element {
  readonly notes: { resolve(reference: Element): { body: Element[] } | null }
}

export function descendants(element: Element, type: string): Element[] {
  return (element.children ?? []).flatMap((child) => (child.type === type ? [child] : descendants(child, type)))
}

/** mammoth shows its tree only to a transform, on the way to HTML. An empty document goes on in its place. */
export async function treeOf(buffer: Buffer): Promise<Tree> {
  let tree: Tree = { body: [], notes: [] }
  const transformDocument = (root: Root): Root => {
    const notes = descendants(root, 'noteReference').flatMap((reference) => root.notes.resolve(reference)?.body ?? [])
    tree = { body: root.children ?? [], notes }
    return { ...root, children: [] }
  }
  await mammoth.convertToHtml({ buffer }, { transformDocument, includeEmbeddedStyleMap: false })
  return tree
}
