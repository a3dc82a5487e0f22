import type { Noun } from '../../../src/dna/types.ts'
import { attributeWords, titleOf } from '../../../src/generate/words/describe.ts'
import { notesOf } from '../../../src/generate/words/notes.ts'
import { attributeLabel } from '../../../src/reconcile/model/labels.ts'
import type { Entry } from '../../../src/reconcile/model/model.ts'
import { indented, type Lines } from '../terminal.ts'

/** The attributes or steps of a primitive, a line each. */
export function partLines({ collection, key, primitive, labels }: Entry): string[] {
  if (collection === 'processes') return primitive.steps.map(({ task }, index) => `${index + 1}. ${task}`)
  return ((primitive as Noun).attributes ?? []).map(
    (attribute) => `${attributeLabel(key, attribute.name, labels)}: ${attributeWords(attribute, labels)}`,
  )
}

export const entryLines = (entry: Entry): Lines => [titleOf(entry), indented([notesOf(entry), partLines(entry)])]
