// What a reviewer does with the fact before them. The next is shown at once, and a refusal is told when it comes.

import { type ReactNode, useState } from 'react'
import { isNounCollection } from '../../../src/dna/collections.ts'
import type { Correction } from '../../views/shapes/corrections.ts'
import type { FactToReview } from '../../views/shapes/queue.ts'
import { showSaved } from '../corrections/saved.ts'
import { type Edit, sendEdit } from '../corrections/use-correction.ts'
import { queryClient } from '../data/queries.ts'
import { type Signed, useSignature } from '../parts/signature.tsx'
import type { Card, Deck } from './use-deck.ts'
import { useSaves } from './use-saves.ts'

interface Done {
  readonly at: number
  /** As it was before. */
  readonly card: Card
  readonly words: string
  readonly reply: Promise<Correction>
}

export interface Refused {
  readonly at: number
  readonly words: string
}

export interface Verdicts {
  readonly confirm: () => void
  /** Asks first if more would go than the fact itself. */
  readonly reject: () => void
  /** Takes back the decision on the fact that is shown, or else the last. Absent if there is none. */
  readonly undo?: () => void
  /** Each notes what a dialog has saved. */
  readonly onRejected: (reply: Correction) => void
  readonly onCorrected: (reply: Correction) => void
  readonly lastWords?: string
  readonly refusals: readonly Refused[]
  /** Whether the reviewer has to wait for an answer. */
  readonly isWaiting: boolean
  readonly pending: number
  readonly fields: ReactNode
}

/** Whether a rejection takes no more than its own fact. An operation is also one of its noun's actions. */
function standsAlone(
  { consequences: { removed, added, changed, conflicts, lapsed } }: Correction,
  { kind }: Card,
): boolean {
  const others = removed.length - 1 + added.length + conflicts.length + lapsed.length
  return others === 0 && changed.length <= (kind === 'operations' ? 1 : 0)
}

export function useVerdicts({ at, card, fact, goTo, put }: Deck, askToReject: () => void): Verdicts {
  const { sign, clear, fields } = useSignature()
  const { inTurn, pending } = useSaves()
  const [done, setDone] = useState<readonly Done[]>([])
  const [refusals, setRefusals] = useState<readonly Refused[]>([])
  const [isWaiting, setWaiting] = useState(false)
  const forget = (one: Done): void => setDone((all) => all.filter((other) => other !== one))
  const tell = (place: number, words?: string): void =>
    setRefusals((all) => [...all.filter((one) => one.at !== place), ...(words ? [{ at: place, words }] : [])])
  const editOf = (action: 'confirm' | 'reject', { path }: FactToReview): Edit => ({ corrections: [{ action, path }] })

  function record(action: 'confirm' | 'reject', reply: Promise<Correction>): void {
    if (!card || !fact) return
    const verb = action === 'confirm' ? 'Confirmed' : 'Rejected'
    const one = { at, card, reply, words: `${verb} “${fact.title}”` }
    setDone((all) => [...all, one])
    tell(at)
    put(at, { ...card, decided: { action, shown: fact } })
    goTo(at + 1)
    reply.catch(({ message }: Error) => {
      forget(one)
      put(at, card)
      tell(at, `“${fact.title}” was not ${verb.toLowerCase()}. ${message}`)
      void queryClient.invalidateQueries()
    })
  }

  function decide(action: 'confirm' | 'reject', shown: FactToReview, signed: Signed): void {
    record(
      action,
      inTurn(() => sendEdit(editOf(action, shown), { ...signed, revision: shown.revision })),
    )
    clear()
  }

  function waitFor(work: () => Promise<void>): void {
    setWaiting(true)
    inTurn(work)
      .catch(({ message }: Error) => tell(at, message))
      .finally(() => setWaiting(false))
  }

  const last = done.findLast((one) => one.at === at) ?? done.at(-1)
  const undo = (one: Done, signed: Signed): void =>
    waitFor(async () => {
      const { decisions, revision } = await one.reply
      await sendEdit({ ids: decisions.map(({ id }) => id) }, { ...signed, revision })
      queryClient.removeQueries({ queryKey: ['/review/fact', one.card.path], type: 'inactive' })
      await queryClient.invalidateQueries()
      forget(one)
      put(one.at, one.card)
      goTo(one.at)
      clear()
    })

  return {
    ...{ refusals, isWaiting, pending, fields },
    lastWords: last?.words,
    confirm: () => fact && sign((signed) => decide('confirm', fact, signed)),
    reject: () =>
      sign((signed) =>
        waitFor(async () => {
          if (!card || !fact) return
          const tried = await sendEdit(editOf('reject', fact), { ...signed, revision: fact.revision, dryRun: true })
          if (standsAlone(tried, card)) decide('reject', fact, signed)
          else askToReject()
        }),
      ),
    undo: last && (() => sign((signed) => undo(last, signed))),
    onRejected(reply) {
      showSaved(undefined)
      record('reject', Promise.resolve(reply))
    },
    // A corrected fact stays, to be confirmed. It may have another path now.
    onCorrected(reply) {
      const { words = '', primitive } = reply.decisions[0] ?? {}
      if (!card) return
      showSaved(undefined)
      setDone((all) => [...all, { at, card, words, reply: Promise.resolve(reply) }])
      const isIt = primitive && (primitive.kind === card.kind || [primitive.kind, card.kind].every(isNounCollection))
      if (isIt) put(at, { ...card, path: primitive.path, kind: primitive.kind })
    },
  }
}
