import { groupBy } from '../../../base/lists.ts'
import type { FieldFinding } from '../../findings.ts'
import { isCommand, singular } from '../../language/lexicon.ts'
import { PROPERTY_NOUNS } from '../../words/nouns.ts'
import { singularName } from '../aliases.ts'
import type { BodyBlock } from '../body.ts'
import { announcedOwner, ownerOf } from './owners.ts'

const MIN_FIELDS = 4

/** A few words, alone or before what explains them. */
const LABEL =
  /^(?<name>\p{Lu}[\p{L}\d'’-]*(?: (?:\/ )?[\p{L}\d'’-]+){0,3})(?: ?\([^()]*\))?(?:(?:[.:,]| [-–—])(?: (?<description>.*))?)?$/su

const ANNOUNCES_FIELDS = /\b(?:fields|(?:meta)?data|information|details|defined)\b[^.]*:$/i

/** "The member data are:"; "to add a new supplier" */
const OWNERS = [
  /\b(?:[Tt]he|[Ee]ach) ((?:(?!following)\p{L}+ ){1,2})(?:data|details|form)\b[^.]*:$/u,
  /\b(?:add|create|register|define) (?:an? (?:new )?|new )(\p{L}+(?: \p{L}+)?)(?=[.,:])/iu,
]

/** A page about a form is often titled as its menu entry is: "Add new member". */
const SCREEN_TITLE = /^(?:view|add|edit|create)(?: an?)?(?: new)? /i

interface Field {
  readonly bodyBlock: BodyBlock
  readonly name: string
  readonly description?: string
}

const isProperty = ({ name }: Pick<Field, 'name'>): boolean =>
  PROPERTY_NOUNS.has(singular(name.toLowerCase().split(' ').at(-1) ?? ''))

/** "Register Date" is a label, and "Register the visitor" a step. */
function fieldOf(bodyBlock: BodyBlock): Field[] {
  const { name, description } = LABEL.exec(bodyBlock.block.text)?.groups ?? {}
  const [first = '', second = ''] = name?.split(' ') ?? []
  const isStep = isCommand(first.toLowerCase()) && /^(?!of$)\p{Ll}/u.test(second) && !PROPERTY_NOUNS.has(second)
  return name && !isStep ? [{ bodyBlock, name, description: description || undefined }] : []
}

/** "Member Name", "Member ID" and "Member Type" are a member's. */
function sharedWord(fields: readonly Field[]): string | undefined {
  const byWord = groupBy(fields, ({ name }) => name.split(' ')[0])
  return [...byWord].find(([, own]) => own.length * 2 > fields.length)?.[0]
}

/** The outermost lists. A numbered one goes on after a note or a picture, as long as its numbers do. */
function listsIn(body: readonly BodyBlock[]): BodyBlock[][] {
  const lists: BodyBlock[][] = []
  const byNextNumber = new Map<number, BodyBlock[]>()
  for (const bodyBlock of body) {
    const { block, parent, section } = bodyBlock
    if (block.kind !== 'item' || block.depth > 0) continue
    const number = Number.parseInt(block.label ?? '', 10)
    const open = block.label ? byNextNumber.get(number) : lists.at(-1)
    const continues = open && open[0]?.section === section && (block.label || open[0]?.parent === parent)
    const list = continues ? open : []
    if (list.push(bodyBlock) === 1) lists.push(list)
    byNextNumber.delete(number)
    byNextNumber.set(number + 1, list)
  }
  return lists
}

/** "The supplier data to enter are:" above "1. Name. The legal name", "2. Postal Code". Their numbers are no order of work. */
export function findFormFields(body: readonly BodyBlock[], title: string): FieldFinding[] {
  return listsIn(body).flatMap((list) => {
    const [first] = list
    if (!first || list.length < MIN_FIELDS) return []
    const leadIn = body
      .slice(Math.max(0, body.indexOf(first) - 2), body.indexOf(first))
      .findLast(({ block, section }) => section === first.section && block.text.endsWith(':'))?.block.text
    const fields = leadIn && ANNOUNCES_FIELDS.test(leadIn) ? list.flatMap(fieldOf) : []
    if (!leadIn || fields.length < list.length * 0.7 || fields.filter(isProperty).length * 4 < fields.length) return []
    const named = OWNERS.map((pattern) => pattern.exec(leadIn)?.[1]?.trim()).find(Boolean)
    const owner =
      announcedOwner(leadIn) ??
      (named
        ? singularName(named)
        : (!first.section && sharedWord(fields)) || ownerOf(first, leadIn, title).replace(SCREEN_TITLE, ''))
    return fields.map(
      ({ bodyBlock: { index, block }, name, description }): FieldFinding => ({
        kind: 'field',
        owner,
        name,
        description,
        span: { block: index, start: 0, end: block.text.length },
      }),
    )
  })
}
