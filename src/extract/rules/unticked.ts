// Which boxes mark an option that was not taken, and which a duty that is yet to be done.
import type { Block } from '../../document/document.ts'
import type { Mark } from '../../document/marks.ts'
import { isCommand } from '../language/lexicon.ts'
import type { Extent } from '../language/sentences.ts'
import { CHECKLIST_CUE, CHOICE_CUE } from '../words/headings.ts'
import { type Choices, choicesIn, chooses, type Option } from './options.ts'

/** Words that a box beside them sets aside. */
export interface Unticked extends Extent {
  readonly words: string
}

const GRANTS =
  /\b(?:(?:may|can)(?! (?:not|never)\b|['’]t)|(?<!\bnot )(?:allowed|permitted|authori[sz]ed|entitled|granted) (?:to|access)|(?:ha(?:s|ve)|gets?) (?:\S+ ){0,2}(?:access|permission|authority|rights?))\b/i
const DENIES = /\b(?:not|never|no|cannot|avoid|prohibited|forbidden)\b|n['’]t\b/i

/** "Clerks may delete invoices"; "has access to the ledger" */
export const grants = (words: string): boolean => GRANTS.test(words)

/** "Return the laptop" */
const isOrder = (words: string): boolean =>
  isCommand(/^\p{L}*/u.exec(words)?.[0].toLowerCase() ?? '') &&
  /^\S+ (?:\S+ )?(?:the|an?|your|their|all|any|each|that)\b/i.test(words)

/** "Approve the request" and "Reject the request" have one object, and are alternatives. */
const areSeparateOrders = (options: readonly Option[]): boolean =>
  options.filter(({ words }) => isOrder(words)).length * 2 > options.length &&
  new Set(options.map(({ words }) => words.replace(/^\S+|\W+$/g, ''))).size > 1

/** "The tenant pays the tax" and "The landlord pays the tax" differ in one word, and exclude each other. */
function areAlternatives(options: readonly Option[]): boolean {
  const [first = [], ...others] = options.map(({ words }) => words.toLowerCase().split(' '))
  const differsInSubject = (other: readonly string[]): boolean =>
    other.length === first.length && other[1] !== first[1] && other.every((word, at) => at === 1 || word === first[at])
  return first[0] === 'the' && first.length > 3 && others.length > 0 && others.every(differsInSubject)
}

/** What stands over a group of boxes. */
export interface Setting {
  readonly heading: string
  readonly leadIn: string
  readonly isNumbered?: boolean
}

/**
 * Of boxes that belong together, those whose words do not hold. In a checklist an empty box is work still to do, and
 * holds unless it grants a right. Anywhere else it is an option that was not taken.
 */
export function untickedAmong(options: readonly Option[], { heading, leadIn, isNumbered }: Setting): Set<Option> {
  const marks = new Set<Mark>(options.map(({ mark }) => mark))
  const isFilledIn = options.some(({ mark }) => chooses(mark, marks))
  const offersChoice =
    options.some(({ isInline }) => isInline) ||
    CHOICE_CUE.test(leadIn) ||
    ((CHOICE_CUE.test(heading) || areAlternatives(options)) && !CHECKLIST_CUE.test(`${heading} ${leadIn}`))
  const areTasks =
    areSeparateOrders(options) ||
    ((isNumbered || CHECKLIST_CUE.test(`${heading} ${leadIn}`)) && !options.some(({ words }) => grants(words)))
  const isChecklist = !offersChoice && (!isFilledIn || areTasks)
  return new Set(
    options.filter(({ mark, words }) => {
      if (chooses(mark, marks) || words === '') return false
      // A cross before "Do not share it" only stresses the ban.
      if (mark !== 'empty') return !DENIES.test(`${words} ${leadIn} ${heading}`)
      return !isChecklist || (grants(words) && !isOrder(words))
    }),
  )
}

/** What is not to be read of one text: the words that are set aside, and the boxes that say yes or no. */
export interface Omissions {
  readonly unticked: Unticked[]
  readonly answers: Extent[]
}

export function omissionsOf({ options, questions }: Choices, unticked: ReadonlySet<Option>): Omissions {
  const refused = questions.filter(
    ({ answer, words }) => words !== '' && (answer === 'no' || (answer === 'none' && grants(words))),
  )
  return {
    unticked: [...options.filter((one) => unticked.has(one)), ...refused],
    answers: questions.map(({ boxes }) => boxes),
  }
}

const isProse = (block: Block | undefined): boolean => block?.kind === 'paragraph' || block?.kind === 'item'

/** "☐ Yes" and "☒ No" may have a paragraph each. They are read as lines of the one before them. */
function choicesAt(blocks: readonly Block[], at: number, own: readonly Choices[]): Choices {
  const isAnswer = (index: number): boolean => own[index]?.questions[0]?.words === '' && own[index].options.length === 0
  const text = blocks[at]?.text ?? ''
  let whole = text
  for (let next = at + 1; !isAnswer(at) && isAnswer(next); next++) whole += `\n${blocks[next]?.text}`
  const { options, questions } = whole === text ? (own[at] as Choices) : choicesIn(whole)
  return { options, questions: questions.map((one) => ({ ...one, end: Math.min(one.end, text.length) })) }
}

/** The omissions of each paragraph or item with a box. Boxes belong together until a heading or another paragraph. */
export function omissionsIn(blocks: readonly Block[]): Map<number, Omissions> {
  const own = blocks.map((block) => choicesIn(isProse(block) ? block.text : ''))
  const omissions = new Map<number, Omissions>()
  let group = new Map<number, Choices>()
  let setting: Setting = { heading: '', leadIn: '' }
  const settle = (): void => {
    const [first = -1] = group.keys()
    const block = blocks[first]
    const options = [...group.values()].flatMap((choices) => choices.options)
    const leadIn = block?.text.slice(0, options[0]?.start).trim() || setting.leadIn
    const isNumbered = block?.kind === 'item' && block.label !== undefined
    const unticked = untickedAmong(options, { ...setting, leadIn, isNumbered })
    for (const [index, choices] of group) omissions.set(index, omissionsOf(choices, unticked))
    group = new Map()
  }
  let depth = 0
  for (const [index, block] of blocks.entries()) {
    const choices = isProse(block) ? choicesAt(blocks, index, own) : undefined
    if (choices && choices.options.length + choices.questions.length > 0) {
      if (group.size === 0) depth = block.kind === 'item' ? block.depth : 0
      group.set(index, choices)
    } else if (group.size === 0 || block.kind !== 'item' || block.depth < depth) {
      if (group.size > 0) settle()
      setting =
        block.kind === 'heading'
          ? { heading: block.text, leadIn: '' }
          : { ...setting, leadIn: isProse(block) ? block.text : '' }
    }
  }
  if (group.size > 0) settle()
  return omissions
}
