import { UNASSIGNED } from '../../../src/claims/claim.ts'
import { plainName, wordsIn } from '../../../src/dna/identifiers.ts'
import { taskName } from '../../../src/dna/names.ts'
import type { ProcessStep } from '../../../src/dna/types.ts'
import type { Declaration } from '../shared/declaration.ts'
import { at, itemsOf, membersOf, noteOf } from '../shared/tree.ts'
import { checkDimensions } from './dimensional-check.ts'
import type { Folder } from './folder.ts'
import { modelsNamedBy, nounOf } from './models.ts'
import { filled } from './templates.ts'
import type { Units } from './units.ts'

const READ = new Set(['id', 'extends', 'name', 'description', 'input', 'output', 'next'])
const SIDES = ['output', 'input'] as const

/** `approve_loan` is `Loan.Approve`: the target is the model that shares most words with the id, else the output. */
function workOf(useCase: Declaration, taken: ReadonlySet<string>): [target: string, action: string] {
  const [verb = 'Run', ...words] = wordsIn(useCase.id)
  const nouns = SIDES.flatMap((side) => modelsNamedBy(useCase, side)).map(({ text }) => nounOf(text))
  const others = (noun: string): string[] => words.filter((word) => !wordsIn(noun).includes(nounOf(word)))
  // Of two that share as many, one that the id names in full comes first.
  const rank = (noun: string): number =>
    2 * others(noun).length + Number(wordsIn(noun).length > words.length - others(noun).length)
  const [target = nounOf(words.join('') || verb)] = nouns.toSorted((a, b) => rank(a) - rank(b))
  const short = verb + others(target).join('')
  return [target, taken.has(`${target}.${short}`) ? verb + words.join('') : short]
}

/** Turns use cases into Operations, and their chains into Processes. */
export class UseCases {
  readonly #folder: Folder
  readonly #units: Units
  readonly #operations = new Map<Declaration, string>()
  readonly #taken = new Set<string>()
  readonly #next = new Map<Declaration, Declaration[]>()

  constructor(folder: Folder, units: Units) {
    this.#folder = folder
    this.#units = units
  }

  #addOperation(useCase: Declaration): void {
    const folder = this.#folder
    const { id, entry } = useCase
    const [target, action] = workOf(useCase, this.#taken)
    const { path } = folder.draftAt(entry.span).operation(target, action, entry.span)
    this.#operations.set(useCase, `${target}.${action}`)
    this.#taken.add(`${target}.${action}`)
    const [name, description] = ['name', 'description'].map((key) => filled(at(entry, key), [{ own: useCase }]))
    if (description) {
      const draft = folder.draftAt(description.span)
      draft.set(draft.operation(target, action, description.span).operation, path, 'description', description)
    }
    const sides = SIDES.flatMap((side) => modelsNamedBy(useCase, side).map((model) => ({ side, model })))
    const notes = [
      { kind: 'alias', value: id, span: entry.span },
      ...(name ? [{ kind: 'label', ...name }] : []),
      ...sides.map(({ side, model }) => ({ kind: side, value: nounOf(model.text), span: model.span })),
      ...membersOf(entry).flatMap((member) => (READ.has(member.key) ? [] : noteOf(member))),
    ]
    for (const note of notes) folder.draftAt(note.span).note(path, [note])
    for (const { model } of sides)
      if (!folder.find('model', model) && !folder.find('field', model)) folder.missing('model', model, path)
    const next = itemsOf(at(entry, 'next')).flatMap((item) => {
      const found = folder.find('use case', item)
      if (!found) folder.missing('use case', item, path)
      return found ?? []
    })
    this.#next.set(useCase, next)
    checkDimensions(useCase, path, folder, this.#units)
  }

  /** Deepthought names no performer. */
  #addTask(useCase: Declaration): string {
    const { span } = useCase.entry
    const [draft, operation = ''] = [this.#folder.draftAt(span), this.#operations.get(useCase)]
    const name = taskName(UNASSIGNED, operation)
    draft.noun(UNASSIGNED, span, UNASSIGNED, 'roles')
    return draft.put('tasks', name, span, { name, actor: UNASSIGNED, operation }).name
  }

  /** The Process stands in the file of its first use case. Returns the use cases that it reaches. */
  #addProcess(first: Declaration): Declaration[] {
    const { span } = first.entry
    const draft = this.#folder.draftAt(span)
    const name = `${plainName(first.id)}Process`
    const steps = new Map<Declaration, ProcessStep>()
    const open = new Set<Declaration>()
    const visit = (useCase: Declaration): ProcessStep => {
      const task = this.#addTask(useCase)
      const step: ProcessStep = { id: task, task }
      steps.set(useCase, step)
      open.add(useCase)
      draft.cite(`processes.${name}.steps.${task}`, useCase.entry.span.block === span.block ? useCase.entry.span : span)
      for (const next of this.#next.get(useCase) ?? []) {
        const after = steps.get(next) ?? visit(next)
        const loop = `has ${useCase.id} lead back to ${next.id}, so that its chain never ends`
        if (open.has(next)) this.#folder.fault(loop, useCase.entry.span, `processes.${name}`)
        else after.depends_on = [...new Set(after.depends_on).add(task)]
      }
      open.delete(useCase)
      return step
    }
    const startStep = visit(first).id
    draft.put('processes', name, span, { name, operator: UNASSIGNED, startStep, steps: [...steps.values()] })
    draft.guessed.add(`processes.${name}.operator`)
    return [...steps.keys()]
  }

  addAll(): void {
    const all = this.#folder.all('use case')
    for (const useCase of all) this.#addOperation(useCase)
    const followers = new Set([...this.#next.values()].flat())
    const chained = all.filter((useCase) => this.#next.get(useCase)?.length)
    const reached = new Set<Declaration>()
    // A chain that is all one loop has no first use case, and starts at the first that is written.
    for (const first of [...chained.filter((one) => !followers.has(one)), ...chained])
      if (!reached.has(first)) for (const useCase of this.#addProcess(first)) reached.add(useCase)
  }
}
