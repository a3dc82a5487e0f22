import type { Force, RequirementClaim } from '../../claims/requirement.ts'
import type { Document } from '../../document/document.ts'
import { quoter } from '../../document/passage.ts'
import type { ClaimList } from '../claims/claim-list.ts'
import { sentencesOf } from '../language/sentences.ts'
import { bodyOf } from '../rules/body.ts'
import { valuesIn } from './values.ts'

const FORCES: [RegExp, Force][] = [
  [/\b(?:need not|not required|optional)\b/i, 'need-not'],
  [/\b(?:(?:must|shall|may) not|cannot|never|prohibited)\b/i, 'must-not'],
  [/\bshould not\b/i, 'should-not'],
  [/\b(?:must|shall|required|will)\b/i, 'must'],
  [/\bshould\b/i, 'should'],
  [/\b(?:may|can)\b/i, 'may'],
]

export function findRequirements(document: Document, list: ClaimList): RequirementClaim[] {
  const quote = quoter(document.blocks)
  return bodyOf(document).flatMap(({ block, index, table }) => {
    const spans =
      table?.rows.map(({ span }) => span) ?? sentencesOf(block.text).map((own) => ({ ...own, block: index }))
    return spans.flatMap((span) => {
      const text = block.text.slice(span.start, span.end)
      const values = valuesIn(text).map(({ start, end, ...value }) => value)
      const force = FORCES.find(([pattern]) => pattern.test(text))?.[1] ?? (values.length > 0 && 'is')
      return force ? { passage: list.numberOf(span, quote), force, values, actors: [], about: [], modelled: false } : []
    })
  })
}
