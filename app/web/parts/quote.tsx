import { FileText } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import type { Passage } from '../../views/shapes/basics.ts'
import { documentAddress } from '../data/address.ts'
import { dayWords } from './dates.ts'

export const keyOf = ({ uri, span }: Passage): string => documentAddress(uri, span)

/** The document's own words. One click opens them in their place. */
export function Quote({ passage, dated }: { passage: Passage; dated?: boolean }): ReactNode {
  const { uri, span, quote, name, place, date } = passage
  return (
    <Link href={documentAddress(uri, span)} className="quote">
      <blockquote dir="auto">{quote}</blockquote>
      <span className="quote-source">
        <FileText />
        <span>
          <b>{name}</b>
          {[dated && dayWords(date), place].map((words) => words && ` · ${words}`)}
        </span>
      </span>
    </Link>
  )
}
