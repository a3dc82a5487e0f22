import { spawnSync } from 'node:child_process'
import { Threads } from '../../workers/analysis/threads.ts'
import type { ReviewContext, Reviewer } from '../use-cases/review.ts'
import { type Invocation, withStore } from './invocation.ts'

export interface ReviewOptions {
  readonly by?: string
  readonly note?: string
  readonly undo?: boolean
}

export function withReviewContext<T>(invocation: Invocation, work: (context: ReviewContext) => Promise<T>): Promise<T> {
  const threads = new Threads(invocation.settings)
  return withStore(invocation, (store) => work({ store, threads })).finally(() => threads.close())
}

const gitName = (): string | undefined => spawnSync('git', ['config', 'user.name'], { encoding: 'utf8' }).stdout?.trim()

export function reviewerOf({ by, note }: ReviewOptions): Reviewer {
  const { LIGASE_USER, USER, USERNAME } = process.env
  return { by: by?.trim() || LIGASE_USER || gitName() || USER || USERNAME || 'unknown', note }
}
