import { ScrollText } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Page } from '../../views/shapes/basics.ts'
import { address } from '../data/address.ts'
import { useApi } from '../data/queries.ts'

/** Leads to the requirements that a filter keeps, if there are any. */
export function RequirementsLink({ filter }: { filter: { about: string } | { document: string } }): ReactNode {
  const total = useApi<Page<unknown>>('/requirements', { ...filter, limit: 1 }).data?.total
  if (!total) return null
  return (
    <Link href={address('/requirements', filter)} className="button">
      <ScrollText /> {counted(total, 'requirement')}
    </Link>
  )
}
