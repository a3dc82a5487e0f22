import type { Tree } from './tree.ts'

export type Kind = 'unit' | 'field' | 'model' | 'use case'

/** A whole file that a `$ref` may lead to or from: an API, a JSON Schema, or a part that says nothing by itself. */
export type FileKind = 'api' | 'schema' | 'part'

/** An entry of a Deepthought file, or all of a file with `$ref`s. What it means depends on other files. */
export interface Declaration {
  readonly kind: Kind | FileKind
  readonly id: string
  readonly entry: Tree
}

/** Under this path a chunk's evidence holds a passage for each span of its declarations. */
export const DECLARED = 'declarations'

/** The one declaration of a file that is joined to others by `$ref`s, and not by its folder. */
export const wholeFileIn = (declarations: readonly Declaration[] | undefined): Declaration | undefined =>
  declarations?.find(({ kind }) => kind === 'api' || kind === 'schema' || kind === 'part')

/** Keeps a passage for each value of a tree, since it is not yet known which will be cited. */
export function citeAll({ span, children }: Tree, draft: { cite(path: string, span: Tree['span']): void }): void {
  draft.cite(DECLARED, span)
  for (const child of children) citeAll(child, draft)
}
