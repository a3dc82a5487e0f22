import {
  Activity,
  Boxes,
  Database,
  Download,
  Files,
  GitCompareArrows,
  Grid3x3,
  History,
  ListChecks,
  ScrollText,
  Stamp,
} from 'lucide-react'
import type { ReactNode } from 'react'
import { useLocation } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Status } from '../../views/shapes/workspace.ts'
import { useStatus } from '../data/status.ts'
import { useDecisionCounts } from '../decisions/decisions-page.tsx'
import { Navigation } from '../parts/navigation.tsx'

function activityWords({ activity, documents, revision, problems }: Status): string {
  if (activity === 'reading') return `Reading ${counted(documents.pending, 'document')}…`
  if (activity === 'merging') return 'Updating the model…'
  return problems.length > 0 ? 'Needs attention' : `Up to date · revision ${revision}`
}

export function Sidebar({ isOffline }: { isOffline: boolean }): ReactNode {
  const status = useStatus()
  const { domain, inbox, documents, activity, problems, queues, guarded } = status
  const [pathname] = useLocation()
  const { stale = 0, dormant = 0 } = useDecisionCounts() ?? {}
  const places = [
    { href: '/', words: 'Model', icon: Boxes, within: /^\/(?:primitive)?$/ },
    { href: '/requirements', words: 'Requirements', icon: ScrollText },
    { href: '/access', words: 'Who may do what', icon: Grid3x3 },
    { href: '/conflicts', words: 'Conflicts', icon: GitCompareArrows, count: inbox.conflict, what: 'open' },
    { href: '/review', words: 'Review', icon: ListChecks, count: status.proposals, what: 'proposed' },
    { href: '/decisions', words: 'Decisions', icon: Stamp, count: stale + dormant, what: 'stale or dormant' },
    { href: '/gaps', words: 'Gaps', icon: Database },
    {
      href: '/documents',
      words: 'Documents',
      icon: Files,
      within: /^\/document/,
      count: documents.failed,
      what: 'failed',
    },
    { href: '/history', words: 'History', icon: History },
    { href: '/exports', words: 'Exports', icon: Download },
  ]
  const isBusy = activity === 'reading' || activity === 'merging'
  return (
    <Navigation
      title="Ligase"
      subtitle={domain}
      places={places.map(({ within, count = 0, what, ...place }) => ({
        ...place,
        current: within?.test(pathname) ?? pathname.startsWith(place.href),
        badge: count > 0 && (
          <span className={`badge ${what === 'failed' ? 'bad' : 'warn'}`}>
            {count.toLocaleString('en')}
            <span className="unseen"> {what}</span>
          </span>
        ),
      }))}
      guarded={guarded}
      state={isOffline || problems.length > 0 ? 'down' : isBusy ? 'busy' : undefined}
      stateWords={isOffline ? 'Not connected' : activityWords(status)}
    >
      {queues && (
        <a href="/queues">
          <Activity /> Job queues
        </a>
      )}
    </Navigation>
  )
}
