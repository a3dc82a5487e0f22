import { EXPORTS } from '../../src/generate/exports.ts'
import { reconcile } from '../../src/reconcile/reconcile.ts'
import { claimingDocument } from './chunks.ts'

export async function exported(format, model, inputs = {}) {
  const { write } = EXPORTS.find(({ name }) => name === format)
  const written = await write({ model, documents: [], dialect: 'postgres', ...inputs })
  return typeof written === 'string' ? written : [...written].join('')
}

/** The model of one DNA file. `annotations` are `{kind: value}` by path. */
export function dnaModel(dna, annotations = {}) {
  const annotated = (chunk) => {
    const added = Object.entries(annotations).map(([path, own]) => [
      path,
      Object.entries(own).map(([kind, value]) => ({ kind, value, passages: chunk.evidence[path] })),
    ])
    return { ...chunk, annotations: { ...chunk.annotations, ...Object.fromEntries(added) } }
  }
  return reconcile(
    [claimingDocument('model.json', { ...dna, domain: { name: 'test', ...dna.domain } }, annotated)],
    'test',
  )
}

/** A noun with attributes as `{name: type}` or `{name: fields}`. */
export const noun = (name, attributes = {}, fields = {}) => ({
  name,
  attributes: Object.entries(attributes).map(([own, type]) => ({
    name: own,
    ...(typeof type === 'string' ? { type } : type),
  })),
  ...fields,
})

export const to = (resource, required) => ({ type: 'reference', resource, required })

export const oneOf = (...values) => ({ type: 'enum', values })

export const link = (from, attribute, cardinality, target) => ({
  name: `${from}.${attribute}`,
  from,
  attribute,
  cardinality,
  to: target,
})

/** A small lending library, with one of each thing that an export has to say. */
export const library = () =>
  dnaModel(
    {
      domain: {
        resources: [
          noun(
            'Book',
            {
              id: { type: 'string', required: true },
              title: { type: 'string', required: true, description: 'As on the spine.' },
              shelf: 'string',
              summary: 'text',
              pages: 'number',
              price: 'number',
              rare: 'boolean',
              published_on: 'date',
              state: oneOf('in', 'out'),
              authors: to('Author'),
              loans: to('Loan'),
            },
            { description: 'One copy on a shelf.' },
          ),
          noun('Atlas', { scale: 'number' }, { parent: 'Book' }),
          noun('Author', { name: 'string' }),
          noun('Card'),
          noun('Loan', { book: to('Book', true), reader_id: to('Reader'), due_at: 'datetime' }),
        ],
        persons: [noun('Reader', { card: to('Card') })],
        roles: [{ name: 'Librarian' }, { name: 'Porter' }],
      },
      relationships: [
        link('Book', 'authors', 'many-to-many', 'Author'),
        link('Book', 'loans', 'one-to-many', 'Loan'),
        link('Reader', 'card', 'one-to-one', 'Card'),
      ],
      operations: ['Book.Lend', 'Book.Fetch', 'Book.Delete'].map((name) => {
        const [target, action] = name.split('.')
        return { name, target, action }
      }),
      rules: [
        { operation: 'Book.Lend', type: 'access', allow: [{ role: 'Librarian' }] },
        { operation: 'Book.Delete', type: 'access', allow: [{ role: 'Librarian' }] },
        {
          name: 'BookIsIn',
          operation: 'Book.Lend',
          type: 'condition',
          conditions: [{ attribute: 'state', operator: 'eq', value: 'in' }],
        },
      ],
      tasks: [
        { name: 'fetch', actor: 'Porter', operation: 'Book.Fetch' },
        { name: 'lend', actor: 'Librarian', operation: 'Book.Lend' },
      ],
      processes: [
        {
          name: 'Lending',
          operator: 'Librarian',
          startStep: 'first',
          steps: [
            { id: 'second', task: 'lend', depends_on: ['first'], conditions: ['BookIsIn'], else: 'abort' },
            { id: 'first', task: 'fetch' },
          ],
        },
      ],
    },
    {
      'resources.Book.attributes.title': { 'min-length': 2, 'max-length': 20 },
      'resources.Book.attributes.shelf': { pattern: '^[A-Z]\\d+$' },
      'resources.Book.attributes.pages': { 'stated-type': 'Integer', min: 1, max: 5000 },
      'resources.Book.attributes.price': { unit: 'EUR' },
    },
  )

/** Text with the marks of every language that is exported. */
export const MARKS = `=1+1 it's "so" */ \\ \`\`\` <b>b</b> [a](b) *c* | #35; &amp; %%{init: {"theme":"dark"}}%% direction LR $$x$$`
export const LINES = `one\r\n); DROP TABLE orders; --\n# dna: {"omit":true}\u2028@deprecated`

const LONG = 'QuarterlyConsolidatedStatementOfTheRegionalSubsidiaryAccountsPayable'
const long = 'the_date_on_which_the_regional_subsidiary_last_confirmed_the_statement'

/** Reserved words, long names, names that collide, loops of references and marks in every text. */
export const awkward = () =>
  dnaModel({
    domain: {
      resources: [
        noun(
          'Order',
          {
            select: 'string',
            group: to('Group', true),
            xmin: 'number',
            new: 'boolean',
            pk: 'text',
            constructor: 'string',
            '2nd line': 'string',
            'Total Due': 'number',
            total_due: 'number',
            größe: 'number',
            名前: 'string',
            [MARKS]: { type: 'string', description: LINES },
            state: { ...oneOf(MARKS, LINES, '', 'yes', 'yes'), description: 'dna: {"omit":true}' },
            kind: oneOf(),
            ghost: to('Nowhere'),
            peers: to('Order'),
          },
          { description: `${MARKS} ${LINES}` },
        ),
        noun('Group', { order: to('Order', true), parent: to('Group') }),
        noun('OrderPeer', { id: 'date' }),
        noun(`${LONG}North`, { [`${long}_a`]: oneOf('a'), [`${long}_b`]: to(`${LONG}South`) }),
        noun(`${LONG}South`, { id: 'number' }),
        noun('Hen', {}, { parent: 'Egg' }),
        noun('Egg', {}, { parent: 'Hen' }),
        noun('RushOrder', { id: 'string', select: 'number' }, { parent: 'Order' }),
        ...['Person', 'People', 'Data', 'PgTable', 'SqliteStat', 'Promise', 'Omit', 'Actor', 'Operations', 'W2'].map(
          (name) => noun(name, { order: to('Order') }),
        ),
        ...['Description', 'Object', 'String', 'Properties'].map((name) =>
          noun(name, { description: 'string', properties: 'string', required: 'boolean' }),
        ),
      ],
      roles: [{ name: 'User' }],
    },
    relationships: [link('Order', 'peers', 'many-to-many', 'Order')],
    operations: ['New', 'Create', 'List'].map((action) => ({
      name: `Order.${action}`,
      target: 'Order',
      action,
      description: MARKS,
    })),
    rules: [
      {
        name: 'Marked',
        operation: 'Order.New',
        type: 'condition',
        conditions: [{ attribute: 'select', operator: 'eq', value: MARKS }],
      },
    ],
    tasks: [{ name: 'end', actor: 'User', operation: 'Order.New' }],
    processes: [
      {
        name: 'End',
        operator: 'User',
        startStep: 'end',
        steps: [{ id: 'end', task: 'end', conditions: ['Marked'], description: LINES }],
      },
    ],
  })
