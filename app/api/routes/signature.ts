import type { Reviewer } from '../../use-cases/review.ts'
import { text } from '../json-api.ts'
import type { Service } from '../service.ts'

export const signature = { by: text(100).optional().describe('The reviewer’s name.'), note: text(2000).optional() }

export const reviewerOf = ({ by, note }: Partial<Reviewer>, service: Service): Reviewer => ({
  by: by?.trim() || service.reviewer,
  note: note?.trim(),
})
