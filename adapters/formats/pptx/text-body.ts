import { attribute, child, children, descendants, type Element, numberOf } from '../containers/xml.ts'
import { formatCount } from '../structure/number-formats.ts'
import type { Marking, Prose } from '../structure/piece.ts'
import { Runs } from '../structure/runs.ts'
import { LEVELS } from '../word/numbering.ts'
import { shownIn } from '../word/symbols.ts'

type Styles = readonly (Element | undefined)[]

const BULLET = /^bu(?:None|Char|Blip|AutoNum)$/
/** By how the names of ECMA-376, 20.1.10.61, start and end, as in "alphaLcParenBoth". */
const FORMATS = Object.entries({
  alphaLc: 'lowerLetter',
  alphaUc: 'upperLetter',
  romanLc: 'lowerRoman',
  romanUc: 'upperRoman',
})
const PATTERNS = Object.entries({ ParenBoth: '(%)', ParenR: '%)', Plain: '%' })

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true'

/** Numbers the paragraphs of one text body. A count goes on past deeper paragraphs, and past no others. */
class AutoNumbers {
  readonly #open: ({ scheme: string; count: number } | undefined)[] = []

  next(bullet: Element | undefined, level: number): string | undefined {
    const last = this.#open[level]
    this.#open.length = level
    if (bullet?.name !== 'buAutoNum') return undefined
    const [type, start] = [attribute(bullet, 'type') ?? '', numberOf(attribute(bullet, 'startAt')) ?? 1]
    const scheme = `${type} ${start}`
    const count = last?.scheme === scheme ? last.count + 1 : start
    this.#open[level] = { scheme, count }
    const format = FORMATS.find(([name]) => type.startsWith(name))?.[1] ?? 'decimal'
    return (PATTERNS.find(([name]) => type.endsWith(name))?.[1] ?? '%.').replace('%', formatCount(count, format))
  }
}

/** A run may have a second font, for its symbols alone. */
function textOf(run: Element, properties: Styles): string {
  const fontFor = (script: string): string | undefined =>
    properties.map((one) => attribute(child(one, script), 'typeface')).find(Boolean)
  const text = descendants(run, 't')
    .map((part) => part.text)
    .join('')
  return shownIn(
    fontFor('latin'),
    text.replace(/[\uf020-\uf0ff]/g, (sign) => shownIn(fontFor('sym') ?? fontFor('latin'), sign)),
  )
}

function runsOf(paragraph: Element, styles: Styles, page: number): Runs {
  const runs = new Runs()
  const defaults = styles.map((style) => child(style, 'defRPr'))
  for (const run of paragraph.children) {
    const properties = [child(run, 'rPr'), ...defaults]
    const property = (name: string): string | undefined => properties.map((one) => attribute(one, name)).find(Boolean)
    if (run.name === 'br') runs.breakLine()
    else if (
      run.name !== 'pPr' &&
      attribute(run, 'type') !== 'slidenum' &&
      (property('strike') ?? 'noStrike') === 'noStrike'
    ) {
      const look = { bold: isTrue(property('b')), raised: (numberOf(property('baseline')) ?? 0) > 0 }
      runs.add(textOf(run, properties), look, { page })
    }
  }
  return runs
}

/** The paragraphs of a shape or a cell. `inherited` are the list styles behind its own, nearest first. */
export function proseOf(body: Element | undefined, inherited: Styles, page: number, marking: Marking = {}): Prose[] {
  const listStyles = [child(body, 'lstStyle'), ...inherited]
  const numbers = new AutoNumbers()
  return children(body, 'p').flatMap((paragraph) => {
    const own = child(paragraph, 'pPr')
    const level = Math.min(Math.max(numberOf(attribute(own, 'lvl')) ?? 0, 0), LEVELS - 1)
    const styles = [own, ...listStyles.map((style) => child(style, `lvl${level + 1}pPr`))].filter(Boolean)
    const runs = runsOf(paragraph, styles, page)
    if (runs.isEmpty) return []
    const bullet = styles.flatMap((style) => style?.children ?? []).find(({ name }) => BULLET.test(name))
    const label = numbers.next(bullet, level)
    return runs.build({ label, depth: bullet && bullet.name !== 'buNone' ? level : undefined, ...marking })
  })
}
