import { claimingDocument } from './chunks.ts'

export function readRights(markdown) {
  const { claims, passages, requirements, warnings } = claimingDocument('notes.md', markdown)
  return {
    rights: claims
      .filter(({ kind }) => kind === 'permission')
      .map(({ subject: { role, verb, noun }, force, scope }) =>
        [role, force, verb, noun, scope?.case].filter(Boolean).join(' ').toLowerCase(),
      ),
    register: requirements.map(({ force, passage }) => `${force}: ${passages[passage].quote}`),
    actors: requirements.map(({ actors }) => actors.join().toLowerCase()),
    warnings: warnings.map(({ message }) => message),
  }
}

export const table = (header, ...rows) =>
  [header, header.replace(/[^|]+/g, '-'), ...rows].map((row) => `|${row}|`).join('\n')
