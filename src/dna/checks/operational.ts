import { primitivesOf } from '../collections.ts'
import type { OperationalDNA } from '../types.ts'
import { type Catalogue, catalogueOf } from './catalogue.ts'
import { Declared, type Report } from './report.ts'
import { checkMemberships, checkRoles } from './roles.ts'

type Check = (dna: OperationalDNA, catalogue: Catalogue, report: Report) => void

const checkOperations: Check = (dna, { declared, byName }, report) => {
  for (const { name, target, action, changes = [] } of dna.operations ?? []) {
    const operation = report.about('operations', 'Operation', name ?? `${target}.${action}`)
    const noun = byName.get(target)
    operation.refers('target', target, declared.targets)
    operation.refersIfAny('action', action, new Declared(`action of "${target}"`, noun?.actions))
    changes.forEach(({ attribute }, index) => {
      if (attribute.includes('.')) return
      const attributes = new Declared(`attribute of "${target}"`, noun?.attributes)
      operation.refersIfAny(`changes/${index}/attribute`, attribute, attributes)
    })
  }
}

const checkTriggers: Check = (dna, { declared }, report) => {
  for (const { operation, process, source, after } of dna.triggers ?? []) {
    const name = operation ? `operation:${operation}` : process ? `process:${process}` : '<missing>'
    const trigger = report.about('triggers', 'Trigger', name)
    if (!operation === !process) trigger.fail('', 'must name exactly one of operation and process')
    trigger.refers('operation', operation, declared.operations)
    trigger.refers('process', process, declared.processes)
    if (source === 'operation') trigger.refers('after', after, declared.operations)
  }
}

const checkRules: Check = (dna, { declared }, report) => {
  for (const { name, operation, type, allow = [] } of dna.rules ?? []) {
    const rule = report.about('rules', 'Rule', name ?? operation)
    rule.refers('operation', operation, declared.operations)
    if (type !== 'access') continue
    for (const { role } of allow) rule.refersIfAny(`allow/role/${role}`, role, declared.actors)
  }
}

const checkNouns: Check = (dna, { declared }, report) => {
  for (const { name, parent } of primitivesOf(dna, 'resources')) {
    report.about('resources', 'Resource', name).refers('parent', parent, declared.resources)
  }
  for (const { name, parent, resource } of primitivesOf(dna, 'persons')) {
    const person = report.about('persons', 'Person', name)
    person.refers('parent', parent, declared.persons)
    person.refers('resource', resource, declared.resources)
  }
  for (const { name, parent } of primitivesOf(dna, 'groups')) {
    report.about('groups', 'Group', name).refers('parent', parent, declared.groups)
  }
}

const checkRelationships: Check = (dna, { declared, byName }, report) => {
  for (const { name, from, to, attribute } of dna.relationships ?? []) {
    const relationship = report.about('relationships', 'Relationship', name)
    relationship.refers('from', from, declared.nouns)
    relationship.refers('to', to, declared.nouns)
    if (!declared.nouns.names.has(from)) continue
    relationship.refers('attribute', attribute, new Declared(`attribute of "${from}"`, byName.get(from)?.attributes))
  }
}

const checkTasks: Check = (dna, { declared }, report) => {
  for (const { name, actor, operation } of dna.tasks ?? []) {
    const task = report.about('tasks', 'Task', name)
    task.refersIfAny('actor', actor, declared.actors)
    task.refers('operation', operation, declared.operations)
  }
}

const checkProcesses: Check = (dna, { declared }, report) => {
  for (const { name, operator, startStep, steps = [] } of dna.processes ?? []) {
    const process = report.about('processes', 'Process', name)
    const siblings = new Declared(
      'step of this Process',
      steps.map(({ id }) => ({ name: id })),
    )
    process.refersIfAny('operator', operator, declared.actors)
    process.refers('startStep', startStep, siblings)
    for (const { id, task, depends_on = [], conditions = [], else: otherwise } of steps) {
      const step = process.about('steps', 'step', id)
      step.refers('task', task, declared.tasks)
      for (const before of depends_on) step.refers(`depends_on/${before}`, before, siblings)
      for (const rule of conditions) step.refersIfAny(`conditions/${rule}`, rule, declared.rules)
      if (otherwise !== 'abort') step.refers('else', otherwise, siblings)
    }
  }
}

const CHECKS: Check[] = [
  checkOperations,
  checkTriggers,
  checkRules,
  checkNouns,
  checkRoles,
  checkMemberships,
  checkRelationships,
  checkTasks,
  checkProcesses,
]

export function checkOperational(dna: OperationalDNA, report: Report): void {
  const catalogue = catalogueOf(dna)
  for (const check of CHECKS) check(dna, catalogue, report)
}
