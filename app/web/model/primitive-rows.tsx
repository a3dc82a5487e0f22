import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Summary } from '../../views/shapes/model.ts'
import { ConfirmedBadge, confirmedWords } from '../corrections/confirmation.tsx'
import { SelectBox, type Selection } from '../corrections/selection.tsx'
import { primitiveAddress } from '../data/address.ts'
import { KINDS, KindIcon } from '../parts/kinds.tsx'

interface Props {
  readonly items: readonly Summary[]
  readonly brief?: boolean
  readonly selection?: Selection
}

export function PrimitiveRows({ items, brief, selection }: Props): ReactNode {
  return (
    <ul className="rows">
      {items.map(({ path, kind, title, note, documents, disputed, unassigned, confirmed }) => (
        <li key={path} className={selection && 'selectable'}>
          {selection && <SelectBox selection={selection} id={path} title={title} />}
          <Link href={primitiveAddress(path)} className="row">
            <KindIcon kind={kind} />
            <span className="row-main">
              <b>{title}</b>
              <small>
                {(brief
                  ? [counted(documents, 'document'), note]
                  : [KINDS[kind].one, confirmed && confirmedWords(confirmed), note]
                )
                  .filter(Boolean)
                  .join(' · ')}
              </small>
            </span>
            {disputed && <span className="badge warn">Conflict</span>}
            {!brief && <ConfirmedBadge confirmed={confirmed} />}
            {!brief && unassigned && <span className="badge info">Unassigned</span>}
            {!brief && <span className="row-end">{counted(documents, 'document')}</span>}
          </Link>
        </li>
      ))}
    </ul>
  )
}
