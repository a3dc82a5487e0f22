// What can be corrected at a path.

import type { Collection } from '../../../src/dna/collections.ts'
import { isNounCollection } from '../../../src/dna/collections.ts'
import type { Setting } from '../../../src/reconcile/model/correction.ts'

export type Aspect = 'rename' | 'join' | 'actor' | 'kind' | Setting['field']

export const ASPECT_WORDS: Record<Aspect, string> = {
  actor: 'Who does it',
  rename: 'Name',
  join: 'Join',
  kind: 'Kind',
  type: 'Type',
  required: 'Required',
  values: 'Values',
  deadline: 'Deadline',
  schedule: 'Schedule',
  description: 'Description',
}

export interface Place {
  /** The path of the primitive. */
  readonly owner: string
  readonly collection: Collection
  /** Of a field, an action or a step: its list, and its name in that. */
  readonly list?: string
  readonly key?: string
}

export function placeOf(path: string): Place {
  const [, owner = path, list, key] = /^(.+?\..+?)\.(attributes|actions|steps|changes)\.(.+)$/.exec(path) ?? []
  return { owner, collection: path.slice(0, path.indexOf('.')) as Collection, list, key }
}

/** The most usual first. */
export function aspectsAt(path: string): readonly Aspect[] {
  const { collection, list } = placeOf(path)
  if (list === 'attributes') return ['rename', 'type', 'required', 'values', 'description', 'join']
  if (list === 'steps') return ['actor', 'deadline', 'schedule', 'description']
  if (list === 'changes') return []
  if (list === 'actions' || collection === 'operations')
    return ['rename', 'join', 'deadline', 'schedule', 'description']
  if (collection === 'tasks') return ['actor', 'rename', 'deadline', 'schedule', 'description']
  if (collection === 'processes') return ['rename', 'description']
  if (collection === 'rules' && path.endsWith('|access')) return ['actor', 'description']
  if (collection === 'triggers') return ['schedule', 'description']
  return isNounCollection(collection) ? ['rename', 'join', 'kind', 'description'] : ['description']
}
