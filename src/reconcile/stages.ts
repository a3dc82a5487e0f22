// The order of a merge. Each document is filed twice: for its names, and then, under the settled names, for the rest.

import { groupDisagreements, settleDisagreement } from './comparing/disagreements.ts'
import { compareWithNeighbours, findNeighbours } from './comparing/section-index.ts'
import { settleAccess } from './conflicts/access.ts'
import { settleDuplicate } from './conflicts/duplicates.ts'
import { findInversion } from './conflicts/inversions.ts'
import { settleLimit } from './conflicts/limits.ts'
import { settleOrder } from './conflicts/order.ts'
import { groupVersions, pairVersions } from './conflicts/series.ts'
import { joinTwins } from './conflicts/twins.ts'
import { offerSupersession } from './conflicts/versions.ts'
import { checkConfirmation } from './decisions/confirm.ts'
import { settleOutcome } from './decisions/outcome.ts'
import { reportRefusals } from './decisions/refusals.ts'
import { routeDecision, routeNameDecision } from './decisions/route.ts'
import { routeMove, routeNameCorrection } from './decisions/route-corrections.ts'
import { routeSetting } from './decisions/set.ts'
import { DOMAIN } from './inputs/primitive-inputs.ts'
import { settleAlias } from './names/aliases.ts'
import { indexCandidate, searchDuplicates } from './names/duplicates.ts'
import { settleNoun } from './names/entities.ts'
import { settleSpelling } from './names/labels.ts'
import { linkTables } from './names/links.ts'
import { settleMention } from './names/mentions.ts'
import { settleAttribute } from './primitives/attributes.ts'
import { settleLineage } from './primitives/nouns.ts'
import { settleDomain, settlePrimitive } from './primitives/primitives.ts'
import { settleProcess } from './primitives/processes.ts'
import { checkReferences, reportFault } from './primitives/references.ts'
import { settleRule } from './primitives/rules.ts'
import type { Stage, UnitContext } from './units/unit.ts'

/** Between the two filings: the name table, the way of each decision through it, and which documents are versions of one. */
export const NAME_STAGES: readonly Stage[] = [
  settleAlias,
  settleMention,
  routeNameDecision,
  routeNameCorrection,
  linkTables,
  settleNoun,
  indexCandidate,
  searchDuplicates,
  routeMove,
  routeDecision,
  reportRefusals,
  pairVersions,
  groupVersions,
]

/** After the second. What reaches over several primitives is settled before they are. */
export const MODEL_STAGES: readonly Stage[] = [
  settleSpelling,
  routeSetting,
  settleDuplicate,
  settleLineage,
  settleAttribute,
  settleAccess,
  settleLimit,
  findInversion,
  settleOrder,
  settleRule,
  settleProcess,
  settlePrimitive,
  settleDomain,
  checkReferences,
  reportFault,
  findNeighbours,
  compareWithNeighbours,
  groupDisagreements,
  settleDisagreement,
  joinTwins,
  offerSupersession,
  checkConfirmation,
  settleOutcome,
]

export const fileDomain = (name: string, context: Pick<UnitContext, 'emit'>): void =>
  context.emit(DOMAIN, '', { kind: 'name', name })
