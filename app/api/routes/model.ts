import { z } from 'zod'
import { accessPage } from '../../views/access.ts'
import { entryOrRefusal, evidencePage, factsPage } from '../../views/facts.ts'
import { flowchartPage, flowPage } from '../../views/flow.ts'
import { neighboursOf } from '../../views/neighbours.ts'
import { linksPage, primitiveAt, primitivesPage, REVIEW_FILTERS } from '../../views/primitives.ts'
import { Kind, pageShape } from '../../views/shapes/basics.ts'
import {
  AccessRow,
  Fact,
  FlowShape,
  MarkedLink,
  Neighbours,
  Primitive,
  Source,
  Step,
  Summary,
} from '../../views/shapes/model.ts'
import { type JsonApi, paging, text } from '../json-api.ts'
import type { Service } from '../service.ts'
import { streamed } from '../streamed.ts'

const path = text(4000).describe('A primitive’s path, such as resources.Loan.')
const search = {
  q: text(200).optional().describe('Words of a name or an alias.'),
  order: z.enum(['name', 'documents']).default('name'),
}

export function addModelRoutes(api: JsonApi, service: Service): void {
  const { store } = service
  api.route({ path: '/dna', summary: 'The whole model as Operational DNA', reply: z.unknown() }, async (_, c) =>
    c.body(await streamed(c, service, { kind: 'dna' }), 200, { 'content-type': 'application/json' }),
  )
  api.route(
    {
      path: '/primitives',
      summary: 'Search and browse the model',
      query: {
        ...search,
        kind: Kind.optional(),
        only: z.enum(['single-source', 'unassigned', ...REVIEW_FILTERS]).optional(),
        ...paging(50),
      },
      reply: pageShape(Summary),
    },
    (query) => store.read((db) => primitivesPage(db, query)),
  )
  api.route(
    {
      path: '/primitive',
      summary: 'One primitive, with the first page of its facts, evidence and links',
      query: { path },
      reply: Primitive,
    },
    (query) => store.read((db) => primitiveAt(db, query.path)),
  )
  api.route(
    { path: '/facts', summary: 'What is known of a primitive', query: { path, ...paging(40) }, reply: pageShape(Fact) },
    (query) => store.read(async (db) => factsPage(db, await entryOrRefusal(db, query.path), query)),
  )
  api.route(
    {
      path: '/evidence',
      summary: 'The passages behind a primitive or one of its facts, by document',
      query: { path, fact: text(50).optional(), ...paging(5, 50) },
      reply: pageShape(Source),
    },
    (query) => store.read(async (db) => evidencePage(db, await entryOrRefusal(db, query.path), query, query.fact)),
  )
  api.route(
    {
      path: '/links',
      summary: 'The primitives of one kind that name a primitive; the total stops at 1,000',
      query: { path, kind: Kind, ...paging(50) },
      reply: pageShape(MarkedLink),
    },
    (query) => store.read(async (db) => linksPage(db, await entryOrRefusal(db, query.path), query.kind, query)),
  )
  api.route(
    { path: '/flow', summary: 'A process’s steps in order', query: { path, ...paging(100) }, reply: pageShape(Step) },
    (query) => store.read((db) => flowPage(db, query.path, query)),
  )
  api.route(
    {
      path: '/flowchart',
      summary: 'A process as its document tells it: steps, decision points, ends and arrows',
      query: { path, ...paging(100) },
      reply: pageShape(FlowShape),
    },
    (query) => store.read((db) => flowchartPage(db, query.path, query)),
  )
  api.route(
    {
      path: '/neighbours',
      summary: 'The nouns closest to a resource, person, role or group',
      query: { path, limit: paging(8, 50).limit },
      reply: Neighbours,
    },
    (query) => store.read((db) => neighboursOf(db, query.path, query.limit)),
  )
  api.route(
    {
      path: '/access',
      summary: 'Who does, may do and must not do each operation',
      query: {
        ...search,
        role: text(4000).optional().describe('A role’s path: only the operations that name it.'),
        ...paging(20, 100),
      },
      reply: pageShape(AccessRow),
    },
    (query) => store.read((db) => accessPage(db, query)),
  )
}
