import type { ReactNode } from 'react'
import type { Consequences } from '../../views/shapes/review.ts'

function Group({ title, lines }: { title: string; lines: readonly string[] }): ReactNode {
  if (lines.length === 0) return null
  return (
    <>
      <h3>
        {title} ({lines.length.toLocaleString('en')})
      </h3>
      <ul className="bullets">
        {lines.map((words, at) => (
          <li key={at}>{words}</li>
        ))}
      </ul>
    </>
  )
}

/** All that a decision would do, from its dry run. */
export function ConsequenceList({
  of: { removed, added, changed, conflicts, lapsed },
}: {
  of: Consequences
}): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be within reach of the keyboard
    <section className="consequences" aria-label="What this does" tabIndex={0}>
      <Group title="Decisions that lapse" lines={lapsed} />
      <Group
        title="Conflicts that go, with all their sides"
        lines={conflicts.map(({ summary, sides }) =>
          sides.every((side) => summary.includes(side)) ? summary : `${summary} (${sides.join('; ')})`,
        )}
      />
      <Group title="Leaves the model" lines={removed} />
      <Group title="Changes" lines={changed} />
      <Group title="Enters the model" lines={added} />
    </section>
  )
}
