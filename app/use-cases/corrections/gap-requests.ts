// The corrections that settle a suggestion of `gaps`. The app uses them too, so they import no code.

import type { CorrectionRequest } from './requests.ts'

interface Suggested {
  readonly path: string
  readonly match: { readonly name: string; readonly into?: string; readonly ownName?: string }
}

/** It is joined with what the model has. Where the documents only mention the name, it takes that name. */
export function acceptanceOf({ path, match: { name, into, ownName = name } }: Suggested): CorrectionRequest {
  const ownerOf = (one: string): string => one.split('.attributes.')[0] ?? one
  // A column that was joined with a field of another noun would leave its table.
  const mayJoin = into !== undefined && (ownerOf(path) === path || ownerOf(path) === ownerOf(into))
  return mayJoin ? { action: 'join', path, into } : { action: 'rename', path, name: ownName }
}
