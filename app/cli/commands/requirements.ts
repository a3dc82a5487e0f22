import { shortNameOf } from '../../../adapters/sources/sources.ts'
import type { Found } from '../../../adapters/store/paging.ts'
import {
  allRequirements,
  browseRequirements,
  type ListedRequirement,
  type RequirementFilter,
} from '../../../adapters/store/read-requirements.ts'
import { groupBy } from '../../../src/base/lists.ts'
import { jsonFile, jsonPieces } from '../../../src/generate/syntax/pieces.ts'
import { forceCountWords } from '../../../src/generate/words/requirement-words.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { filterFor, type RegisterQuery, wordsAt } from '../../use-cases/find-requirements.ts'
import { type Invocation, readStore } from '../invocation.ts'
import { EXIT, indented, type Lines, print } from '../terminal.ts'
import { requirementLines } from '../text/requirement-lines.ts'

const MAX_LISTED = 1000

function registerLines(
  { items, total }: Found<ListedRequirement>,
  filter: RequirementFilter,
  name: string | undefined,
): Lines {
  const about = name ? ` about ${name}` : ''
  if (total === 0)
    return [Object.values(filter).some(Boolean) ? `No requirement${about} matches.` : 'No requirements were found.']
  return [
    Array.from(
      groupBy(items, ({ sources }) => sources[0]?.uri ?? ''),
      ([uri, own]) => [shortNameOf(uri), indented(own.map((one) => [requirementLines(one), '']))],
    ),
    total > items.length
      ? `These are the first ${items.length.toLocaleString('en')} of ${counted(total, 'requirement')}${about}; --all lists the rest.`
      : `${counted(total, 'requirement')}${about}: ${forceCountWords(items)}.`,
  ]
}

export async function run(invocation: Invocation<RegisterQuery & { all?: boolean }>): Promise<number> {
  const { args, options } = invocation
  const slice = { limit: options.all ? 2 ** 31 - 1 : MAX_LISTED, offset: 0 }
  await readStore(invocation, async (db) => {
    const filter = await filterFor(db, { ...options, name: args.join(' ') })
    if (options.json)
      for (const piece of jsonPieces(jsonFile(await allRequirements(db, filter)))) process.stdout.write(piece)
    else
      print(
        registerLines(
          await browseRequirements(db, filter, slice, 1),
          filter,
          filter.path && (await wordsAt(db, filter.path)),
        ),
      )
  })
  return EXIT.done
}
