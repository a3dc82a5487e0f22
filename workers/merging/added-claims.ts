import type { Claim } from '../../src/claims/claim.ts'
import type { Subject } from '../../src/claims/subject.ts'
import type { Document } from '../../src/document/document.ts'
import type { Passage, Span } from '../../src/document/passage.ts'
import { findingOf, passageOfFact } from '../../src/extract/claims/added-facts.ts'
import { ClaimList } from '../../src/extract/claims/claim-list.ts'
import { addFindings } from '../../src/extract/claims/from-findings.ts'
import { scopedClaims } from '../../src/extract/claims/scopes.ts'
import { isModelled } from '../../src/extract/requirements/modelled.ts'
import type { ClaimingDocument } from '../../src/reconcile/documents/document.ts'
import { decidedBy } from '../../src/reconcile/inputs/correction-inputs.ts'
import type { Addition } from '../../src/reconcile/model/correction.ts'
import { DECIDED } from '../../src/reconcile/model/decided.ts'
import { targetOf } from '../../src/reconcile/model/decision.ts'

/** The shortest passage that the document is already cited for and that holds a span, so that a requirement keeps its facts. */
function widened(span: Span, passages: readonly Passage[]): Span {
  const around = passages
    .map(({ location }) => location)
    .filter(({ block, start, end }) => block === span.block && start <= span.start && end >= span.end)
  return around.sort((a, b) => a.end - a.start - (b.end - b.start))[0] ?? span
}

/** What an added fact is, among the things that its claims name. */
function mainSubject(claims: readonly Claim[]): Subject | undefined {
  const granted = claims.find((claim) => claim.kind === 'permission' && claim.force !== 'must-not')
  if (granted) return { ...granted.subject, kind: 'rule', label: 'access' }
  const subjects = claims.map(({ subject }) => subject)
  return subjects.find(({ kind }) => kind === 'relationship') ?? subjects.find(({ kind }) => kind !== 'noun')
}

/** A document with the facts that reviewers have added to it. `text` is what was kept of it when it was read. */
export function withAddedFacts<D extends ClaimingDocument>(
  document: D,
  text: Document,
  additions: readonly Addition[],
): D {
  const [claims, staleAdditions, touched] = [[...document.claims], [] as string[], new Set<number>()]
  let { passages } = document
  for (const addition of additions) {
    const [passage] = addition.document.passages
    const span = passage && passageOfFact(text.blocks, addition.fact, passage)
    if (span === 'changed') staleAdditions.push(targetOf(addition))
    if (!span || span === 'changed') continue
    const list = new ClaimList(passages)
    addFindings(text, [findingOf(addition.fact, widened(span, passages))], list)
    const own = scopedClaims(list)
    const subject = mainSubject(own)
    if (!subject) continue
    const value = decidedBy(addition, 'fact')
    claims.push(...own, {
      kind: 'annotation',
      subject,
      passage: -1,
      name: DECIDED,
      value,
      correction: targetOf(addition),
    })
    for (const claim of own) touched.add(claim.passage)
    passages = list.passages
  }
  const requirements = document.requirements?.map((requirement) => {
    const { passage } = requirement
    if (!touched.has(passage)) return requirement
    const own = claims.filter((claim) => claim.passage === passage)
    const actors = own.flatMap((claim) =>
      claim.origin || claim.kind === 'involvement' ? [] : (claim.subject.role ?? []),
    )
    return {
      ...requirement,
      actors: [...requirement.actors, ...actors],
      modelled: requirement.modelled || isModelled(passages[passage]?.quote ?? '', requirement, own),
    }
  })
  return { ...document, claims, passages, requirements, staleAdditions }
}
