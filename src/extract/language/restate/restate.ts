import { AMOUNTS } from './amounts.ts'
import { NAMED_WORK } from './named-work.ts'
import { ORDER } from './order.ts'
import type { Restatement } from './restatement.ts'
import { RIGHTS } from './rights.ts'

/** Each table with words that all its patterns need, so that most sentences are passed over at once. */
const TABLES: readonly (readonly [RegExp, readonly Restatement[]])[] = [
  [
    /\b(?:no|nobody|none|only|alone|sole(?:ly)?|exclusive(?:ly)?|any ?(?:one|body)|except|circumstances|it is|access to|(?:not|never) to)\b|(?:authority|right|power|permission|ability|ation) to\b/i,
    RIGHTS,
  ],
  [/\b(?:preced|follow|before|after|prior|ahead|until|upon|having|prereq|precond|only then)/i, ORDER],
  [
    /\b(?:meet|falls|rests|responsible|allowed|given|deadline|time|window|frequency|interval|cycle|due|payable|within|every|each|once|twice|annual|get)|ly\b|^\w+ing |: \w+ by /i,
    NAMED_WORK,
  ],
  [
    /\b(?:largest|biggest|highest|maximum|most|limit|cap|ceiling|authority|is (?:only )?(?:required|needed|mandatory))\b/i,
    AMOUNTS,
  ],
]

/** What sets the scene ("In the hiring process, "), the statement, and its full stop. */
const PARTS = /^((?:(?:In|During|Under(?! no )|For|Within|If|When|Where|As part of)\b[^,]{1,80}, )?)(.*?)([.!]?)$/s

/** The sentence in the plain form that the grammar reads. Only the analysis sees it: a quote is always the original. */
export function restated(sentence: string): string {
  const [, scene = '', statement = '', stop = ''] = PARTS.exec(sentence) ?? []
  for (const [cue, restatements] of TABLES) {
    for (const restatement of cue.test(statement) ? restatements : []) {
      const plain = restatement(statement)
      if (plain)
        return scene + (scene ? plain.replace(/^(?:Only|We)\b/, (word) => word.toLowerCase()) : plain) + (stop || '.')
    }
  }
  return sentence
}
