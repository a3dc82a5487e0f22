import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Summary } from '../../views/shapes/model.ts'
import { primitiveAddress } from '../data/address.ts'
import { KINDS, KindIcon } from '../parts/kinds.tsx'

export function PrimitiveRows({ items, brief }: { items: readonly Summary[]; brief?: boolean }): ReactNode {
  return (
    <ul className="rows">
      {items.map(({ path, kind, title, note, documents, disputed, unassigned }) => (
        <li key={path}>
          <Link href={primitiveAddress(path)} className="row">
            <KindIcon kind={kind} />
            <span className="row-main">
              <b>{title}</b>
              <small>
                {(brief ? [counted(documents, 'document'), note] : [KINDS[kind].one, note]).filter(Boolean).join(' · ')}
              </small>
            </span>
            {disputed && <span className="badge warn">Conflict</span>}
            {!brief && unassigned && <span className="badge info">Unassigned</span>}
            {!brief && <span className="row-end">{counted(documents, 'document')}</span>}
          </Link>
        </li>
      ))}
    </ul>
  )
}
