// A "tick" is the number of a write transaction. Ticks only grow, so they order events without any clock.
// Flags are 0 or 1, JSON is text, and times are milliseconds since 1970, so that SQLite and PostgreSQL agree.

import type { InputRow } from '../../src/reconcile/units/rank.ts'

/** The one row that every write locks. */
export interface WorkspaceRow {
  id: string
  tick: number
  domain: string
  extractor: string
  /** The version that settled the units. Another settles them all afresh. */
  reconciler: string
  /** The tick at which an input of the model last changed, and the latest such tick that the model reflects. */
  changed: number
  merged: number
  changed_at: number
  /** The tick at which a model was last saved. A decision saves one too. */
  saved: number
  /** Since when the model has been behind. */
  behind_since: number | null
  /** Why the inputs as of `changed` could not be merged. */
  merge_error: string | null
  schedule: string | null
  time_zone: string | null
  scheduled_at: number
  /** All that the language model has ever been used for. */
  used_calls: number
  used_input: number
  used_output: number
  /** The tokens that this run may use, and those that had been used when it began. */
  token_budget: number | null
  budget_from: number
  /** Why no document is read until the next run. */
  halt: string | null
  halted_for_budget: number
}

/** A call to the language model that is under way, or recent enough to count against a rate. */
export interface CallRow {
  id: string
  key: string
  tokens: number
  started_at: number
  held_until: number
}

/** What one model said of a possible contradiction, or why it said nothing in this run. `key` stands for the passages. */
export interface VerdictRow {
  model: string
  key: string
  /** When it was saved. A merge takes in those since the last. */
  tick: number
  json: string | null
  warning: string | null
}

export interface SourceRow {
  uri: string
  /** The tick of the last request for a scan, and of the last request that a scan has met. */
  wanted: number
  scanned: number
  /** Whether the wanted scan should have every document's content checked. */
  verify: number
  /** How long a changed file must stay as it is before it is read. */
  settle_ms: number
  failures: number
  due_at: number
  scanned_at: number | null
  /** Files that its ignore files left out at the last scan. */
  ignored: number
  error: string | null
}

export type DocumentState = 'new' | 'ingested' | 'failed' | 'skipped'

export interface DocumentRow {
  uri: string
  fingerprint: string
  modified: string
  recipe: string
  /** The tick at which it last became pending. A job for another generation is stale. */
  generation: number
  pending: number
  due_at: number
  settle_ms: number
  attempts: number
  /** How its last job ended. */
  state: DocumentState
  error: string | null
  /** The key of the content that was last judged, for good or ill. Null after a fault that may pass. */
  tried_key: string | null
  /** Its last good chunk, and the date that goes with it. */
  chunk_key: string | null
  loaded_at: string | null
}

/** What a ZIP or a message held when its source last opened it. */
export interface ArchiveRow {
  source: string
  uri: string
  /** Its fingerprint then, and the version and limits that it was opened with. */
  stamp: string
  json: string
}

export interface ChunkRow {
  key: string
  recipe: string
  /** Their digest. */
  passages: string
  title: string
  date: string | null
  warnings: string
  /** Its claims, or the DNA that 0.1.0 made of it. */
  chunk: string
  /** Null where 0.1.0 read it. */
  register: string | null

  /** Kept so that a quote can be shown in its place after the file has changed. */
  document: string
}

/** One version of a part of the model. It is in the revisions from `since` up to, but not including, `until`. */
export interface PartRow {
  id: string
  since: number
  until: number | null
  /** `domain`, a collection, `conflict`, `suggestion`, `resolved`, `decision`, `document`, `register` or `comparison`. */
  kind: string
  json: string
  /** A document's: the digest of its passages, and its `Cites`. */
  passages: string | null
  cites: string | null
}

/** A part of the current model. */
export interface HeadRow extends Pick<PartRow, 'id' | 'since' | 'kind'> {
  /** Lists are in this order. */
  sort: string
  /** Hashes: of what makes a revision when it changes, and of all that is stored. */
  content_hash: string
  digest: string
  /** A primitive's: how many documents stand behind it. A register's or a comparison's: how many requirements. */
  documents: number
}

/** One input of one unit: a distinct claim with the number of documents that make it, or what another unit worked out. */
export interface ClaimRow extends InputRow {
  unit: string
  /** The id of the key under which its documents file it. */
  evidence: string
}

/** What one document has under one key. `key` is that key's id, and `document` the sortable form of its URI. */
export interface EvidenceRow {
  key: string
  document: string
  /** The claim's id and its sortable position. Empty where the document only cites. */
  claim: string
  position: string
  /** How many. The document's part says which. */
  passages: number
}

/** What decides the weight of a document's vote. */
export interface VoterRow {
  document: string
  digest: string
  date: string
  states_date: number
}

/** One passage of the current model. Lists have `|` around each item, and `words` is what `searchText` gives. */
export interface PassageRow {
  /** The sortable form of its URI. */
  document: string
  passage: number
  /** Its place among the document's requirements. Other passages come after those. */
  position: number
  /** A requirement's. */
  id: string | null
  force: string | null
  modelled: number
  kinds: string
  actors: string
  paths: string
  words: string
}

export interface RevisionRow {
  id: number
  created_at: number
  summary: string
}

export interface Tables {
  schema_version: { version: number }
  workspace: WorkspaceRow
  sources: SourceRow
  /** Sources may overlap. A document stays while any of them lists it. */
  listings: { source: string; document: string }
  documents: DocumentRow
  archives: ArchiveRow
  chunks: ChunkRow
  passages: { digest: string; json: string }
  decisions: { target: string; json: string }
  /** The documents that have changed since the last merge, each with a chunk that it no longer has. */
  changes: { uri: string; chunk_key: string | null }
  claims: ClaimRow
  evidence: EvidenceRow
  voters: VoterRow
  /** What each unit and each document last read, filed and put in the model. */
  units: { id: string; json: string }
  /** The same reads by what was read, so that a change finds the units that it leaves dirty. */
  reads: { source: string; reader: string }
  parts: PartRow
  heads: HeadRow
  /** The current parts that refer to a primitive. `target` is the `idOf` its `referenceTo`. */
  links: { target: string; kind: string; sort: string; part: string }
  /** What finds a part: the names and aliases of it and of all inside it, each as `searchKey` gives it. */
  names: { name: string; part: string }
  /** `part` is the id of the document's register. */
  passage_index: PassageRow & { part: string }
  revisions: RevisionRow
  /** The browsers that are signed in, each by a hash of its cookie and the token. */
  sessions: { id: string; expires_at: number }
  /** Corrections that wait for a person, and the latest that were dismissed. */
  proposals: { id: string; tick: number; dismissed: number; json: string }
  calls: CallRow
  verdicts: VerdictRow
  /** The language model's replies, by a hash of all that it was sent. */
  answers: { key: string; answer: string; usable: number }
}
