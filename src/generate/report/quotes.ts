import type { Evidence } from '../../reconcile/model/model.ts'
import { counted } from '../../reconcile/model/wording.ts'
import { placeWords } from '../words/describe.ts'
import { type Content, type Html, html } from './html.ts'

/** What the report calls each document. */
export type NameOf = (uri: string) => string

const MAX_QUOTES = 8

const quote = (evidence: Evidence, nameOf: NameOf): Html =>
  html`<figure><blockquote>${evidence.quote}</blockquote><figcaption>${placeWords(nameOf(evidence.uri), evidence)} · <time>${evidence.loadedAt.slice(0, 10)}</time></figcaption></figure>`

/** The first `open` passages in view, and a few more behind a fold. */
export function quotes(evidence: readonly Evidence[], nameOf: NameOf, open = 1): Content {
  const folded = evidence.slice(open, MAX_QUOTES)
  const rest = evidence.length - MAX_QUOTES
  const label = counted(evidence.length - open, open > 0 ? 'more passage' : 'passage')
  return [
    evidence.slice(0, open).map((passage) => quote(passage, nameOf)),
    folded.length > 0 &&
      html`<details><summary>${label}</summary>${folded.map((passage) => quote(passage, nameOf))}${rest > 0 && html`<small>The other ${rest} are in provenance.json.</small>`}</details>`,
  ]
}
