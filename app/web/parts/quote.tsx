import { FileText } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { fingerprintOf } from '../../views/fingerprint.ts'
import type { Passage } from '../../views/shapes/basics.ts'
import type { Excerpt } from '../../views/shapes/requirements.ts'
import { documentAddress } from '../data/address.ts'
import { useDocumentLabel } from '../data/document-labels.ts'
import { DocumentDate } from './document-date.tsx'
import { Highlighted } from './highlighted.tsx'

type Quoted = Pick<Passage, 'quote'> & Partial<Pick<Excerpt, 'leadIn' | 'highlights'>>

export const keyOf = (passage: Passage): string =>
  documentAddress(passage.uri, { ...passage.span, fingerprint: fingerprintOf(passage) })

/** The document's own words, after those that they cannot be read without. */
export function Words({ quote, leadIn, highlights = [] }: Quoted): ReactNode {
  return (
    <>
      {leadIn && (
        <span className="lead-in" dir="auto">
          <Highlighted text={leadIn} phrases={highlights} />
        </span>
      )}
      <q dir="auto">
        <Highlighted text={quote} phrases={highlights} />
      </q>
    </>
  )
}

interface PlaceProps {
  readonly passage: Passage
  readonly dated?: boolean
}

function Place({ passage: { uri, name, place, date }, dated }: PlaceProps): ReactNode {
  const known = useDocumentLabel(uri)
  return (
    <>
      <FileText />
      <span>
        <b>{known?.label ?? name}</b>
        {dated && ' · '}
        {dated && <DocumentDate date={date} source={known?.dateSource} />}
        {place && ` · ${place}`}
      </span>
    </>
  )
}

/** Opens a passage in its place. Without `placed` it opens only the document, whose text may have changed since. */
export function SourceLink({ passage, dated, placed = true }: PlaceProps & { placed?: boolean }): ReactNode {
  return (
    <Link href={placed ? keyOf(passage) : documentAddress(passage.uri)} className="quote-source">
      <Place passage={passage} dated={dated} />
    </Link>
  )
}

/** The document's own words. One click opens them in their place. */
export function Quote({ passage, dated }: { passage: Passage & Quoted; dated?: boolean }): ReactNode {
  return (
    <Link href={keyOf(passage)} className="quote">
      <Words {...passage} />
      <span className="quote-source">
        <Place passage={passage} dated={dated} />
      </span>
    </Link>
  )
}
