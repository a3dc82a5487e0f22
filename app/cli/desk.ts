import { spawnSync } from 'node:child_process'
import { Threads } from '../../workers/analysis/threads.ts'
import type { Desk, Reviewer } from '../review.ts'
import { type Invocation, withStore } from './invocation.ts'
import { tuneEngine } from './tune-engine.ts'

export interface ReviewOptions {
  readonly by?: string
  readonly note?: string
  readonly undo?: boolean
}

export function withDesk<T>(invocation: Invocation, work: (desk: Desk) => Promise<T>): Promise<T> {
  tuneEngine()
  const threads = new Threads(invocation.settings)
  return withStore(invocation, (store) => work({ store, threads })).finally(() => threads.close())
}

const gitName = (): string | undefined => spawnSync('git', ['config', 'user.name'], { encoding: 'utf8' }).stdout?.trim()

export function reviewerOf({ by, note }: ReviewOptions): Reviewer {
  const { LIGASE_USER, USER, USERNAME } = process.env
  return { by: by?.trim() || LIGASE_USER || gitName() || USER || USERNAME || 'unknown', note }
}
