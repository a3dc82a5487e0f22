import { ChevronRight, FileText, Stamp } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { distinct } from '../../../../src/base/lists.ts'
import type { RouteView, ShownPassage, ShownRule } from '../../shapes.ts'

const FIRST_RULES = 3

const passageKey = ({ place, quote }: ShownPassage): string => `${place} ${quote}`

export function Passages({ passages }: { passages: readonly ShownPassage[] }): ReactNode {
  return distinct(passages, passageKey).map((passage) => (
    <div key={passageKey(passage)} className="quote">
      <q dir="auto">{passage.quote}</q>
      <span className="quote-source">
        <FileText /> {passage.place}
      </span>
    </div>
  ))
}

export function Grounds({ rule: { passages, decided, disputes } }: { rule: Omit<ShownRule, 'words'> }): ReactNode {
  return (
    <>
      <Passages passages={passages} />
      {decided.map((words) => (
        <p key={words} className="decided">
          <Stamp /> {words}
        </p>
      ))}
      {disputes.map((words) => (
        <p key={words} className="remark">
          <span className="badge warn">Open conflict</span> {words}
        </p>
      ))}
    </>
  )
}

const byWords = <T extends ShownRule>(rules: readonly T[]): T[] => distinct(rules, ({ words }) => words)

export function Rules({ rules }: { rules: readonly ShownRule[] }): ReactNode {
  return byWords(rules).map((rule) => (
    <div key={rule.words} className="quotes">
      <p className="rule-words sentence">{rule.words}</p>
      <Grounds rule={rule} />
    </div>
  ))
}

/** What it holds is drawn only once it is opened, since a page may have hundreds. */
export function Disclosure({ summary, children }: { summary: ReactNode; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <details className="disclosure" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <ChevronRight />
        <span>{summary}</span>
      </summary>
      {isOpen && <div className="quotes">{children}</div>}
    </details>
  )
}

export function Unenforced({ rules }: { rules: readonly ShownRule[] }): ReactNode {
  const [showsAll, setShowsAll] = useState(false)
  const all = byWords(rules)
  const shown = showsAll || all.length <= FIRST_RULES + 1 ? all : all.slice(0, FIRST_RULES)
  return (
    <>
      {shown.map((rule) => (
        <Disclosure
          key={rule.words}
          summary={
            <>
              <span className="badge warn">Not enforced</span> {rule.words}
            </>
          }
        >
          {rule.reason && <p className="remark">Not enforced, because {rule.reason}.</p>}
          <Grounds rule={rule} />
        </Disclosure>
      ))}
      {shown.length < all.length && (
        <button type="button" className="more" onClick={() => setShowsAll(true)}>
          {all.length - shown.length} more that are not enforced
        </button>
      )}
    </>
  )
}

/** Some rules, and then the passages that none of them has quoted. */
function Sources(props: { rules: readonly ShownRule[]; passages: readonly ShownPassage[] }): ReactNode {
  const quoted = new Set(props.rules.flatMap(({ passages }) => passages.map(passageKey)))
  const others = props.passages.filter((passage) => !quoted.has(passageKey(passage)))
  return (
    <>
      <Rules rules={props.rules} />
      {props.rules.length > 0 && others.length > 0 && <p className="rule-words">Also mentioned in</p>}
      <Passages passages={others} />
    </>
  )
}

/** What the documents say of a route: in view where it is not enforced, and otherwise a click away. */
export function RouteRules({ route, label = 'Rules and sources' }: { route: RouteView; label?: string }): ReactNode {
  const rules = [...route.rules, ...route.changes]
  return (
    <>
      <Unenforced rules={route.unenforced} />
      {rules.length + route.passages.length > 0 && (
        <Disclosure summary={label}>
          <Sources rules={rules} passages={route.passages} />
        </Disclosure>
      )}
    </>
  )
}
