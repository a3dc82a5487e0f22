import { markdownText } from '../syntax/markdown-text.ts'
import { type Commentary, fewOf, type Remarks } from '../view/commentary.ts'
import type { CitedSentence } from '../view/operations.ts'
import { withDecided } from '../words/decided-words.ts'

/** The items are Markdown already. No items give no block. */
export const bullets = (items: readonly string[]): string[] =>
  items.length > 0 ? [items.map((item) => `- ${item}`).join('\n')] : []

const quotation = (sources: readonly string[]): string[] =>
  sources.length > 0 ? [sources.map((source) => `> ${markdownText(source)}`).join('\n>\n')] : []

/** "Done by Teller *(sop.md, line 3)*" */
export function citedWords({ words, evidence, decided = [] }: CitedSentence, commentary: Commentary): string {
  const places = [...new Set(fewOf(evidence).map((passage) => commentary.place(passage)))]
  const cited = markdownText(words) + (places.length > 0 ? ` *(${markdownText(places.join('; '))})*` : '')
  return withDecided(cited, decided.map(markdownText))
}

/** The heading of an entry, what is said of it, and its passages. `facts` are Markdown already. */
export function opening(heading: string, { description, notes, sources }: Remarks, facts: string[] = []): string[] {
  return [
    heading,
    ...(description ? [markdownText(description)] : []),
    ...bullets([...facts, ...notes.map(markdownText)]),
    ...quotation(sources),
  ]
}
