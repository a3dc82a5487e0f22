import { distinct } from '../../base/lists.ts'
import type { Noun, Process } from '../../dna/types.ts'
import { passageKey } from '../../reconcile/model/evidence.ts'
import { attributeLabel, verbLabel } from '../../reconcile/model/labels.ts'
import type { Entry, Evidence } from '../../reconcile/model/model.ts'
import { listed } from '../../reconcile/model/wording.ts'
import { attributeWords, titleOf } from '../words/describe.ts'
import { decidedAt, isRoutine, noteLines, notesAt, notesOf, noteWords } from '../words/notes.ts'
import { type Content, type Html, html } from './html.ts'
import { type NameOf, quotes } from './quotes.ts'

export interface Links {
  readonly nameOf: NameOf
  /** The open conflicts about the object at a path, in words. */
  readonly disputesAt: (path: string) => readonly string[]
  readonly entryAt: (path: string) => Entry | undefined
  readonly hasCard: (entry: Entry) => boolean
}

const anchorOf = (path: string): string => path.replace(/[^\w.-]/g, (mark) => `~${mark.charCodeAt(0).toString(16)}`)

function link(path: string, words: string | undefined, { entryAt, hasCard }: Links): Content {
  const entry = entryAt(path)
  const text = words ?? (entry ? titleOf(entry) : path)
  return entry && hasCard(entry) ? html`<a href="#${anchorOf(path)}">${text}</a>` : text
}

/** The passages behind a path, and behind its annotations. Routines show their own. */
function evidenceAt({ provenance, annotations }: Entry, path: string): Evidence[] {
  return distinct(
    [...(provenance[path] ?? []), ...(annotations[path] ?? []).flatMap((one) => (isRoutine(one) ? [] : one.evidence))],
    passageKey,
  )
}

const disputes = (path: string, { disputesAt }: Links): Content =>
  disputesAt(path).map((words) => html`<p class="fault">${words}</p>`)

function attributes(entry: Entry, links: Links): Content {
  const rows = ((entry.primitive as Noun).attributes ?? []).map((attribute) => {
    const path = `${entry.path}.attributes.${attribute.name}`
    const notes = [attribute.description, ...noteLines(entry, path)].filter(Boolean)
    return html`<tr><th scope="row">${attributeLabel(entry.key, attribute.name, entry.labels)}</th><td>${attributeWords(attribute, entry.labels)}${notes.map((note) => html`<br><small>${note}</small>`)}${disputes(path, links)}${quotes(evidenceAt(entry, path), links.nameOf, 0)}</td></tr>`
  })
  return rows.length > 0 && html`<table>${rows}</table>`
}

function actions({ key, primitive, labels }: Entry, links: Links): Content {
  const all = ((primitive as Noun).actions ?? []).map(({ name }, index) => [
    index > 0 && ', ',
    link(`operations.${key}.${name}`, verbLabel(`${key}.${name}`, labels), links),
  ])
  return all.length > 0 && html`<p><span class="soft">Actions:</span> ${all}</p>`
}

function steps(entry: Entry, process: Process, links: Links): Html {
  const numbers = new Map(process.steps.map(({ id }, index) => [id, index + 1]))
  const items = process.steps.map(({ id, task, depends_on = [] }, index) => {
    const after = depends_on.map((before) => String(numbers.get(before) ?? before))
    const order =
      after.join() === (index === 0 ? '' : String(index))
        ? ''
        : after.length > 0
          ? `after ${listed(after, 'and')}`
          : 'from the start'
    return html`<li>${link(`tasks.${task}`, undefined, links)} <small>${order}</small>${decidedAt(entry, `${entry.path}.steps.${id}`).map((words) => html`<br><small>${words}</small>`)}${quotes(evidenceAt(entry, `${entry.path}.steps.${id}`), links.nameOf)}</li>`
  })
  return html`<ol>${items}</ol>`
}

/** The views, triggers and procedures that touch a table, each with its text behind a fold. */
const routines = (entry: Entry, links: Links): Content =>
  notesAt(entry)
    .filter(isRoutine)
    .map(
      (note) =>
        html`<details class="routine"><summary>${noteWords(note)}</summary>${quotes(note.evidence, links.nameOf, note.evidence.length)}</details>`,
    )

export function entryCard(entry: Entry, links: Links): Html {
  const folded = new Set(notesAt(entry).filter(isRoutine).map(noteWords))
  const notes = notesOf(entry).filter((note) => !folded.has(note))
  const parts =
    entry.collection === 'processes'
      ? steps(entry, entry.primitive, links)
      : [actions(entry, links), attributes(entry, links)]
  return html`<article id="${anchorOf(entry.path)}"><header><h3>${titleOf(entry)}</h3><code>${entry.path}</code></header>${disputes(entry.path, links)}${notes.map((note) => html`<p>${note}</p>`)}${parts}${routines(entry, links)}${quotes(evidenceAt(entry, entry.path), links.nameOf, entry.collection === 'processes' ? 0 : 1)}</article>\n`
}
