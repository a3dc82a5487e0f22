import { entriesLike, entriesNamed } from '../../../adapters/store/read-model.ts'
import { objectsAt } from '../../../src/dna/paths.ts'
import type { Attribute } from '../../../src/dna/types.ts'
import { annotationWords, attributeWords, titleOf } from '../../../src/generate/describe.ts'
import { type Match, matchesOf, readingsOf } from '../../../src/reconcile/search.ts'
import { counted, subjectOf } from '../../../src/reconcile/wording.ts'
import { type Invocation, readStore } from '../invocation.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'
import { partLines } from '../text/entry-lines.ts'
import { evidenceLines } from '../text/evidence-lines.ts'

const valueAt = ({ entry, path }: Match): object | undefined =>
  new Map(objectsAt(entry.path, entry.primitive)).get(path)

function matchLines(match: Match): Lines {
  const { entry, path } = match
  const evidence = entry.provenance[path] ?? []
  const value = valueAt(match) as Attribute
  const isWhole = path === entry.path
  const words = isWhole
    ? titleOf(entry)
    : path.startsWith(`${entry.path}.attributes.`)
      ? attributeWords(value)
      : subjectOf(path)
  const documents = new Set(evidence.map(({ uri }) => uri)).size
  return [
    `${path} (${words})`,
    indented([
      value.description,
      isWhole && partLines(entry),
      [
        '',
        `${counted(evidence.length, 'passage')} in ${counted(documents, 'document')}:`,
        indented(evidenceLines(evidence)),
      ],
      (entry.annotations[path] ?? []).map((annotation) => [
        '',
        `${annotationWords(annotation)}:`,
        indented(evidenceLines(annotation.evidence)),
      ]),
    ]),
  ]
}

export async function run(invocation: Invocation): Promise<number> {
  const query = invocation.args.join(' ')
  const matches = await readStore(invocation, async (db) => {
    const found = matchesOf(query, await entriesNamed(db, readingsOf(query)))
    if (found.length > 0) return found
    const near = [
      ...(await entriesLike(db, query, 8)),
      ...(await entriesLike(db, query.split('.').at(-1)?.slice(0, 4) ?? '', 8)),
    ]
    const paths = [...new Set(near.map(({ path }) => path))].slice(0, 5)
    throw new Error(
      `the model has nothing called "${query}"${paths.length > 0 ? `; the nearest are ${paths.join(', ')}` : ''}`,
    )
  })
  if (invocation.options.json) {
    printJson(
      matches.map((match) => {
        const { entry, path } = match
        return {
          path,
          value: valueAt(match),
          evidence: entry.provenance[path],
          annotations: entry.annotations[path] ?? [],
        }
      }),
    )
  } else print(matches.map((match, index) => [index > 0 && '', matchLines(match)]))
  return EXIT.done
}
