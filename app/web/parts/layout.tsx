import { ChevronLeft, SearchX } from 'lucide-react'
import { type ReactNode, useEffect } from 'react'
import { Link } from 'wouter'
import { Empty } from './loaded.tsx'

interface HeadingProps {
  readonly title: string
  readonly back?: { readonly href: string; readonly words: string }
  readonly actions?: ReactNode
  readonly children?: ReactNode
}

export function Heading({ title, back, actions, children }: HeadingProps): ReactNode {
  useEffect(() => {
    document.title = `${title} · Ligase`
  }, [title])
  return (
    <header className="heading">
      {back && (
        <Link href={back.href} className="back">
          <ChevronLeft />
          {back.words}
        </Link>
      )}
      <div className="heading-row">
        <h1>{title}</h1>
        {actions && <div className="actions">{actions}</div>}
      </div>
      {children}
    </header>
  )
}

export function Section(props: { title: string; aside?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <section className="card">
      <header className="card-head">
        <h2>{props.title}</h2>
        {props.aside && <span className="soft">{props.aside}</span>}
      </header>
      {props.children}
    </section>
  )
}

export function Missing({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <>
      <Heading title={title} back={{ href: '/', words: 'Model' }} />
      <div className="card">
        <Empty icon={SearchX} title="There is nothing at this address">
          {children}
        </Empty>
      </div>
    </>
  )
}

export interface Tab {
  readonly href: string
  readonly words: string
  readonly count?: number
  readonly current: boolean
}

export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }): ReactNode {
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map(({ href, words, count, current }) => (
        <Link key={words} href={href} aria-current={current || undefined}>
          {words} {count !== undefined && <span className="count">{count.toLocaleString('en')}</span>}
        </Link>
      ))}
    </nav>
  )
}

/** For what is wider than the page. It takes the focus, so that the arrow keys can scroll it. */
export function Wide({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be within reach of the keyboard
    <section className="wide" aria-label={label} tabIndex={0}>
      {children}
    </section>
  )
}
