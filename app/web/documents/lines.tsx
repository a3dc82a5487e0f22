import { Fragment, type MouseEvent, type ReactNode } from 'react'
import { Link } from 'wouter'
import { groupBy } from '../../../src/base/lists.ts'
import type { Span } from '../../views/shapes/basics.ts'
import type { Line, Mark } from '../../views/shapes/workspace.ts'
import { documentAddress } from '../data/address.ts'
import { Wide } from '../parts/layout.tsx'

export const UNMODELLED = 'A rule, kept only in these words'

interface Marking {
  readonly uri: string
  readonly marks: readonly Mark[]
  readonly chosen?: Span
}

/** A rule that only names nouns gave no primitive, though those nouns cite it. */
function lookOf(marks: readonly Mark[]): 'used' | 'unused' | 'unmodelled' {
  const rule = marks.find(({ requirement }) => requirement)?.requirement
  if (rule?.overruled) return 'unused'
  if (rule?.primitives === 0) return 'unmodelled'
  return marks.some(({ gives }) => gives.length > 0) ? 'used' : 'unused'
}

/** A drag over a marked passage selects its words, and does not follow its link. */
function keepSelection(event: MouseEvent): void {
  if (event.detail > 0 && getSelection()?.isCollapsed === false) event.preventDefault()
}

/** Cuts a stretch of text wherever a passage begins or ends. Where passages overlap, a click goes to the shortest. */
function marked({ start, text }: Line['cells'][number], { uri, marks, chosen }: Marking): ReactNode[] {
  const end = start + text.length
  const near = marks.filter((mark) => mark.start < end && mark.end > start)
  const edges = [...near, ...(chosen ? [chosen] : [])].flatMap((span) => [span.start, span.end])
  const cuts = [...new Set([start, ...edges.filter((edge) => edge > start && edge < end)])].sort((a, b) => a - b)
  return cuts.map((from, index) => {
    const words = text.slice(from - start, (cuts[index + 1] ?? end) - start)
    const covers = (span: Span): boolean => span.start <= from && from < span.end
    const over = near.filter(covers).sort((a, b) => a.end - a.start - (b.end - b.start))
    const isChosen = chosen !== undefined && covers(chosen)
    if (words === '' || (!over[0] && !isChosen)) return words
    const look = isChosen ? 'chosen' : lookOf(over)
    return (
      <mark key={from} className={look}>
        {over[0] && words.trim() ? (
          <Link
            href={documentAddress(uri, over[0])}
            title={look === 'unmodelled' ? UNMODELLED : undefined}
            draggable={false}
            onClick={keepSelection}
            replace
          >
            {words}
          </Link>
        ) : (
          words
        )}
      </mark>
    )
  })
}

/** The lines of one block: the rows of a table or a listing, or else just one. */
function Block({ lines, ...marking }: Marking & { lines: readonly Line[] }): ReactNode {
  const { kind, block, depth, label } = lines[0] as Line
  const placed = (cell: Line['cells'][number]): ReactNode => (
    <span data-block={block} data-start={cell.start}>
      {marked(cell, marking)}
    </span>
  )
  const content = (line: Line): ReactNode => line.cells[0] && placed(line.cells[0])
  if (kind === 'row')
    return (
      <Wide label={`Table at block ${block + 1}`}>
        <table>
          <tbody>
            {lines.map((row) => (
              <tr key={row.depth} className={row.depth === 0 ? 'first' : undefined}>
                {row.cells.map((cell) => (
                  <td key={cell.start}>{placed(cell)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Wide>
    )
  if (kind === 'code')
    return (
      <pre>
        {lines.map((line) => (
          <div key={line.depth}>{content(line)}</div>
        ))}
      </pre>
    )
  const text = content(lines[0] as Line)
  if (kind === 'paragraph') return <p>{text}</p>
  if (kind === 'item')
    return (
      <p className="item" style={{ marginInlineStart: `${Math.min(depth, 8) * 1.5}rem` }}>
        <span className="soft">{label ?? '•'}</span>
        <span>{text}</span>
      </p>
    )
  const Tag = depth < 2 ? 'h2' : depth === 2 ? 'h3' : 'h4'
  return (
    <Tag>
      {label} {text}
    </Tag>
  )
}

export function Lines({ lines, uri, marks, chosen }: Marking & { lines: readonly Line[] }): ReactNode {
  const blocks = [...groupBy(lines, ({ block }) => block)]
  const marksIn = groupBy(marks, ({ block }) => block)
  return blocks.map(([block, own], index) => {
    const page = own[0]?.page
    return (
      <Fragment key={block}>
        {page !== undefined && page !== blocks[index - 1]?.[1][0]?.page && <p className="page-break">Page {page}</p>}
        <Block
          lines={own}
          uri={uri}
          marks={marksIn.get(block) ?? []}
          chosen={chosen?.block === block ? chosen : undefined}
        />
      </Fragment>
    )
  })
}
