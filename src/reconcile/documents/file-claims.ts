// The second pass over a document: its claims under the settled names, each filed for the units that it bears on.

import type { Claim } from '../../claims/claim.ts'
import { fileSections } from '../comparing/section-index.ts'
import { fileSharedPassages } from '../conflicts/twins.ts'
import { REJECTION, rejectionKey, WATCH } from '../inputs/decision-inputs.ts'
import { subjectsAmong } from '../inputs/dispute-inputs.ts'
import { VERSION_KEY } from '../inputs/version-inputs.ts'
import { primitivesByPassage, requirementPath, type SettledRequirement } from '../model/requirements.ts'
import { delivery, type Filing } from '../units/filing.ts'
import { type Reader, valuesIn } from '../units/unit.ts'
import { ClaimFiler } from './claim-filer.ts'
import { type ClaimingDocument, mentionsIn, spelledClaims } from './document.ts'
import { fileLabels } from './file-labels.ts'
import { mentionKey } from './file-names.ts'
import { fileChangedPassages } from './file-outcomes.ts'
import { fileOrderings } from './file-processes.ts'
import { fileRequirements } from './file-requirements.ts'
import { withAcceptedKeys } from './file-tables.ts'
import { followed, followedProcesses } from './follow.ts'
import { movedClaims } from './move-claims.ts'
import { Projection } from './projection.ts'
import { namesFor, resolvedClaims } from './resolve.ts'
import { backedPartOf } from './tentative-claims.ts'

export interface FiledDocument {
  readonly filing: Filing
  /** The numbers of its passages under each key that the model may cite. */
  readonly cites: Record<string, number[]>
  readonly requirements: readonly SettledRequirement[]
  /** By the number of a passage, the paths of the primitives that it gives. */
  readonly given: ReadonlyMap<number, readonly string[]>
}

export function fileClaims(whole: ClaimingDocument, reader: Reader): FiledDocument {
  const document = backedPartOf(whole, reader)
  const { uri, passages } = document
  const spelled = withAcceptedKeys(spelledClaims(document), reader)
  const mentions = mentionsIn(spelled, passages)
  const names = namesFor(mentions, reader)
  const watches = valuesIn(reader.read(WATCH, uri))
  const follow = (all: readonly Claim[], areMoves: boolean): readonly Claim[] =>
    watches
      .filter(({ isMove = false }) => isMove === areMoves)
      .reduce((own, watch) => followed(own, passages, watch), all)
  const unmoved = follow(resolvedClaims(spelled, names), true)
  const moved = movedClaims(unmoved, names, reader)
  const claims = follow(moved, false)
  const projection = new Projection(names)
  const { filing } = projection
  const filer = new ClaimFiler(claims, projection, reader)
  filer.fileAll()
  fileOrderings(uri, filer.orderings, projection)
  fileLabels({ written: document.claims, resolved: claims }, names, filing)
  for (const watch of watches)
    for (const path of followedProcesses(claims, passages, watch))
      filing.file(path, `${watch.target} ${path}`, -1, [delivery(REJECTION, rejectionKey(path), watch.target)])
  fileChangedPassages(document, reader, filing)
  // A noun that a reviewer or a link has put under another's name keeps its own as an alias.
  for (const { name, passage } of mentions)
    if (names.entity(name)?.joined && names.noun(name) !== name)
      projection.annotate({ subject: projection.nounNamed(names.noun(name)), passage }, 'alias', name)
  const requirements = fileRequirements(document.requirements ?? [], claims, names, moved === unmoved ? [] : unmoved)
  const cites = filing.cites(passages)
  const given = primitivesByPassage(cites)
  fileSharedPassages(uri, cites, given, filing)
  for (const mention of mentions) cites[mentionKey(mention)] = [mention.passage]
  if (document.version && passages.length > 0) cites[VERSION_KEY] = [document.version.notice ?? 0]
  const subjects = new Map(requirements.map(({ id, passage }) => [id, subjectsAmong(given.get(passage) ?? [])]))
  fileSections(uri, document.sections ?? [], (id) => subjects.get(id) ?? [], filing)
  for (const { id, passage } of requirements)
    cites[requirementPath(id)] = [...(cites[requirementPath(id)] ?? []), passage]
  return { filing, cites, requirements, given }
}
