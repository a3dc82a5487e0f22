import { entriesAt } from '../../adapters/store/browse-entries.ts'
import { entryAt, type FoundEntry } from '../../adapters/store/find-entries.ts'
import { idOf } from '../../adapters/store/model-parts.ts'
import type { Slice } from '../../adapters/store/paging.ts'
import { evidenceIn } from '../../adapters/store/read-evidence.ts'
import type { Db } from '../../adapters/store/store.ts'
import { groupBy } from '../../src/base/lists.ts'
import type { Attribute, AttributeType, Noun } from '../../src/dna/types.ts'
import { capitalised } from '../../src/generate/syntax/identifiers.ts'
import { writtenNumbers } from '../../src/generate/view/flowchart.ts'
import { attributeWords } from '../../src/generate/words/describe.ts'
import { decidedAt, notesAt } from '../../src/generate/words/notes.ts'
import { passageKey, slotOf, slotsOf } from '../../src/reconcile/model/evidence.ts'
import { attributeLabel, type Labels, verbLabel } from '../../src/reconcile/model/labels.ts'
import { type Annotation, type Conflict, type Evidence, isOpenConflict } from '../../src/reconcile/model/model.ts'
import { shown } from '../../src/reconcile/model/wording.ts'
import { Refusal } from '../use-cases/review.ts'
import { confirmationsByPath } from './confirmations.ts'
import { conflictsAbout, markedLinks, passageMarker } from './disputes.ts'
import { stepsInOrder } from './flow.ts'
import { pageOf, sliceOf } from './page.ts'
import { fieldWords, typeWords } from './plain-words.ts'
import type { Page } from './shapes/basics.ts'
import type { Fact, Source } from './shapes/model.ts'

/** A fact before its evidence is read. `slot` is where that lies, and `reference` what the fact points at. */
interface UncitedFact extends Pick<Fact, 'path' | 'section' | 'name' | 'words' | 'decided'> {
  /** Of an annotation. */
  readonly note?: Annotation<unknown>
  readonly slot: string
  readonly reference?: string
}

const MAX_PASSAGES = 50

export async function entryOrRefusal(db: Db, path: string): Promise<FoundEntry> {
  const entry = await entryAt(db, path)
  if (!entry) throw new Refusal('missing', `the model has no primitive at "${path}"`)
  return entry
}

function fieldSummary(attribute: Attribute, labels?: Labels): string {
  const words = attributeWords({ ...attribute, type: typeWords(attribute.type) as AttributeType }, labels)
  return [capitalised(words), attribute.description].filter(Boolean).join('. ')
}

/** The attributes, steps, changes and actions of a primitive. */
function membersOf(entry: FoundEntry): UncitedFact[] {
  const member = (section: Fact['section'], key: string, name: string, words = '', reference?: string): UncitedFact => {
    const path = `${entry.path}.${section}.${key}`
    return { path, slot: path, section, name: capitalised(name), words, reference, decided: decidedAt(entry, path) }
  }
  if (entry.collection === 'processes') {
    const steps = stepsInOrder(entry.primitive)
    const written = writtenNumbers(
      entry,
      steps.map(({ id }) => id),
    )
    const nameOf = (id: string, index: number): string =>
      `Step ${written.size > 0 ? (written.get(id) ?? '') : index + 1}`.trim()
    return steps.map(({ id, task, description }, index) =>
      member('steps', id, nameOf(id, index), description, `tasks.${task}`),
    )
  }
  if (entry.collection === 'operations')
    return (entry.primitive.changes ?? []).map(({ attribute, set }) =>
      member(
        'changes',
        attribute,
        fieldWords(attributeLabel(entry.primitive.target, attribute, entry.labels)),
        `Becomes ${shown(set)}`,
      ),
    )
  const { attributes = [], actions = [] } = entry.primitive as Noun
  return [
    ...attributes.map((one) =>
      member(
        'attributes',
        one.name,
        fieldWords(attributeLabel(entry.key, one.name, entry.labels)),
        fieldSummary(one, entry.labels),
        one.resource && `nouns.${one.resource}`,
      ),
    ),
    ...actions.map(({ name, description }) =>
      member(
        'actions',
        name,
        verbLabel(`${entry.key}.${name}`, entry.labels),
        description,
        `operations.${entry.key}.${name}`,
      ),
    ),
  ]
}

function uncitedFactsOf(entry: FoundEntry): UncitedFact[] {
  const notesOn = ({ path, section }: Pick<Fact, 'path' | 'section'>): UncitedFact[] =>
    notesAt(entry, path).map((note) => ({
      ...{ path, section, name: '' },
      words: note.words.replace(/^Stated type:/, 'Written as'),
      slot: slotOf(path, note),
      decided: [...note.decided],
      note,
    }))
  return [
    ...notesOn({ path: entry.path, section: 'about' }),
    ...membersOf(entry).flatMap((one) => [one, ...notesOn(one)]),
  ]
}

/** The topic of the conflicts that an annotation of each kind can be in. */
const TOPICS = new Map(
  Object.entries({ deadline: 'deadline', frequency: 'schedule', prohibited: 'access', exclusive: 'access' }),
)

const SETTABLE = new Map<string | undefined, Fact['settable']>([
  ['deadline', 'deadline'],
  ['frequency', 'schedule'],
])

/** An operation may have several deadlines and bans. The disputed one is that whose passage the conflict quotes. */
function isAbout({ path, topic, values }: Conflict, fact: UncitedFact, first: Evidence | undefined): boolean {
  if (!fact.note) return `${path}.`.startsWith(`${fact.path}.`)
  const isQuoted = !first || values.some(({ source }) => passageKey(source) === passageKey(first))
  return isQuoted && topic === (TOPICS.get(fact.note.kind) ?? fact.note.kind)
}

/** A page of what is known of a primitive, each fact with its first passage. */
export async function factsPage(db: Db, entry: FoundEntry, slice: Slice): Promise<Page<Fact>> {
  const page = sliceOf(uncitedFactsOf(entry), slice)
  const slots = page.items.map(({ slot }) => slot)
  const evidence = await evidenceIn(db, entry, slots, { limit: 1 })
  const references = page.items.flatMap(({ reference }) => reference ?? [])
  const targets = await entriesAt(db, references)
  const links = new Map((await markedLinks(db, [...targets.values()])).map((link) => [link.path, link]))
  const conflicts = await conflictsAbout(db, entry)
  const marked = await passageMarker(
    db,
    entry,
    conflicts,
    [...evidence.values()].flatMap((own) => own.evidence.slice(0, 1)),
  )
  const open = conflicts.filter(isOpenConflict)
  const confirmations = await confirmationsByPath(db)
  const items = page.items.map((uncited): Fact => {
    const { slot, reference = '', note, ...fact } = uncited
    const { evidence: [first] = [], passages = 0, documents = 0 } = evidence.get(slot) ?? {}
    const target = targets.get(reference)
    return {
      ...{ id: idOf(slot), ...fact, passages, documents },
      rejectable: slot === fact.path && fact.section !== 'changes',
      settable: SETTABLE.get(note?.kind),
      confirmed: note ? undefined : confirmations.get(fact.path),
      link: target && links.get(target.path),
      first: first && marked(first),
      conflicts: open.filter((conflict) => isAbout(conflict, uncited, first)).map(({ id }) => id),
    }
  })
  return { ...page, items }
}

/** A page of the documents behind a primitive, or behind one of its facts. */
export async function evidencePage(db: Db, entry: FoundEntry, slice: Slice, fact?: string): Promise<Page<Source>> {
  const slot = fact === undefined ? entry.path : slotsOf(entry).find((one) => idOf(one) === fact)
  if (slot === undefined) throw new Refusal('missing', `"${entry.path}" has no fact "${fact}"`)
  const { evidence = [], documents = 0 } = (await evidenceIn(db, entry, [slot], slice)).get(slot) ?? {}
  const marked = await passageMarker(db, entry, await conflictsAbout(db, entry), evidence)
  const items = Array.from(
    groupBy(evidence, ({ uri }) => uri),
    ([uri, own]) => ({ uri, total: own.length, passages: own.slice(0, MAX_PASSAGES).map(marked) }),
  )
  return pageOf({ items, total: documents }, slice)
}
