import { OTHERWISE } from '../../../claims/flowchart.ts'
import type { BodyBlock } from '../body.ts'
import { type Jump, jumpsIn, openingCondition } from './jumps.ts'
import type { Line, WrittenStep } from './written-steps.ts'

/** How the work goes on from a written step. */
export interface Way {
  /** The index of a written step. */
  readonly to: number | 'end'
  readonly label?: string
  readonly kind?: 'branch' | 'reference'
  /** Whether only the order of the text gives it. */
  readonly isImplied?: boolean
  /** The sentences that hold on this way alone. */
  readonly lines: readonly Line[]
  /** The sentence that gives it, and what else that says. */
  readonly source?: Line
  readonly rest?: string
}

const capitalised = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1)
const isOtherwise = ({ label = '' }: Way): boolean =>
  /^(?:otherwise|else|if not|(?:if )?no)(?:$|[,:])|^otherwise (?!if)/i.test(label)

function indexOf(target: string, from: number, steps: readonly WrittenStep[]): number | 'end' | undefined {
  if (target === 'end') return target
  if (target === 'next') return from + 1 < steps.length ? from + 1 : undefined
  const tests: ((step: WrittenStep) => boolean)[] = [
    ({ number }) => number?.toLowerCase() === target,
    ({ section }) => section === target,
    ({ number }) => number?.endsWith(`.${target}`) ?? false,
  ]
  return tests.map((test) => steps.findIndex(test)).find((index) => index >= 0)
}

/** The items above a line that open with a condition, outermost first. */
function conditionalParents({ bodyBlock }: Line, { lines }: WrittenStep): Line[] {
  const parents: Line[] = []
  for (let { parent } = bodyBlock; parent; parent = parent.parent) {
    const leadIn = lines.findLast((line) => line.bodyBlock === parent)
    if (leadIn && openingCondition(leadIn.text)) parents.unshift(leadIn)
  }
  return parents
}

const isUnder = (bodyBlock: BodyBlock | undefined, item: BodyBlock): boolean =>
  bodyBlock !== undefined && (bodyBlock.parent === item || isUnder(bodyBlock.parent, item))

/** "If it is torn, return it. Go back to step 1.": a bare jump back, or a bare ending, belongs to the case before it. */
function caseBefore(line: Line, { lines }: WrittenStep): Line[] {
  const earlier = lines.slice(0, lines.indexOf(line)).filter(({ bodyBlock }) => bodyBlock === line.bodyBlock)
  const start = earlier.findLastIndex(({ text }) => openingCondition(text))
  return start < 0 || earlier.slice(start).some(({ text }) => jumpsIn(text).length > 0) ? [] : earlier.slice(start)
}

function wayOf(jump: Jump, line: Line, from: number, steps: readonly WrittenStep[]): Way | undefined {
  const step = steps[from] as WrittenStep
  const to = indexOf(jump.target, from, steps)
  if (to === undefined) return undefined
  const parents = conditionalParents(line, step)
  const before = jump.condition ? [] : caseBefore(line, step)
  const isBack = to === 'end' || to <= from
  const inherited = isBack || (before[0]?.span.start === 0 && before[0] !== step.lines[0]) ? before : []
  // "Approved: go to step 5", as an item under the step or in a column of its own.
  const isOutcome =
    line !== step.lines[0] &&
    jump.rest &&
    /^(?:\S+ ){0,2}\S+ ?[:→–—]/.test(line.text.slice(line.text.indexOf(jump.rest)))
  const own = jump.condition ?? (isOutcome ? jump.rest : undefined)
  const words = [...[...parents, ...inherited].map(({ text }) => text.replace(/[.:]$/, '')), ...(own ? [own] : [])]
  if (words.length === 0)
    return { to, label: jump.outcome && capitalised(jump.outcome), lines: [], source: line, rest: jump.rest }
  const siblings = step.lines.filter(
    (other) =>
      other.bodyBlock.parent === parents.at(-1)?.bodyBlock &&
      parents.length > 0 &&
      !openingCondition(other.text) &&
      isUnder(other.bodyBlock, parents[0]?.bodyBlock as BodyBlock),
  )
  const lines = [
    ...parents,
    ...siblings,
    ...inherited,
    ...(jump.rest && !isOutcome && parents.length + inherited.length === 0 ? [] : [line]),
  ]
  return {
    to,
    kind: 'branch',
    label: words.map(capitalised).join('. '),
    lines,
    source: line,
    rest: isOutcome ? undefined : jump.rest,
  }
}

/**
 * "[S1]" in a step leads to that sub-flow, and "3a" or "At step 3" is an alternative to step 3.
 * "[UC7, S1]" is a sub-flow of another use case.
 */
function referencesFrom(step: WrittenStep, steps: readonly WrittenStep[]): Way[] {
  return steps.flatMap((aside, to): Way[] => {
    if (!aside.isAside || aside === step) return []
    const source = step.lines.find(({ text }) =>
      text
        .match(/\[.*?\]/g)
        ?.some((marks) => !/\bUC-? ?\d/.test(marks) && marks.split(/\W+/).includes(aside.number ?? '-')),
    )
    const extended =
      /^(\d+)[a-z]$/.exec(aside.number ?? '') ?? /^(?:at|in) step (\d+)/i.exec(aside.lines[0]?.text ?? '')
    return source || (extended && !step.isAside && extended[1] === step.number)
      ? [{ to, kind: 'reference', lines: [], source }]
      : []
  })
}

/** The steps that the When column names: "After step 3 or 6". */
function awaitedBy({ row }: WrittenStep, steps: readonly WrittenStep[]): number[] {
  const numbers =
    /\bafter steps? (\d+(?:(?:,| or| and) \d+)*)/i.exec(row?.cells.join(' ') ?? '')?.[1]?.match(/\d+/g) ?? []
  return numbers.map((number) => indexOf(number, 0, steps)).filter((index) => typeof index === 'number')
}

/** Under a heading, "If they agree, confirm it and go to step 9" only repeats the case that led there. */
function withoutRepeatedCase(ways: readonly Way[], { heading, lines }: WrittenStep): Way[] {
  const [way, second] = ways
  const isOpening = way?.source === lines.find(({ bodyBlock }) => !bodyBlock.table)
  return heading && way?.kind === 'branch' && !second && isOpening
    ? [{ to: way.to, lines: [], source: way.source }]
    : [...ways]
}

/** For each written step, the ways on that the text states, and the way to the next step where those leave it open. */
export function waysOf(steps: readonly WrittenStep[]): Way[][] {
  const jumps = steps.map(({ lines }) =>
    lines.flatMap((line) => (line.jumps ?? jumpsIn(line.text)).map((jump) => ({ jump, line }))),
  )
  const stated = jumps.map((own, from) => own.flatMap(({ jump, line }) => wayOf(jump, line, from, steps) ?? []))
  const targets = new Set(stated.flat().flatMap(({ to, kind }) => (kind === 'branch' ? to : [])))
  const awaited = steps.map((step) => awaitedBy(step, steps))
  const hasAsides = steps.some(({ isAside }) => isAside)
  return steps.map((step, from) => {
    const own = targets.has(from) ? withoutRepeatedCase(stated[from] ?? [], step) : [...(stated[from] ?? [])]
    const branches = own.filter(({ kind }) => kind === 'branch')
    const repeats = branches.length > 0 && branches.every(({ label }) => label?.startsWith('Repeat'))
    const label = branches.length > 0 ? ({ kind: 'branch', label: repeats ? 'Afterwards' : OTHERWISE } as const) : {}
    const ways = own.map((way): Way => (way.kind ? way : { ...way, ...label }))
    for (const [to, earlier] of awaited.entries())
      if (earlier.includes(from) && !ways.some((way) => way.to === to)) ways.push({ to, lines: [] })
    const next = from + 1
    const isLast = !steps[next] || steps[next].isAside
    // A jump to a step that is not there leads nowhere that can be drawn, and not to the next step either.
    const isLost = jumps[from]?.some(({ jump }) => !jump.condition && indexOf(jump.target, from, steps) === undefined)
    const isClosed =
      step.isAside ||
      isLost ||
      branches.length < own.length ||
      branches.some(isOtherwise) ||
      ways.some(({ to }) => to === next) ||
      (branches.length > 1 && (isLast || targets.has(next))) ||
      (repeats && targets.has(next)) ||
      awaited[next]?.length ||
      (isLast && (ways.length > own.length || (step.number === undefined && own.length === 0)))
    if (!isClosed) ways.push({ to: isLast ? 'end' : next, ...label, isImplied: true, lines: [] })
    return hasAsides ? [...ways, ...referencesFrom(step, steps)] : ways
  })
}
