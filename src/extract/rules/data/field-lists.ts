import { groupBy } from '../../../base/lists.ts'
import type { FieldFinding } from '../../findings.ts'
import { anyOf } from '../../words/any-of.ts'
import { TYPE_WORDS } from '../../words/field-types.ts'
import { FIELD_FACT_OPENINGS } from '../../words/fields.ts'
import { PROPERTY_NOUNS } from '../../words/nouns.ts'
import type { BodyBlock } from '../body.ts'
import { factsIn, requiredIn, valuesIn } from './field-facts.ts'
import { findFormFields } from './form-fields.ts'
import { announcedOwner, ownerOf } from './owners.ts'

const ITEM =
  /^(?:an? |the )?(?<name>[\p{L}\d][\p{L}\d_ '’-]{0,40}?)(?: ?\((?<aside>(?:[^()]|\([^()]*\))*)\))?(?:(?::| [-–—]) (?<rest>.*))?[.;,]?(?: and)?$/isu

interface Item {
  readonly bodyBlock: BodyBlock
  readonly name: string
  readonly stated: string
  readonly description: string
}

const FACT_OPENING = new RegExp(String.raw`^(?:${anyOf(FIELD_FACT_OPENINGS)}|time\b(?! of))\b`, 'i')

const statesFacts = (text: string): boolean =>
  TYPE_WORDS.has(/^[a-z]+/.exec(text.toLowerCase())?.[0] ?? '') || FACT_OPENING.test(text)

/** "the sum lent. Required." */
const STANDS_ALONE =
  /(?:^|[.,;(] ?)(?:required|mandatory|optional|(?:may|cannot|must not) be (?:left )?(?:blank|empty))(?=[.,;)]|$)/i

/** "Freehold, Leasehold or Commonhold" */
function namesListed(text: string): string[] | undefined {
  const values = /,| or /.test(text) ? valuesIn(text) : undefined
  return values?.every((value) => /^\p{Lu}/u.test(value)) ? values : undefined
}

function itemOf(bodyBlock: BodyBlock): Item[] {
  const { name = '', aside = '', rest = '' } = ITEM.exec(bodyBlock.block.text)?.groups ?? {}
  if (name === '' || name.split(' ').length > 4) return []
  const isRestStated = !aside && statesFacts(rest) && (rest.split(' ').length <= 4 || /^one of|^\w+[,(.]/i.test(rest))
  return [{ bodyBlock, name, stated: isRestStated ? rest : aside, description: isRestStated ? '' : rest }]
}

/** "- amount (decimal, required): the sum lent"; "Each loan has these fields:" above bare names. */
function findDeclaredFields(body: readonly BodyBlock[], title: string): FieldFinding[] {
  const lists = groupBy(
    body.filter(({ block }) => block.kind === 'item'),
    ({ parent, section }) => parent ?? section,
  )
  return [...lists.values()].flatMap((list) => {
    const items = list.flatMap(itemOf)
    const [first] = list
    if (!first || items.length < Math.max(2, list.length * 0.7)) return []
    const leadIn = first.parent?.block.text ?? ''
    const most = (test: (item: Item) => boolean): boolean => items.filter(test).length * 2 >= items.length
    const isNamed = /\b(?:fields|attributes|properties|columns)\b[^.]*$/i.test(leadIn || (first.headings[0] ?? ''))
    const isHeld =
      announcedOwner(leadIn) !== undefined &&
      most(({ name }) => PROPERTY_NOUNS.has(name.toLowerCase().split(/[ _]/).at(-1) ?? ''))
    if (!isNamed && !isHeld && !most(({ stated }) => statesFacts(stated))) return []
    const owner =
      first.parent?.block.kind === 'item' && leadIn.split(' ').length <= 3
        ? leadIn.replace(/:$/, '')
        : ownerOf(first, leadIn, title)
    return items.map(({ bodyBlock, name, stated, description }): FieldFinding => {
      const type = statesFacts(stated) ? stated.replace(/,? ?\b(?:required|mandatory|optional)\b,? ?|\.$/gi, '') : ''
      return {
        kind: 'field',
        owner,
        name,
        ...factsIn(type, description, type ? undefined : namesListed(stated || description)),
        required: requiredIn(stated) ?? requiredIn(STANDS_ALONE.exec(description)?.[0] ?? ''),
        span: { block: bodyBlock.index, start: 0, end: bodyBlock.block.text.length },
      }
    })
  })
}

/** The fields that lists give, whether as a data dictionary does or as the guide to a form does. */
export function findListFields(body: readonly BodyBlock[], title: string): FieldFinding[] {
  const declared = findDeclaredFields(body, title)
  const taken = new Set(declared.map(({ span }) => span.block))
  return [...declared, ...findFormFields(body, title).filter(({ span }) => !taken.has(span.block))]
}
