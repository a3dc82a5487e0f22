// A language model's word on a possible contradiction. The merge never asks: it files a question, and a job's answer
// comes back as an input of a later merge, as a decision does.

import { digestOf } from '../model/decision.ts'
import type { SettledConflict } from '../model/settled.ts'
import type { Verdict } from '../model/verdict.ts'
import { channel, firstIn, type UnitContext } from '../units/unit.ts'

/** An open possible contradiction that has no verdict. `key` stands for its passages, and `conflict` is its id. */
export interface Question {
  readonly key: string
  readonly conflict: string
}

/** By its key. */
export const QUESTION = channel<Question>('question')

/** Under the empty key: the model whose verdicts count. With another extractor there is none. */
const MODEL = channel<string>('verdict-model')
/** By the model and a question's key. */
const VERDICT = channel<Verdict>('verdict')

type Emitter = Pick<UnitContext, 'emit'>

export const fileVerdictModel = (model: string, context: Emitter): void => context.emit(MODEL, '', model)

export const fileVerdict = (key: string, verdict: Verdict, context: Emitter): void =>
  context.emit(VERDICT, `${verdict.model} ${key}`, verdict)

/** The same for the same words under the same headings, in whichever files and however many copies. */
export const questionKey = (topic: string, passages: readonly string[]): string =>
  digestOf(JSON.stringify([topic, [...new Set(passages)].sort()]), 24)

const withVerdict = (conflict: SettledConflict, verdict: Verdict): SettledConflict => ({
  ...conflict,
  summary: `${conflict.summary} The language model ${verdict.outcome} this: ${verdict.reason}`,
  verdict,
})

/**
 * The verdict on these passages, and the context to settle their conflict in. That puts the verdict on the conflict, or
 * else files a question, unless a reviewer has decided.
 */
export function underVerdict(key: string, unit: UnitContext): { verdict?: Verdict; context: UnitContext } {
  const model = firstIn(unit, MODEL, '')
  if (model === undefined) return { context: unit }
  const verdict = firstIn(unit, VERDICT, `${model} ${key}`)
  const context: UnitContext = {
    read: unit.read.bind(unit),
    supportOf: unit.supportOf.bind(unit),
    entryAt: unit.entryAt.bind(unit),
    emit: unit.emit.bind(unit),
    put(output) {
      if (output.kind !== 'conflict') return unit.put(output)
      const { conflict } = output
      if (!verdict && conflict.status === 'open') unit.emit(QUESTION, key, { key, conflict: conflict.id })
      unit.put(verdict ? { ...output, conflict: withVerdict(conflict, verdict) } : output)
    },
  }
  return { verdict, context }
}
