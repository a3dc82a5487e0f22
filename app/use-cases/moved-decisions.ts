// Some decisions know a document by the name of its source's folder. They follow when that is renamed in a move.

import { documentCorrectionsOf } from '../../adapters/store/decisions.ts'
import { knownDocuments } from '../../adapters/store/known-documents.ts'
import { documentsListedBy } from '../../adapters/store/sources.ts'
import type { Db } from '../../adapters/store/store.ts'
import { type KnownDocument, matcherOf } from '../../src/reconcile/decisions/assign.ts'
import type { DocumentCorrection, Exclusion } from '../../src/reconcile/model/correction.ts'
import { type Anchor, targetOf } from '../../src/reconcile/model/decision.ts'
import { fileNameOf } from '../../src/reconcile/model/wording.ts'
import { exactPattern } from './corrections/on-documents.ts'

interface Renaming {
  readonly old: string
  readonly name: string
  /** The documents of the source, and all others. */
  readonly moving: readonly KnownDocument[]
  readonly staying: readonly KnownDocument[]
}

export interface MovedDecisions {
  readonly put: readonly DocumentCorrection[]
  readonly undo: readonly string[]
}

const NONE: MovedDecisions = { put: [], undo: [] }

/** `docs/draft.md` becomes `papers/draft.md`. The old pattern stays too if it still keeps something out. */
function movedExclusion(exclusion: Exclusion, { old, name, moving, staying }: Renaming): MovedDecisions {
  const matches = matcherOf(exclusion.path)
  const stillMatches = ({ listings }: KnownDocument): boolean =>
    matches({ listings: listings.map((one) => (one.source === old ? { ...one, source: name } : one)) })
  if (moving.filter(matches).every(stillMatches)) return NONE
  const path = exclusion.path.replace(/^\/?[^/]+/, () => exactPattern(name))
  const isNeeded = staying.some(matches) || moving.some(stillMatches)
  return { put: [{ ...exclusion, path }], undo: isNeeded ? [] : [targetOf(exclusion)] }
}

function movedCorrection(correction: DocumentCorrection, renaming: Renaming): MovedDecisions {
  if (correction.action === 'exclude') return movedExclusion(correction, renaming)
  if (correction.action === 'add') return NONE
  const { old, name, moving, staying } = renaming
  function moved(anchor: Anchor): Anchor {
    const isThere = ({ file, folder }: KnownDocument): boolean => file === anchor.file && folder === anchor.folder
    const isAtTop = (one: KnownDocument): boolean => isThere(one) && one.listings.some((at) => at.name === one.file)
    return anchor.folder === old && moving.some(isAtTop) && !staying.some(isThere)
      ? { ...anchor, folder: name }
      : anchor
  }
  const versions = [moved(correction.versions[0]), moved(correction.versions[1])] as const
  if (versions.every((anchor, at) => anchor === correction.versions[at])) return NONE
  const followed = { ...correction, versions }
  return { put: [followed], undo: targetOf(followed) === targetOf(correction) ? [] : [targetOf(correction)] }
}

/** What to amend once the source at `from` is at `to`. Ask before it has moved. */
export async function movedDecisions(db: Db, from: string, to: string): Promise<MovedDecisions> {
  const [old, name] = [fileNameOf(from), fileNameOf(to)]
  const corrections = old === name ? [] : await documentCorrectionsOf(db)
  if (corrections.length === 0) return NONE
  const listed = new Set((await documentsListedBy(db, from)).map(({ uri }) => uri))
  const all = await knownDocuments(db)
  const [moving, staying] = [all.filter(({ uri }) => listed.has(uri)), all.filter(({ uri }) => !listed.has(uri))]
  const changes = corrections.map((correction) => movedCorrection(correction, { old, name, moving, staying }))
  return { put: changes.flatMap(({ put }) => put), undo: changes.flatMap(({ undo }) => undo) }
}
