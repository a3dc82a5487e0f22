import { LogOut, type LucideIcon, Menu, Moon, Sun } from 'lucide-react'
import { type ReactNode, useLayoutEffect, useState } from 'react'
import { Link } from 'wouter'
import { useRemembered } from '../data/remembered.ts'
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

export interface Place {
  readonly href: string
  readonly words: string
  /** Without one, it is shown as part of the place above it. */
  readonly icon?: LucideIcon
  readonly current: boolean
  readonly badge?: ReactNode
}

interface Props {
  readonly title: string
  readonly subtitle: string
  readonly places: readonly Place[]
  /** Whether there is a token, and so a way to sign out. */
  readonly guarded: boolean
  readonly state?: 'down' | 'busy'
  readonly stateWords: string
  /** More links for its foot. */
  readonly children?: ReactNode
}

export function Navigation({ title, subtitle, places, guarded, state, stateWords, children }: Props): ReactNode {
  // On a narrow screen the places are behind a button, until one is chosen.
  const [isOpen, setOpen] = useState(false)
  return (
    <header className={isOpen ? 'sidebar open' : 'sidebar'}>
      <Link href="/" className="brand" onClick={() => setOpen(false)}>
        <img src={logo} alt="" />
        <span>
          <b>{title}</b>
          <small>{subtitle}</small>
        </span>
      </Link>
      <button type="button" className="button menu" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <Menu /> Menu
      </button>
      <nav aria-label="Main">
        {places.map(({ href, words, icon: Icon, current, badge }) => (
          <Link key={href} href={href} aria-current={current && 'page'} onClick={() => setOpen(false)}>
            {Icon ? (
              <>
                <Icon /> {words}
              </>
            ) : (
              <span className="nested">{words}</span>
            )}
            {badge}
          </Link>
        ))}
      </nav>
      <div className="sidebar-foot">
        {children}
        <ThemeButton />
        {guarded && (
          <form method="post" action="/sign-out">
            <button type="submit">
              <LogOut /> Sign out
            </button>
          </form>
        )}
      </div>
      <p role="status" className={`pulse ${state ?? ''}`}>
        {stateWords}
      </p>
    </header>
  )
}
