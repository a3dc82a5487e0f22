// Settles every unit once, in memory, for documents that no workspace holds. A workspace runs the same stages over its
// database, for the dirty units alone.

import { append, sortedBy } from '../base/lists.ts'
import { fileDecision } from './decisions/route.ts'
import type { ClaimingDocument } from './documents/document.ts'
import { fileClaims } from './documents/file-claims.ts'
import { fileNames } from './documents/file-names.ts'
import type { Decision } from './model/decision.ts'
import type { Model } from './model/model.ts'
import { type RegisterDocument, wholeModel } from './model/requirements.ts'
import type { SettledEntry } from './model/settled.ts'
import { fileDomain, MODEL_STAGES, NAME_STAGES } from './stages.ts'
import type { Filing } from './units/filing.ts'
import { type InputRow, inputJson, inputsOf, rankOf, sortablePosition, sortableUri } from './units/rank.ts'
import type { Channel, Input, Output, Stage, Support, UnitContext } from './units/unit.ts'

type Row = InputRow & { documents: number }

class MemoryUnits implements UnitContext {
  readonly outputs: Output[] = []
  /** By channel, then by key. */
  readonly #rows = new Map<string, Map<string, Row[]>>()
  readonly #claims = new Map<string, Row[]>()
  readonly #support = new Map<string, Support[]>()
  readonly #entries = new Map<string, SettledEntry>()

  #add(channel: string, key: string, row: Row): Row {
    const units = this.#rows.get(channel) ?? new Map<string, Row[]>()
    this.#rows.set(channel, units)
    append(units, key, row)
    return row
  }

  /** Documents must be filed in the order of their URIs. */
  file({ uri, digest, loadedAt: date, statesDate }: ClaimingDocument, filing: Filing): void {
    for (const [key, { id, position, deliveries }] of filing.byKey) {
      const rank = rankOf(sortableUri(uri), sortablePosition(position))
      append(this.#support, key, { uri, id, rank, digest, date, statesDate })
      const rows =
        this.#claims.get(id) ??
        deliveries.map(({ channel, key: unit, json }) =>
          this.#add(channel, unit, { json: inputJson(key, json), id, rank, documents: 0 }),
        )
      this.#claims.set(id, rows)
      for (const row of rows) row.documents++
    }
  }

  read<T>({ name }: Channel<T>, key: string): Input<T>[] {
    return inputsOf(this.#rows.get(name)?.get(key) ?? [])
  }

  supportOf(key: string): readonly Support[] {
    return this.#support.get(key) ?? []
  }

  entryAt(path: string): SettledEntry | undefined {
    return this.#entries.get(path)
  }

  emit<T>({ name }: Channel<T>, key: string, value: T): void {
    this.#add(name, key, { json: inputJson('', JSON.stringify(value)), id: '', rank: '', documents: 0 })
  }

  put(given: Output): void {
    const output: Output = JSON.parse(JSON.stringify(given))
    this.outputs.push(output)
    if (output.kind === 'entry') this.#entries.set(output.entry.path, output.entry)
  }

  run(stages: readonly Stage[]): void {
    for (const { channel, settle, maxInputs = Number.POSITIVE_INFINITY } of stages)
      for (const [key, rows] of this.#rows.get(channel.name) ?? [])
        if (rows.length <= maxInputs) settle(this.read(channel as Channel<never>, key), this)
  }
}

/** Makes one model of the documents' claims and the reviewers' decisions. The order of either has no effect. */
export function reconcile(
  all: readonly ClaimingDocument[],
  domain: string,
  decisions: readonly Decision[] = [],
): Model {
  const [documents, units] = [sortedBy(all, ({ uri }) => uri), new MemoryUnits()]
  fileDomain(domain, units)
  for (const decision of decisions) fileDecision(decision, units)
  for (const document of documents) units.file(document, fileNames(document))
  units.run(NAME_STAGES)
  const citing = documents.map((document): RegisterDocument => {
    const { uri, loadedAt, passages } = document
    const { filing, cites, requirements } = fileClaims(document, units)
    units.file(document, filing)
    return {
      uri,
      cites,
      requirements,
      evidence: passages.map(({ quote, location }) => ({ uri, loadedAt, quote, location })),
    }
  })
  units.run(MODEL_STAGES)
  const { outputs } = units
  const settled = {
    domain: outputs.flatMap((output) => (output.kind === 'domain' ? output.domain : []))[0] ?? {
      name: domain,
      annotations: [],
    },
    entries: outputs.flatMap((output) => (output.kind === 'entry' ? output.entry : [])),
    conflicts: outputs.flatMap((output) => (output.kind === 'conflict' ? output.conflict : [])),
    decisions: outputs.flatMap((output) => (output.kind === 'decision' ? output.decision : [])),
    compared: outputs.reduce((sum, output) => sum + (output.kind === 'comparison' ? output.compared : 0), 0),
  }
  return wholeModel(settled, citing)
}
