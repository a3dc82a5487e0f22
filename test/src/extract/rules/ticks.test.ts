import { describe, expect, it } from 'vitest'
import { valueWords } from '../../../../src/generate/words/requirement-words.ts'
import { claimingDocument } from '../../../support/chunks.ts'
import { factsOf } from '../../../support/facts.ts'
import { readRights as read, table } from '../../../support/rights.ts'

const [VIEW, DELETE] = ['The clerk may view invoices.', 'The clerk may delete invoices.']

describe('an option that is not ticked', () => {
  it.each([
    `☒ ${VIEW}\n\n☐ ${DELETE}`,
    `- [x] ${VIEW}\n- [ ] ${DELETE}`,
    `☒ Yes ☐ No ${VIEW}\n\n☐ Yes ☒ No ${DELETE}`,
    `${VIEW} ☒ Yes ☐ No\n\n${DELETE} ☐ Yes ☒ No (ask first)`,
    `Access: [x] ${VIEW} [ ] ${DELETE}`,
    `# Checklist\n\n1. ☐ ${DELETE}\n2. ☑ ${VIEW}`,
    `${VIEW}\n\n☐ ${DELETE}`,
    `${VIEW}\n\n□ ${DELETE}`,
    `${VIEW} ☒\n\n${DELETE} ☐`,
    `☐ ${DELETE} ☒ ${VIEW}`,
    `☒ ${VIEW} ☐ ${DELETE}`,
    `(x) ${VIEW} ( ) ${DELETE}`,
    `${DELETE} ☐ ${VIEW} ☒`,
    `☑ ${VIEW}\n\n☒ ${DELETE}`,
    `✅ ${VIEW}\n\n❌ ${DELETE}`,
    `${VIEW} ☒ Yes ☐ No\n\n${DELETE} ☐ Yes ☒ No`,
    `${VIEW} Yes ☒ No ☐\n\n${DELETE} Yes ☐ No ☒`,
    `${VIEW}\n\n☒ Yes\n\n☐ No\n\n${DELETE}\n\n☐ Yes\n\n☒ No`,
    `${VIEW}\n\n${DELETE} ☐ Yes ☐ No`,
    'The clerk may:\n\n- ☒ view invoices\n- ☐ delete invoices',
    'The clerk may:\n\n☐ delete invoices\n\n☒ view invoices',
    'The clerk may ☐ delete ☒ view invoices.',
    `- ☒ ${VIEW}\n- ☐ ${DELETE}\n  - The clerk may delete orders.`,
    table(`☒|${VIEW}`, `☐|${DELETE}`),
    table('Right|Granted', `${VIEW}|☒`, `${DELETE}|☐`),
    table('Right|Granted', `${VIEW}|Yes`, `${DELETE}|No`),
    table('Right|Yes|No', `${VIEW}|X|`, `${DELETE}||X`),
    table(`${VIEW}|☒ Yes ☐ No`, `${DELETE}|☐ Yes ☒ No`),
    table('Area|Choice', `Billing|☒ ${VIEW}<br>☐ ${DELETE}`),
  ])('grants nothing, and is named in a warning: %j', (markdown) => {
    const { rights, register, warnings } = read(markdown)
    expect(rights).toEqual(['clerk may view invoice'])
    expect(register.filter((one) => /delete/.test(one) && !/view/.test(one))).toEqual([])
    expect(register.join()).toContain('view')
    expect(warnings).toEqual([expect.stringMatching(/delete.*unticked/)])
  })

  it.each([
    ['☒ The manager signs the order.\n\n☐ The buyer signs the order.', 'buyer'],
    ['- ☒ Approve the request\n- ☐ Reject the request', 'Reject'],
    ['Select one:\n\n- ☐ The fee is $10.\n- ☐ The fee is $20.', 'fee'],
    ['✓ Lock the gate.\n\n✗ Share the code.', 'Share'],
  ])('is no duty either: %j', (markdown, word) => {
    expect(read(markdown).register.join()).not.toContain(word)
  })

  it.each([
    '- ☐ Return the laptop.\n- ☐ Check that guests can log in.',
    '- ☒ Return the laptop.\n- ☐ Revoke the badge.',
    '# Closing checklist\n\n- ☒ Till counted\n- ☐ Safe locked',
    '☐ The clerk files the form.\n\n☐ Guests must sign in.',
    '❌ Never share the code.\n\n✅ Lock the gate.',
    '☒ Guests must sign in ☒ Guests must wear a badge',
    'Mark each ☐ in ink.\n\nSign the form.',
    table('Done|Task', '☒|Return the laptop.', '☐|Revoke the badge.'),
  ])('is not a task that is still to do: %j', (markdown) => {
    const { register, warnings } = read(markdown)
    expect(register).toEqual([expect.stringMatching(/^must/), expect.stringMatching(/^must/)])
    expect(warnings).toEqual([])
  })
})

it('empty boxes that differ only in who acts are alternatives', () => {
  expect(read('☐ The tenant pays the tax.\n\n☐ The landlord pays the tax.').register).toEqual([])
})

it('a row without a box, among rows with one, is not an option', () => {
  const { rights } = read(table(`${VIEW}|☒`, `${DELETE}|☐`, 'The clerk may print orders.|'))
  expect(rights).toEqual(['clerk may view invoice', 'clerk may print order'])
})

describe('a matrix of rights', () => {
  const RIGHTS = ['clerk may view invoice', 'manager may view invoice', 'manager may approve invoice']
  const BAN = 'clerk must-not approve invoice'
  const marked = (yes, no) =>
    table('Action|Clerk|Manager', `View invoice|${yes}|${yes}`, `Approve the invoice|${no}|${yes}`)
  const sorted = (markdown) => read(markdown).rights.sort()

  it.each([
    ['☒', '☐'],
    ['[x]', '[ ]'],
    ['X', ''],
    ['●', '○'],
    ['√', 'n/a'],
  ])('grants by %s and says nothing by "%s"', (yes, no) => {
    expect(sorted(marked(yes, no))).toEqual([...RIGHTS].sort())
  })

  it.each([
    ['✓', '✗'],
    ['✔️', '❌'],
    ['✓', 'X'],
    ['☑', '☒'],
    ['☒ Yes ☐ No', '☐ Yes ☒ No'],
  ])('grants by %s and forbids by %s', (yes, no) => {
    expect(sorted(marked(yes, no))).toEqual([...RIGHTS, BAN].sort())
    expect(read(marked(yes, no)).actors).toEqual(['clerk,manager', 'manager'])
  })

  it.each([
    table('Action|Roles| ', ' |Clerk|Manager', 'View invoice|x|x', 'Approve invoice||x'),
    table('Rights| | ', 'Action|Clerk|Manager', 'View invoice|x|x', 'Approve invoice||x'),
    table('Action|Staff|Staff', 'Action|Front|Back', 'Action|Clerk|Manager', 'View invoice|x|x', 'Approve invoice||x'),
    table(
      'No.|Area|Action|Clerk|Manager|Notes',
      '1|Billing|View invoice|x|x|All year',
      '2|Billing|Approve invoice||x|',
    ),
    table('Record|Action|Clerk|Manager', 'Invoice|View|x|x', ' |Approve||x'),
    table('Manager|Clerk|Action', 'x|x|View invoice', 'x||Approve invoice'),
    table('Role|View invoice|Approve invoice', 'Clerk|x|', 'Manager|x|x'),
    table('Record|Clerk| |Manager| ', ' |View|Approve|View|Approve', 'Invoice|x||x|x'),
    table('Role|Invoice| ', ' |View|Approve', 'Clerk|x|', 'Manager|x|x'),
  ])('may be laid out as %j', (markdown) => {
    expect(sorted(markdown)).toEqual([...RIGHTS].sort())
  })

  it('keeps the note beside a tick, and gives no requirement for a row without one', () => {
    const { rights, register } = read(
      table('Action|Clerk|Manager', 'View/edit orders|✓ (own only)|☐', 'Delete the order|☐|☐'),
    )
    expect(rights).toEqual(['clerk may view order own only', 'clerk may edit order own only'])
    expect(register).toHaveLength(1)
  })

  it.each([
    [marked('✗', ''), 'crosses but no ticks'],
    [table('Thing|Gold|Silver', 'Lounge|✓|✓', 'Parking|✓|'), 'no roles and actions'],
    [`${marked('✓', '✓')}\n|Void invoice|?|✓|`, 'has "?" in a matrix'],
  ])('warns of what it cannot read in %j', (markdown, warning) => {
    expect(read(markdown).warnings[0]).toContain(warning)
  })

  it.each([
    ['Approve refund', 'approve refund'],
    ['Issue refund', 'issue refund'],
    ['Request change', 'request change'],
    ['Authorise transfer', 'authorise transfer'],
    ['Order review', 'review order'],
    ['Invoice approval', 'approve invoice'],
  ])('reads the row "%s" as %s', (label, work) => {
    expect(read(table('Action|Clerk|Manager', `${label}|✓|✓`)).rights[0]).toBe(`clerk may ${work}`)
  })
})

it('a table of fields may have boxes, and a header of two rows', () => {
  const fields = table('Field| |Rules', 'Name|Type|Required', 'Sum|Decimal|☒', 'Note|Text|☐')
  expect(factsOf(`# Payment fields\n\n${fields}`).fields).toEqual([
    'Payment.sum: number; required',
    'Payment.note: string; optional',
  ])
})

it.each([
  ['be ≤ $700', 'at most 700'],
  ['be <= $700', 'at most 700'],
  ['be ≤ €180,50', 'at most 180.5'],
  ['be ≤ €1.200,00', 'at most 1200'],
  ['be ≥$700', 'at least 700'],
  ['not be > $700', 'at most 700'],
])('"must %s" is a limit', (words, rule) => {
  expect(factsOf(`The amount of an order must ${words}.`).rules).toEqual([expect.stringContaining(rule)])
})

it.each([
  ['< $700', 'less than $700'],
  ['＞ $700', 'more than $700'],
  ['⩽ $700', 'at most $700'],
])('the register words "%s" as "%s"', (sign, words) => {
  const sentence = `The amount of an order must be ${sign}.`
  const [{ values }] = claimingDocument('notes.md', sentence).requirements
  expect(valueWords(values[0], sentence)).toBe(words)
})

it("a sheet's properties and sums are no requirements", () => {
  const { register } = read(`Exported | 2024-03-01\n\n${table('Item|Fee', 'Hotel|$180', 'Total|$180')}`)
  expect(register).toEqual(['is: Hotel | $180'])
})

describe('a translation', () => {
  const steps = (first) => `# Cleaning procedure\n\n1. ${first}\n2. The inspector checks the batch.`

  it.each([
    'The operator cleans the machine. 操作员清洁机器',
    'The operator cleans the machine.操作员用SAP清洁机器。',
    'The operator cleans the machine 操作员清洁机器',
    'The operator cleans the machine（作業者は機械を清掃する）.',
    '操作员清洁机器。The operator cleans the machine.',
    'The operator cleans the machine / Оператор чистит машину.',
    'The operator cleans the machine. يقوم المشغل بتنظيف الآلة',
    'The operator cleans the machine<br>ऑपरेटर मशीन साफ करता है',
    "The operator cleans the machine / L'opérateur nettoie la machine",
    'The operator cleans the machine. El operador limpia la máquina.',
    'The operator cleans the machine (Der Bediener reinigt die Maschine).',
    'Der Bediener reinigt die Maschine / The operator cleans the machine',
    'The operator cleans the machine - Maschine reinigen',
  ])('is no part of the step %j', (step) => {
    const { tasks, roles, resources } = factsOf(steps(step))
    const plain = factsOf(steps('The operator cleans the machine.'))
    expect({ tasks, roles, resources }).toEqual({ tasks: plain.tasks, roles: plain.roles, resources: plain.resources })
    expect(read(steps(step)).warnings).toEqual([expect.stringContaining('translation')])
  })

  it('may be one word after a role', () => {
    expect(factsOf(steps('Operator / Operador: Clean the machine.')).tasks).toContain('operator-clean-machine')
  })

  it('is no part of a heading or a cell', () => {
    const matrix = table('Action 操作|Clerk 职员|Manager / 经理', 'View invoice 查看发票|✓|✓')
    expect(read(matrix).rights).toEqual(['clerk may view invoice', 'manager may view invoice'])
    expect(
      factsOf(steps('The operator cleans the machine.').replace('procedure', 'procedure 清洁程序')).dna.processes,
    ).toEqual(factsOf(steps('The operator cleans the machine.')).dna.processes)
  })

  it.each([
    'The clerk stamps the 发票.',
    'The clerk opens example.com/hc/en-us daily.',
    'The clerk signs in with Okta / Duo Mobile.',
    'The clerk files the form (per diem) and/or the receipt.',
    'The chemist adds 5 µg / Δ units.',
  ])('is not seen in %j', (text) => {
    expect(read(text).warnings).toEqual([])
  })
})

it('a matrix of "Yes" and "No" gives the same rights with its work in the last column', () => {
  const first = factsOf(
    '| Action | Clerk | Manager |\n|-|-|-|\n| Approve refund | No | Yes |\n| Print receipt | Yes | Yes |',
  )
  const last = factsOf(
    '| Clerk | Manager | Action |\n|-|-|-|\n| No | Yes | Approve refund |\n| Yes | Yes | Print receipt |',
  )
  expect(first.rules).toHaveLength(2)
  expect([last.rules, last.notes]).toEqual([first.rules, first.notes])
})
