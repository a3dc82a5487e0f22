import { type ReactNode, useState } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Page } from '../../views/shapes/basics.ts'
import type { Source } from '../../views/shapes/model.ts'
import { documentAddress } from '../data/address.ts'
import { useGrowing } from '../data/queries.ts'
import { More } from '../parts/paging.tsx'
import { keyOf } from '../parts/quote.tsx'
import { MarkedQuote } from './marked-quote.tsx'

const SHOWN_AT_FIRST = 2

function FromDocument({ source: { passages, total, uri } }: { source: Source }): ReactNode {
  const [isOpen, setOpen] = useState(passages.length <= SHOWN_AT_FIRST + 1)
  const shown = isOpen ? passages : passages.slice(0, SHOWN_AT_FIRST)
  const rest = `${counted(total - shown.length, 'more passage')} in this document`
  return (
    <>
      {shown.map((passage) => (
        <MarkedQuote key={keyOf(passage)} passage={passage} dated />
      ))}
      {!isOpen && (
        <button type="button" className="more" onClick={() => setOpen(true)}>
          {rest}
        </button>
      )}
      {isOpen && total > shown.length && (
        <Link href={documentAddress(uri, shown.at(-1)?.span)} className="more">
          {rest}
        </Link>
      )}
    </>
  )
}

/** The passages behind a primitive, or behind one of its facts. */
export function Evidence({ path, fact, first }: { path: string; fact?: string; first?: Page<Source> }): ReactNode {
  const list = useGrowing<Source>('/evidence', { path, fact, limit: 10 }, first)
  return (
    <div className="quotes">
      {list.items.map((source) => (
        <FromDocument key={source.uri} source={source} />
      ))}
      <More list={list}>More documents</More>
    </div>
  )
}
