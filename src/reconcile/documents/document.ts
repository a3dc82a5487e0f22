import { type Claim, type DocumentClaims, isProse, type Located, UNASSIGNED } from '../../claims/claim.ts'
import { nounsIn } from '../../claims/subject.ts'
import type { NounCollection } from '../../dna/collections.ts'
import { inReadingOrder, type Passage } from '../../document/passage.ts'
import type { DocumentIdentity } from '../inputs/decision-inputs.ts'
import { fileNameOf } from '../model/wording.ts'
import type { Mention } from '../names/mentions.ts'
import { DNA_SPELLING } from '../project/names.ts'
import { respelledClaim } from './respell.ts'

/** One document's part in the model. */
export interface ClaimingDocument extends DocumentClaims {
  readonly uri: string
  readonly title: string
  /** The date that it states, else the one in its metadata, else when its content was first seen. */
  readonly loadedAt: string
  /** The versions of all that read it. */
  readonly recipe?: string
  /** The ids of the facts that reviewers added to it, whose passages have come to say something else. */
  readonly staleAdditions?: readonly string[]
}

export function identityOf({ uri, title, digest, recipe }: ClaimingDocument): DocumentIdentity {
  return {
    file: fileNameOf(uri),
    folder: fileNameOf(uri.slice(0, uri.lastIndexOf('/'))),
    title,
    digest,
    ...(recipe && { recipe }),
  }
}

/** Its claims with the words of prose in DNA's spelling, which is how the name table has them. */
export const spelledClaims = ({ claims }: DocumentClaims): Claim[] =>
  claims.map((claim) => (claim.origin === undefined ? respelledClaim(claim, DNA_SPELLING) : claim))

/** A claim and, if it is a procedure, its steps. */
export const locatedIn = (claim: Claim): readonly Located[] =>
  claim.kind === 'procedure' ? [claim, ...claim.steps] : [claim]

/** Whether a claim shows that its subject exists, which a remark on it does not. */
export const isAssertive = ({ kind }: Claim): boolean => kind !== 'annotation' && kind !== 'alias'

/** The nouns that a document has, each with its first passage. In prose, one that ever acts is a Role. */
export function mentionsIn(
  claims: readonly Claim[],
  passages: readonly Passage[],
): (Mention & { readonly passage: number })[] {
  const mentions = new Map<string, { -readonly [Field in keyof Mention]: Mention[Field] } & { passage: number }>()
  for (const claim of claims) {
    const { kind, subject, origin } = claim
    if (kind === 'mention' && subject.kind === 'noun' && !isProse(claim)) {
      const [name, collection] = [subject.noun as string, subject.collection as NounCollection]
      const key = `${collection} ${name}`
      if (!mentions.has(key)) mentions.set(key, { name, collection, origin, passage: claim.passage })
    } else if (isProse(claim) && isAssertive(claim)) {
      for (const { subject: own, passage } of locatedIn(claim)) {
        for (const name of nounsIn(own)) {
          const mention = mentions.get(name) ?? { name, collection: 'resources', passage }
          if (name === own.role || name === UNASSIGNED || own.collection === 'roles') mention.collection = 'roles'
          if (inReadingOrder(passages[passage] as Passage, passages[mention.passage] as Passage) < 0)
            mention.passage = passage
          mentions.set(name, mention)
        }
      }
    }
    const isSystem = claim.kind === 'property' && claim.field === 'system' && claim.value === true
    const system = isSystem && (mentions.get(subject.noun ?? '') ?? mentions.get(`roles ${subject.noun}`))
    if (system) system.system = true
  }
  return [...mentions.values()]
}
