import { z } from 'zod'
import { dutiesPage } from '../../views/duties.ts'
import { passagesPage } from '../../views/excerpts.ts'
import { requirementAt, requirementFilters, requirementsPage } from '../../views/requirements.ts'
import { pageShape } from '../../views/shapes/basics.ts'
import {
  Duties,
  DutyForce,
  Excerpt,
  Force,
  Requirement,
  RequirementFilters,
  ValueKind,
} from '../../views/shapes/requirements.ts'
import { type JsonApi, paging, text } from '../json-api.ts'
import type { Service } from '../service.ts'

const q = text(200).describe('Words of the passage, in any form. A name finds its aliases too.')

export function addRequirementRoutes(api: JsonApi, { store }: Service): void {
  api.route(
    {
      path: '/requirements',
      summary: 'Search and browse the requirements, by document and in reading order',
      query: {
        q: q.optional(),
        role: text(4000).optional().describe('The path of a role that they bind, such as roles.Underwriter.'),
        about: text(4000).optional().describe('The path of a primitive that they bind, are about or give.'),
        force: Force.optional(),
        document: text(8000).optional().describe('A document’s URI.'),
        value: ValueKind.optional().describe('A kind of value that they state.'),
        unmodelled: z.enum(['true', 'false']).optional().describe('Only those that say more than the model holds.'),
        ...paging(25),
      },
      reply: pageShape(Requirement),
    },
    ({ q: search, role, about, force, document, value, unmodelled, ...slice }) => {
      const filter = { search, actor: role, path: about, force, document, kind: value }
      return store.read((db) => requirementsPage(db, { ...filter, unmodelled: unmodelled === 'true' }, slice))
    },
  )
  api.route(
    { path: '/requirements/{id}', summary: 'One requirement', params: { id: text(100) }, reply: Requirement },
    ({ id }) => store.read((db) => requirementAt(db, id)),
  )
  api.route(
    {
      path: '/requirement-filters',
      summary: 'The 200 roles and the 200 documents that have the most requirements',
      reply: RequirementFilters,
    },
    () => store.read(requirementFilters),
  )
  api.route(
    {
      path: '/duties',
      summary: 'All that a role must, may and must not do',
      query: {
        path: text(4000).describe('A role’s path, such as roles.Underwriter.'),
        force: DutyForce.optional(),
        ...paging(50),
      },
      reply: Duties,
    },
    (query) => store.read((db) => dutiesPage(db, query)),
  )
  api.route(
    {
      path: '/passages',
      summary: 'Search the requirements and the other passages that the model cites',
      query: { q, ...paging(20, 100) },
      reply: pageShape(Excerpt),
    },
    (query) => store.read((db) => passagesPage(db, query.q, query)),
  )
}
