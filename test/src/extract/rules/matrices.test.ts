import { describe, expect, it } from 'vitest'
import { readRights as read, table } from '../../../support/rights.ts'

const row = (label, heading = 'Rights') =>
  read(`# ${heading}\n\n${table('Task|Clerk|Manager', `${label}|✓|`, 'View the ledger||✓', 'Delete the ledger||✓')}`)
const clerks = ({ rights }) => rights.filter((right) => right.startsWith('clerk may ')).map((right) => right.slice(10))

describe('the name of a right', () => {
  it.each([
    ['Write off stock', ['write off stock']],
    ['Check in guest', ['check in guest']],
    ['Add or remove users', ['add user', 'remove user']],
    ['View, edit and delete orders', ['view order', 'edit order', 'delete order']],
    ['Bulk delete files', ['delete file']],
    ['Order: cancel', ['cancel order']],
    ['Invoices > Export', ['export invoice']],
    ['orders.view', ['view order']],
    ['DELETE_ORDER', ['delete order']],
    ['approveRefund', ['approve refund']],
    ['Refund approval', ['approve refund']],
    ['Price override', ['override price']],
    ['Request approval', ['request approval']],
    ['Approve refund over $500', ['approve refund over $500']],
    ['Edit article (drafts only)', ['edit article drafts only']],
    ['View own payslip', ['view payslip own only']],
    ['Comment on issues', ['comment on issue']],
    ['Payroll dashboard', ['access payroll dashboard']],
  ])('"%s" gives %j', (label, work) => {
    expect(clerks(row(label))).toEqual(work)
  })

  it.each([
    ['Reconcile', 'Rights'],
    ['Log in', 'Rights'],
    ['Payroll dashboard', 'Training'],
  ])('"%s" under "%s" gives only a warning', (label, heading) => {
    expect(clerks(row(label, heading))).toEqual([])
    expect(row(label, heading).warnings).toEqual([expect.stringContaining(`"${label}"`)])
  })

  it('that could be read either way follows those that are plain', () => {
    const labels = ['Approve return', 'Post update', 'Schedule audit', 'Order test', 'Record count']
    const rights = clerks(read(table('Action|Clerk|Manager', ...labels.map((label) => `${label}|✓|`))))
    expect(rights).toEqual(labels.map((label) => label.toLowerCase()))
  })

  it('takes its object from the row that heads its group', () => {
    const rows = ['Orders||', 'View|✓|✓', 'Cancel|✓|', 'Invoices||', 'Delete|✓|✓']
    expect(clerks(read(table('Action|Clerk|Manager', ...rows)))).toEqual([
      'view order',
      'cancel order',
      'delete invoice',
    ])
  })
})

describe('the cells of a matrix', () => {
  const marked = (yes, no) => table('Action|Clerk|Manager', `View order|${yes}|${yes}`, `Void order|${no}|${yes}`)

  it.each([
    ['Allow', 'Deny'],
    ['Permitted', 'Not permitted'],
    ['ü', 'û'],
    ['(/)', '(x)'],
    [':white_check_mark:', ':x:'],
    ['v', 'x'],
  ])('grant by %s and forbid by %s', (yes, no) => {
    expect(read(marked(yes, no)).rights).toEqual([
      'clerk may view order',
      'manager may view order',
      'clerk must-not void order',
      'manager may void order',
    ])
  })

  it('keep the mark of a footnote as a proviso', () => {
    expect(clerks(read(marked('✓', '✓†')))).toEqual(['view order', 'void order see note †'])
  })

  it.each([table('Record|Clerk|Manager', 'Invoice|CR|CRUD'), table('Role|Invoice', 'Clerk|C, R', 'Manager|CRUD')])(
    'may be the letters of CRUD in %j',
    (markdown) => {
      expect(clerks(read(markdown))).toEqual(['create invoice', 'read invoice'])
      expect(read(markdown).rights).toContain('manager may delete invoice')
    },
  )

  it.each([
    [`${marked('✓', '✓')}\n|Total|2|2|`, 'a table of ticks'],
    [marked('1', '0'), 'has "1" in a matrix'],
    [`# Prohibited actions\n\n${marked('✓', '')}`, 'what is forbidden'],
  ])('give no right but a warning in %j', (markdown, warning) => {
    expect(read(markdown).rights).toEqual([])
    expect(read(markdown).warnings[0]).toContain(warning)
  })
})

it.each([
  [table('Action|Clerk|Manager', 'Approve release||✓'), ['manager may approve release']],
  [table('Action|Finance|Legal', 'Approve budget|✓|✓'), ['finance may approve budget', 'legal may approve budget']],
  [
    table('Action / Acción|Clerk / Empleado|Manager / Gerente', 'View order / Ver el pedido|✓|✓'),
    ['clerk may view order', 'manager may view order'],
  ],
])('the roles of %j are found', (markdown, rights) => {
  expect(read(markdown).rights).toEqual(rights)
})
