import type { Tree } from './tree.ts'

export type Kind = 'unit' | 'field' | 'model' | 'use case'

/** One entry of a Deepthought file. What it means depends on the other files of its folder. */
export interface Declaration {
  readonly kind: Kind
  readonly id: string
  readonly entry: Tree
}

/** Under this path a chunk's evidence holds a passage for each span of its declarations. */
export const DECLARED = 'declarations'
