import { groupBy } from '../../base/lists.ts'
import type { Document, Warning } from '../../document/document.ts'
import { quoter, type Span } from '../../document/passage.ts'
import type { Extraction } from '../findings.ts'
import { inForceOf } from './body.ts'

const MAX_WARNINGS = 20
const MAX_QUOTED = 80

const shortened = (words: string): string => (words.length > MAX_QUOTED ? `${words.slice(0, MAX_QUOTED)}…` : words)

/** Any extractor's findings without those that lie in an unticked option, and with a warning for each such option. */
export function withoutUnticked(
  document: Document,
  { findings, warnings = [] }: Extraction,
): Required<Pick<Extraction, 'findings' | 'warnings'>> {
  const { unticked } = inForceOf(document)
  if (unticked.length === 0) return { findings, warnings }
  const whole = groupBy(
    unticked.filter(({ isWhole }) => isWhole).map(({ span }) => span),
    ({ block }) => block,
  )
  const isOmitted = ({ block, start, end }: Span): boolean =>
    whole.get(block)?.some((other) => other.start <= start && end <= other.end) ?? false
  const quote = quoter(document.blocks)
  const told = unticked.slice(0, MAX_WARNINGS).map(({ span, words }, at): Warning => {
    const { line, page } = quote(span).location
    const more = at === MAX_WARNINGS - 1 ? unticked.length - MAX_WARNINGS : 0
    const message = `has "${shortened(words)}" unticked or crossed, so it gives no rule`
    return { message: more > 0 ? `${message}; nor do ${more} more such options` : message, line, page }
  })
  return {
    findings: findings.filter(({ kind, span }) => kind === 'procedure' || !isOmitted(span)),
    warnings: [...warnings, ...told],
  }
}
