// Runs of edits and decisions on a small company's documents. They use few words, so that they meet on most points.
import fc from 'fast-check'
import { conflictsOf, modelOf } from '../../adapters/store/read-model.ts'
import { correct, undoDecisions } from '../../app/use-cases/corrections/correct.ts'
import { Refusal, reject, resolve, undoRejection, undoResolution } from '../../app/use-cases/review.ts'
import { targetOf } from '../../src/reconcile/model/decision.ts'
import { TANK } from './deepthought.ts'

const role = fc.constantFrom('clerk', 'manager', 'QM', 'Quality Manager', 'client', 'customer', 'branch manager')
const thing = fc.constantFrom('claim', 'claim', 'insurance claim', 'invoice', 'bill')
const work = fc
  .tuple(fc.constantFrom('check', 'approve', 'authorise', 'authorize'), thing)
  .map(([verb, noun]) => `${verb} the ${noun}`)

const sentence = fc
  .tuple(role, work, work, thing, fc.integer({ min: 2, max: 4 }), fc.nat(16))
  .map(
    ([who, one, other, noun, number, form]) =>
      [
        `The ${number > 3 ? who : 'clerk'} must check the ${noun} within ${number} days.`,
        `The ${who} must ${one} every ${number} weeks.`,
        `The ${who} may ${one} up to $${number}00.`,
        `The amount of a ${noun} must not exceed $${number}00.`,
        `Only the ${who} may ${one}.`,
        `The ${who} must not ${one}.`,
        `The ${who} must ${one} before the clerk can ${other}.`,
        `The ${number > 2 ? 'Quality Manager' : 'Queue Master'} (QM) signs the form.`,
        `The ${number > 2 ? 'status' : 'state'} of a Claim is one of Open, Paid or Stage${number}.`,
        `The reference of a Claim is stored as ${number > 2 ? 'text' : 'a whole number'}.`,
        `The reference of an Invoice is ${number > 2 ? 'optional' : 'mandatory'}.`,
        `The reference of a Bill is ${number > 3 ? 'optional' : 'mandatory'}.`,
        `Each ${noun} belongs to one ${who}.`,
        `A ${who} is a kind of ${number > 2 ? 'manager' : 'clerk'}.`,
        `The ${who} marks the ${noun} as ${number > 2 ? 'paid' : 'void'}.`,
        `When the ${noun} is approved, the ${who} must ${one}.`,
        'Nothing is said here.',
      ][form],
  )

const STEPS = ['check the claim', 'approve the claim', 'pay the invoice', 'file the report']

const procedure = fc
  .tuple(
    fc.constantFrom('Claim Process', 'Payment Process', 'Claims Handling'),
    role,
    fc.shuffledSubarray(STEPS, { minLength: 2 }),
  )
  .map(
    ([name, who, steps]) => `## ${name}\n\n${steps.map((one, at) => `${at + 1}. The ${who} must ${one}.`).join('\n')}`,
  )

export const prose = fc
  .tuple(
    fc.constantFrom(2023, 2024),
    fc.array(sentence, { minLength: 1, maxLength: 6 }),
    fc.option(procedure, { nil: '' }),
  )
  .map(([year, sentences, steps]) => [`Effective date: ${year}-01-01`, ...sentences, steps].join('\n\n'))

const sql = fc
  .tuple(
    fc.constantFrom('integer', 'varchar(20)', 'date not null'),
    fc.constantFrom(200, 300),
    fc.constantFrom('claims', 'invoices'),
  )
  .map(
    ([type, most, table]) =>
      `create table ${table} (reference ${type}, amount numeric(9, 2) check (amount <= ${most}));`,
  )

const dna = fc
  .tuple(fc.constantFrom('Clerk', 'QM', 'Nobody'), fc.constantFrom('roles', 'persons'), fc.boolean(), fc.boolean())
  .map(([actor, kind, hasTask, hasHook]) =>
    JSON.stringify({
      domain: {
        name: 'claims',
        [kind]: [{ name: 'Clerk' }],
        resources: [{ name: 'Claim', description: `Held by ${actor}` }],
      },
      operations: [{ name: 'Claim.Approve', target: 'Claim', action: 'Approve' }],
      rules: [{ operation: 'Claim.Approve', type: 'access', allow: [{ role: actor }] }],
      triggers: [{ operation: 'Claim.Approve', source: 'webhook', event: hasHook ? 'filed' : 'paid' }],
      ...(hasTask
        ? { tasks: [{ name: 'approval', actor, operation: 'Claim.Approve' }] }
        : {
            processes: [
              { name: 'Approving', operator: 'Clerk', startStep: 'one', steps: [{ id: 'one', task: 'approval' }] },
            ],
          }),
    }),
  )

export const proseName = fc.constantFrom('a.md', 'b.md', 'c.md', 'sub/a.md')
const tankName = fc.constantFrom(...Object.keys(TANK))
export const write = (name, text) => fc.record({ kind: fc.constant('write'), name, text })
const anyName = fc.oneof(proseName, proseName, fc.constantFrom('schema.sql', 'one.json', 'two.json'), tankName)

export const edit = fc.oneof(
  { weight: 8, arbitrary: write(proseName, prose) },
  { weight: 2, arbitrary: write(fc.constant('schema.sql'), sql) },
  { weight: 2, arbitrary: write(fc.constantFrom('one.json', 'two.json'), dna) },
  { weight: 2, arbitrary: tankName.map((name) => ({ kind: 'write', name, text: TANK[name] })) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constantFrom('copy', 'rename'), name: proseName, to: proseName }) },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant('reword'), name: proseName, way: fc.nat(2) }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('delete'), name: anyName }) },
)

const decision = fc.record({
  kind: fc.constantFrom('resolve', 'resolve', 'resolve', 'distinct', 'reject', 'undo'),
  pick: fc.noBias(fc.nat(999)),
})

const correction = fc.record({ kind: fc.constant('correct'), pick: fc.noBias(fc.nat(999)) })

/** Each round's edits are merged together, and then its decisions are made one by one. */
export const rounds = (least, most, anyEdit = edit) =>
  fc.array(
    fc.record({
      edits: fc.array(anyEdit, { minLength: 1, maxLength: 4 }),
      decisions: fc
        .tuple(fc.array(decision, { maxLength: 3 }), fc.array(correction, { maxLength: 2 }))
        .map((lists) => lists.flat()),
    }),
    { minLength: least, maxLength: most },
  )

const REWORDINGS = [
  (text) => text.replaceAll('insurance claim', 'claim'),
  (text) => text.replace(/## .*/, '## Working Instructions'),
  (text) => text.replace('\n\n', '\n\nThe porter locks the gate.\n\n'),
]

/** The files, by name, after an edit. */
export function edited(files, { kind, name, text, to, way }) {
  const { [name]: own, ...others } = files
  if (kind === 'write') return { ...files, [name]: text }
  if (own === undefined || kind === 'delete') return others
  return {
    ...others,
    ...(kind === 'reword' ? { [name]: REWORDINGS[way](own) } : { [to]: own }),
    ...(kind === 'copy' && { [name]: own }),
  }
}

const reviewer = { by: 'Review team' }

/** A correction that suits what is at a path. `others` are all the model's paths. */
function correctionAt(path, others, pick) {
  const among = (all) => all[Math.floor(pick / 7) % all.length]
  const kindOf = (one) => one.match(/^\w+|\.(?:attributes|actions|steps)\./g).join('')
  const into = among(others.filter((other) => kindOf(other) === kindOf(path)))
  const set = (field, value) => ({ action: 'set', field, value })
  const [rename, join] = [
    { action: 'rename', name: among(['Alpha', 'beta form', 'Clerk']) },
    { action: 'join', into },
  ]
  const choices = path.includes('.attributes.')
    ? [rename, join, set('type', 'date'), set('values', 'new, old'), set('required', 'no')]
    : /^tasks\.|\.steps\./.test(path)
      ? [{ action: 'actor', role: among(['surveyor', 'manager']) }, set('deadline', '9 days')]
      : /^operations\.|\.actions\./.test(path)
        ? [rename, join, set('schedule', 'every Friday')]
        : [rename, join, { action: 'kind', kind: path.startsWith('roles.') ? 'resource' : 'role' }]
  const all = [...choices, ...choices, set('description', 'Checked.'), { action: 'confirm' }]
  return { ...all[Math.floor(pick / 3) % all.length], path }
}

/** Makes a decision on whatever `pick` falls on. A refused one changes nothing, which is checked like any other. */
export async function decide(context, { kind, pick }) {
  const among = (all) => all[pick % all.length]
  const model = await context.store.read(modelOf)
  const conflict = among((await context.store.read(conflictsOf)).filter(({ actions }) => actions.length > 0))
  const paths = model.entries.flatMap(({ provenance }) => Object.keys(provenance))
  const [path, made] = [among(paths), among(model.decisions)]
  try {
    if (kind === 'correct') return path && (await correct(context, [correctionAt(path, paths, pick)], reviewer))
    if (kind === 'undo' && made?.paths) return await undoDecisions(context, [targetOf(made)], reviewer)
    if (kind === 'reject') return path && (await reject(context, path, reviewer))
    if (kind !== 'undo')
      return (
        conflict &&
        (await resolve(
          context,
          conflict.id,
          kind === 'distinct' ? { distinct: true } : { pick: 1 + (pick % conflict.values.length) },
          reviewer,
        ))
      )
    return (
      made &&
      (await (made.action === 'reject'
        ? undoRejection(context, made.path, reviewer)
        : undoResolution(context, made.conflict, reviewer)))
    )
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
  }
}
