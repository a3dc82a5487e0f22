import { type RefObject, useEffect, useState } from 'react'
import type { Span } from '../../views/shapes/basics.ts'

/** On a touch screen the selection goes before the tap on a button arrives. */
const LINGER_MS = 300
/** In pixels. Less is a click with an unsteady hand. */
const MIN_DRAG = 6

/** The stretch of a cell's text that a range covers. */
function spanOf(cell: HTMLElement, range: Range): Span {
  const offsetOf = (node: Node, offset: number, outside: number): number => {
    if (!cell.contains(node)) return outside
    const before = new Range()
    before.setStart(cell, 0)
    before.setEnd(node, offset)
    return before.toString().length
  }
  const text = cell.textContent
  const from = offsetOf(range.startContainer, range.startOffset, 0)
  const words = text.slice(from, offsetOf(range.endContainer, range.endOffset, text.length))
  const start = Number(cell.dataset.start) + from + words.length - words.trimStart().length
  return { block: Number(cell.dataset.block), start, end: start + words.trim().length }
}

function selectedIn(paper: HTMLElement | null): Span | undefined {
  const selection = getSelection()
  if (!paper || !selection || selection.isCollapsed) return undefined
  const range = selection.getRangeAt(0)
  const spans = [...paper.querySelectorAll<HTMLElement>('[data-block]')]
    .filter((cell) => range.intersectsNode(cell))
    .map((cell) => spanOf(cell, range))
    .filter(({ start, end }) => end > start)
  const [first] = spans
  return first && { ...first, end: spans.findLast(({ block }) => block === first.block)?.end ?? first.end }
}

/** A browser starts no selection inside a link, and each marked passage is one. */
function selectFromLink({ target, button, clientX, clientY }: MouseEvent): void {
  const from = button === 0 && (target as Element).closest('a') && document.caretPositionFromPoint?.(clientX, clientY)
  if (!from) return
  getSelection()?.removeAllRanges()
  const drag = new AbortController()
  const extend = (event: MouseEvent): void => {
    const to = document.caretPositionFromPoint(event.clientX, event.clientY)
    if (to && Math.hypot(event.clientX - clientX, event.clientY - clientY) > MIN_DRAG)
      getSelection()?.setBaseAndExtent(from.offsetNode, from.offset, to.offsetNode, to.offset)
  }
  addEventListener('mousemove', extend, { signal: drag.signal })
  addEventListener('mouseup', () => drag.abort(), { signal: drag.signal })
}

/** What is selected of a document's text. A passage lies in one block, so only the first counts. */
export function useSelectedSpan(paper: RefObject<HTMLElement | null>): Span | undefined {
  const [span, setSpan] = useState<Span>()
  useEffect(() => {
    let timer: number | undefined
    function onChange(): void {
      const selected = selectedIn(paper.current)
      clearTimeout(timer)
      timer = window.setTimeout(() => setSpan(selected), selected ? 0 : LINGER_MS)
    }
    const mounted = new AbortController()
    document.addEventListener('selectionchange', onChange, { signal: mounted.signal })
    paper.current?.addEventListener('mousedown', selectFromLink, { signal: mounted.signal })
    return () => {
      clearTimeout(timer)
      mounted.abort()
    }
  }, [paper])
  return span
}
