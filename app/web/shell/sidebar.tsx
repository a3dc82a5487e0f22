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
  LogOut,
  Menu,
  Moon,
  ScrollText,
  Stamp,
  Sun,
} from 'lucide-react'
import { type ReactNode, useLayoutEffect, useState } from 'react'
import { Link, useLocation } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Status } from '../../views/shapes/workspace.ts'
import { useRemembered } from '../data/remembered.ts'
import { useStatus } from '../data/status.ts'
import { useDecisionCounts } from '../decisions/decisions-page.tsx'
import logo from '../logo.svg'

function ThemeButton(): ReactNode {
  const [theme, setTheme] = useRemembered('theme')
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme
  }, [theme])
  const isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches
  return (
    <button type="button" onClick={() => setTheme(isDark ? 'light' : 'dark')}>
      {isDark ? <Sun /> : <Moon />} {isDark ? 'Light theme' : 'Dark theme'}
    </button>
  )
}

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
  // On a narrow screen the places are behind a button, until one is chosen.
  const [isOpen, setOpen] = useState(false)
  const isBusy = activity === 'reading' || activity === 'merging'
  return (
    <header className={isOpen ? 'sidebar open' : 'sidebar'}>
      <Link href="/" className="brand" onClick={() => setOpen(false)}>
        <img src={logo} alt="" />
        <span>
          <b>Ligase</b>
          <small>{domain}</small>
        </span>
      </Link>
      <button type="button" className="button menu" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <Menu /> Menu
      </button>
      <nav aria-label="Main">
        {places.map(({ href, words, icon: Icon, within, count = 0, what }) => (
          <Link
            key={href}
            href={href}
            aria-current={(within?.test(pathname) ?? pathname.startsWith(href)) && 'page'}
            onClick={() => setOpen(false)}
          >
            <Icon /> {words}
            {count > 0 && (
              <span className={`badge ${what === 'failed' ? 'bad' : 'warn'}`}>
                {count.toLocaleString('en')}
                <span className="unseen"> {what}</span>
              </span>
            )}
          </Link>
        ))}
      </nav>
      <div className="sidebar-foot">
        {queues && (
          <a href="/queues">
            <Activity /> Job queues
          </a>
        )}
        <ThemeButton />
        {guarded && (
          <form method="post" action="/sign-out">
            <button type="submit">
              <LogOut /> Sign out
            </button>
          </form>
        )}
      </div>
      <p role="status" className={`pulse ${isOffline || problems.length > 0 ? 'down' : isBusy ? 'busy' : ''}`}>
        {isOffline ? 'Not connected' : activityWords(status)}
      </p>
    </header>
  )
}
