import { activityOf } from '../../claims/subject.ts'
import type { Point } from '../model/decision.ts'
import { firstIn, type UnitContext, valuesIn } from '../units/unit.ts'
import { OUTCOME, REJECTION, rejectionKey } from './decision-inputs.ts'
import type { Work } from './primitive-inputs.ts'

/** The target of the rejection that takes something out, if one does. */
export type RejectedBy = string | undefined

/** Says what is rejected, and what cannot stand without that. */
export class Rejections {
  readonly #context: UnitContext

  constructor(context: UnitContext) {
    this.#context = context
  }

  at(path: string): RejectedBy {
    return firstIn(this.#context, REJECTION, rejectionKey(path))
  }

  /** Of any of these. */
  noun(...names: (string | undefined)[]): RejectedBy {
    return names.map((name) => name && this.at(`nouns.${name}`)).find(Boolean)
  }

  attribute(noun: string, name: string): RejectedBy {
    return this.at(`nouns.${noun}.attributes.${name}`)
  }

  operation(name: string | undefined): RejectedBy {
    return name && (this.at(`operations.${name}`) ?? this.noun(activityOf(name).noun))
  }

  task(name: string, work: Work | undefined): RejectedBy {
    return this.at(`tasks.${name}`) ?? this.noun(work?.actor) ?? this.operation(work?.operation)
  }

  step(process: string, { id, task }: { id: string; task: string }, work: Work | undefined): RejectedBy {
    return this.at(`processes.${process}.steps.${id}`) ?? this.task(task, work)
  }

  /** A Rule goes with its Operation, and with the last of its roles. */
  rule(path: string, operation: string | undefined, roles: readonly (string | undefined)[] = []): RejectedBy {
    const isLeftEmpty = roles.length > 0 && roles.every((role) => this.noun(role))
    return this.at(path) ?? this.operation(operation) ?? (isLeftEmpty ? this.noun(...roles) : undefined)
  }

  /**
   * Whether the object at `path` goes, because it is rejected itself or for `cause`, and reports it if so.
   * `describe` gives what a rejection of it is tied to: its point, and the keys of its passages.
   */
  removes(path: string, cause: RejectedBy, describe: () => { point: Point; keys: readonly string[] }): boolean {
    const own = valuesIn(this.#context.read(REJECTION, rejectionKey(path)))
    for (const target of new Set(own)) this.#context.emit(OUTCOME, target, { kind: 'removed', path, ...describe() })
    if (own.length === 0 && cause) this.#context.emit(OUTCOME, cause, { kind: 'removed', path })
    return own.length > 0 || Boolean(cause)
  }
}
