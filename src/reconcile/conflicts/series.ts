// Finds the documents that are versions of one, and which of them is the latest.

import { distinct, sortedBy } from '../../base/lists.ts'
import { resemblance } from '../../claims/version.ts'
import { RULING } from '../inputs/decision-inputs.ts'
import { OUTDATED, SERIES, SERIES_OFFER, VERSION, type Version } from '../inputs/version-inputs.ts'
import { conflictId } from '../model/decision.ts'
import { documentNames } from '../model/document-names.ts'
import { channel, componentOf, stage, valuesIn } from '../units/unit.ts'

/** By the URI of either. */
const PAIR = channel<{ readonly own: Version; readonly other: Version }>('version-pair')

/** A name that more documents have than this, such as "README", says nothing of them. */
const MAX_NAMESAKES = 20

/** How alike two texts must be: with one title, with only their files named alike, and where one is marked as out of date. */
const MIN_RESEMBLANCE = { title: 0.4, file: 0.6, marked: 0.15 }

/** Shorter texts are alike by chance. */
const MIN_SKETCH = 16

const follows = (later: Version, earlier: Version): boolean =>
  later.names.some((name) => name === earlier.successor) || earlier.names.some((name) => name === later.predecessor)

function areVersions(a: Version, b: Version): boolean {
  if (a.digest === b.digest || a.countries.join() !== b.countries.join()) return false
  if (follows(a, b) || follows(b, a)) return true
  const shared = a.names.filter((name) => name && b.names.includes(name)).length
  if (shared === 0) return false
  const alike = resemblance(a.sketch, b.sketch)
  if (a.isMarked || b.isMarked) return alike >= MIN_RESEMBLANCE.marked
  const least = a.names[0] === b.names[0] ? MIN_RESEMBLANCE.title : MIN_RESEMBLANCE.file
  return alike >= least && Math.min(a.sketch.length, b.sketch.length) >= MIN_SKETCH
}

export const pairVersions = stage(
  VERSION,
  (inputs, context) => {
    const all = valuesIn(inputs)
    for (const own of all)
      for (const other of all) if (own !== other && areVersions(own, other)) context.emit(PAIR, own.uri, { own, other })
  },
  MAX_NAMESAKES,
)

const numberOf = ({ number = [] }: Version): string => number.map((part) => String(part).padStart(9, '0')).join('.')

/** Each gives a text that sorts later for a later version, or nothing where it cannot tell. The surest comes first. */
const SIGNS: readonly [reason: string, (one: Version, all: readonly Version[]) => string | undefined][] = [
  ['superseded', ({ isMarked }) => (isMarked === 'says' ? '0' : '1')],
  ['archived', ({ isMarked }) => (isMarked ? '0' : '1')],
  [
    'replaces',
    (one, all) => (all.some((other) => other !== one && follows(other, one) && !follows(one, other)) ? '0' : '1'),
  ],
  ['version-number', (one) => (one.number ? numberOf(one) : undefined)],
  ['stated-date', ({ date, statesDate }) => (statesDate ? date : undefined)],
  ['modified', ({ date }) => date],
]

/** The latest first. `reason` is the sign that tells it from the next. */
function inOrder(all: readonly Version[]): { versions: Version[]; reason: string } {
  const signs = SIGNS.filter(([, signOf]) => all.every((one) => signOf(one, all) !== undefined))
  const versions = sortedBy(all, (one) =>
    [...signs.map(([, signOf]) => signOf(one, all)), one.uri].join('\n'),
  ).reverse()
  const [latest, next] = versions as [Version, Version]
  return {
    versions,
    reason: signs.find(([, signOf]) => signOf(latest, all) !== signOf(next, all))?.[0] ?? 'stable-order',
  }
}

export const groupVersions = stage(PAIR, (inputs, context) => {
  const start = inputs[0]?.value.own.uri ?? ''
  const pairsAt = (uri: string): { own: Version; other: Version }[] => valuesIn(context.read(PAIR, uri))
  const reached = componentOf(
    start,
    (uri) => pairsAt(uri).map(({ other }) => other.uri),
    (uri) => uri < start,
  )
  if (!reached) return
  const { versions, reason } = inOrder(
    distinct(
      [...reached].flatMap(pairsAt).map(({ own }) => own),
      ({ uri }) => uri,
    ),
  )
  const uris = versions.map(({ uri }) => uri)
  const names = documentNames(uris).map(([, name]) => name)
  const isNamedAlike = versions.every(({ names: [, file] }) => file && file === versions[0]?.names[1])
  const series = {
    id: conflictId(`versions ${names.sort()} ${versions.map(({ names }) => names[0]).sort()}`),
    uris,
    reason,
    isSure: isNamedAlike || !['modified', 'stable-order'].includes(reason),
  }
  context.emit(SERIES_OFFER, series.id, { kind: 'series', series })
  if (context.read(RULING, series.id).length > 0) return
  for (const uri of uris) context.emit(SERIES, uri, series)
  // Where only dates tell them apart, the usual recommendation does that too.
  if (reason === 'replaces' || reason === 'version-number')
    for (const uri of uris.slice(1)) context.emit(OUTDATED, '', uri)
})
