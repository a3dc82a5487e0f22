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

/** All that a decision would do, from its dry run. What `moves` to another name has not left the model. */
export function ConsequenceList({
  of: { removed, added, changed, conflicts, lapsed },
  moves,
}: {
  of: Consequences
  moves?: boolean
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
      {moves && <Group title="Becomes" lines={added} />}
      <Group title={moves ? 'No longer under these names' : 'Leaves the model'} lines={removed} />
      <Group title="Changes" lines={changed} />
      {!moves && <Group title="Enters the model" lines={added} />}
    </section>
  )
}
