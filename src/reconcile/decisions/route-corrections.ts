// Takes each correction of a name, a kind or an actor to the name table, or to the documents whose claims it moves.

import { canonicalJson } from '../../base/json.ts'
import { distinct } from '../../base/lists.ts'
import { UNASSIGNED } from '../../claims/claim.ts'
import { respelled, type Subject } from '../../claims/subject.ts'
import { pascalName, snakeName } from '../../dna/names.ts'
import { creditOf, MOVE, type Move, moveKey, NAMING } from '../inputs/correction-inputs.ts'
import { WATCH } from '../inputs/decision-inputs.ts'
import { NAME_RULING } from '../inputs/schema-inputs.ts'
import type { Join, Reassignment, Reclassification, Rename } from '../model/correction.ts'
import { targetOf } from '../model/decision.ts'
import { SPELLING } from '../names/labels.ts'
import { JOIN } from '../names/links.ts'
import { MENTION, nounKey, spelledOut } from '../names/mentions.ts'
import { NameTable } from '../names/name-table.ts'
import { attributeSpelling, nounSpelling, verbSpelling } from '../names/spelling.ts'
import { taskNameOf } from '../project/paths.ts'
import { channel, stage, type UnitContext, valuesIn } from '../units/unit.ts'
import { changedSince, rereadSince, spellingsOf } from './readings.ts'

type Moving = Rename | Join | Reassignment

// By target.
const NAME_CORRECTION = channel<Moving | Reclassification>('name-correction')
const MOVE_CORRECTION = channel<Moving>('move-correction')

const roleOf = ({ about, role }: Reassignment): string => about.other?.noun ?? pascalName(role)

export function fileNameCorrection(correction: Moving | Reclassification, context: Pick<UnitContext, 'emit'>): void {
  const target = targetOf(correction)
  context.emit(NAME_CORRECTION, target, correction)
  if (correction.action !== 'kind' && correction.about.subject.kind !== 'noun')
    context.emit(MOVE_CORRECTION, target, correction)
  // No document may name the role that a reviewer gives a task, or the one that a step is left with.
  if (correction.action === 'kind') context.emit(MENTION, UNASSIGNED, { name: UNASSIGNED, collection: 'roles' })
  if (correction.action !== 'actor') return
  const [name, label] = [roleOf(correction), nounSpelling(correction.role)]
  context.emit(MENTION, name, { name, collection: 'roles', ...(name === pascalName(correction.role) && { label }) })
}

export const routeNameCorrection = stage(NAME_CORRECTION, (inputs, context) => {
  const keyOf = (name = ''): string => nounKey(spelledOut(name, context))
  for (const correction of valuesIn(inputs)) {
    const { about, at } = correction
    const key = keyOf(about.subject.noun)
    const join = (kept: string, lost: string): void => {
      for (const end of kept === lost ? [] : [kept, lost]) {
        context.emit(JOIN, end, { kept, lost, at })
        context.emit(NAME_RULING, end, { other: end === kept ? lost : kept, isSame: true })
      }
    }
    if (about.subject.kind !== 'noun') {
      const nouns = [about.subject, about.other, ...(about.formerly ?? [])].flatMap((subject) => subject?.noun ?? [])
      for (const one of new Set([...nouns, ...Object.values(about.names ?? {}).flat()].map(keyOf)))
        context.emit(NAMING, one, { kind: 'moves' })
    } else if (correction.action === 'rename') {
      const name = pascalName(correction.name)
      context.emit(NAMING, key, {
        kind: 'name',
        name,
        label: nounSpelling(correction.name),
        ...creditOf(correction, 'name'),
      })
      // A document that comes to use the new name means this noun.
      join(key, keyOf(name))
    } else if (correction.action === 'join') {
      const other = keyOf(about.other?.noun)
      context.emit(NAMING, key, { kind: 'join', other, ...creditOf(correction, 'name') })
      join(other, key)
    } else if (correction.action === 'kind') {
      const collection = correction.kind === 'role' ? 'roles' : 'resources'
      context.emit(NAMING, key, { kind: 'collection', collection, ...creditOf(correction, 'kind') })
    }
  }
})

function renamed(subject: Subject, words: string, names: NameTable): Subject {
  if (subject.kind === 'attribute') return { ...subject, attribute: snakeName(words) }
  if (subject.kind === 'process') return { ...subject, process: names.freeProcessName(pascalName(words)) }
  return { ...subject, verb: pascalName(words) }
}

/** A new name is shown as the reviewer spelled it. */
function fileLabel({ noun = '', verb, attribute, process }: Subject, words: string, context: UnitContext): void {
  const spelling = process ? nounSpelling : attribute ? attributeSpelling : verbSpelling
  const [label, key] = [spelling(words), process ?? `${noun}.${attribute ?? verb}`]
  if (label) context.emit(SPELLING, process ?? noun, { key, label })
}

function movesOf(correction: Moving, names: NameTable): Move[] {
  const { about, action } = correction
  const credit = creditOf(correction, action === 'actor' ? action : 'name')
  const moves = spellingsOf(about, names).flatMap((spelling) =>
    [about.subject, ...(about.formerly ?? [])].map((subject): Move => {
      const from = respelled(subject, spelling)
      if (correction.action === 'rename') return { ...credit, action, from, to: renamed(from, correction.name, names) }
      const to =
        correction.action === 'actor'
          ? { ...from, role: names.noun(roleOf(correction)) }
          : respelled(about.other ?? subject, spelling)
      return { ...credit, action, from, to }
    }),
  )
  return distinct(moves, canonicalJson)
}

export const routeMove = stage(MOVE_CORRECTION, (inputs, context) => {
  for (const correction of valuesIn(inputs)) {
    const moves = movesOf(correction, new NameTable(context))
    for (const move of moves) {
      // A notation may declare the same task under the name that prose derives.
      const declared = move.from.kind === 'task' ? [`tasks.${taskNameOf(move.from)}`] : []
      for (const key of new Set([moveKey(move.from), moveKey(move.to), ...declared])) context.emit(MOVE, key, move)
      if (correction.action === 'rename') fileLabel(move.to, correction.name, context)
    }
    const watch = {
      target: targetOf(correction),
      isRejection: false,
      isMove: true,
      subjects: moves.map(({ from }) => from),
    }
    for (const anchor of correction.about.documents) {
      const { passages } = anchor
      for (const uri of changedSince(anchor, context)) context.emit(WATCH, uri, { ...watch, passages })
      for (const uri of rereadSince(anchor, context))
        context.emit(WATCH, uri, { ...watch, passages, isAnyActor: correction.action === 'actor' })
    }
  }
})
