// The first pass over a document: what it says of names. It reads nothing, since it is what the name table is made of.

import { groupBy } from '../../base/lists.ts'
import { type Claim, isProse } from '../../claims/claim.ts'
import type { Activity } from '../../claims/subject.ts'
import { pascalName } from '../../dna/names.ts'
import { DOCUMENT, identityKeys, OUTCOME } from '../inputs/decision-inputs.ts'
import { DECLARED_TASK } from '../inputs/dispute-inputs.ts'
import { ALIAS, aliasKey } from '../names/aliases.ts'
import { hasOneSpelling, MEMBER, type Member, memberKey, STATUS_WORDS } from '../names/members.ts'
import { MENTION, type Mention } from '../names/mentions.ts'
import { delivery, Filing } from '../units/filing.ts'
import { type ClaimingDocument, identityOf, isAssertive, locatedIn, mentionsIn, spelledClaims } from './document.ts'
import { nounLabelsIn } from './file-labels.ts'
import { fileTables } from './file-tables.ts'
import { fileVersion } from './file-version.ts'
import { firmPartOf } from './tentative-claims.ts'

/** Under this key a document files its first passage with a name as it writes it. */
export const mentionKey = ({ name, collection }: Mention): string => `name ${collection} ${name}`

function attributesIn(claims: readonly Claim[]): [owner: string, Member][] {
  const attributes = claims.filter((claim) => claim.subject.kind === 'attribute' && isAssertive(claim))
  return [...groupBy(attributes, ({ subject }) => subject.noun as string)].flatMap(([owner, ofNoun]) => {
    const byName = groupBy(ofNoun, ({ subject }) => subject.attribute as string)
    const alike = groupBy(byName.keys(), (name) => (STATUS_WORDS.has(name) ? 'status' : memberKey(name)))
    const twins = new Set([...alike.values()].filter((names) => names.length > 1).flat())
    return Array.from(byName, ([name, own]): [string, Member] => {
      const stated = (field: string): unknown[] =>
        own.flatMap((claim) => (claim.kind === 'property' && claim.field === field ? [claim.value] : []))
      const short = name.replace(/(?<=.)_id$/, '')
      const values = STATUS_WORDS.has(name) ? (stated('values').flat() as string[]) : []
      const member: Member = {
        list: 'attributes',
        name,
        ...(!own.some(isProse) && { declared: true }),
        ...(short !== name && stated('type')[0] === 'reference' && !byName.has(short) && { link: short }),
        ...(twins.has(name) && { twin: true }),
        ...(values.length > 0 && { values: values.map((value) => value.toLowerCase()) }),
      }
      return [owner, member]
    })
  })
}

function actionsIn(claims: readonly Claim[]): [owner: string, Member][] {
  return claims.flatMap((claim) => {
    const declared = !isProse(claim)
    if (declared ? claim.subject.kind !== 'action' : !isAssertive(claim)) return []
    return locatedIn(claim)
      .flatMap(({ subject }) => [subject, subject.other])
      .filter(
        (activity): activity is Activity =>
          activity?.verb !== undefined && (declared || !hasOneSpelling(activity.verb)),
      )
      .map(({ noun, verb }): [string, Member] => [noun, { list: 'actions', name: verb, ...(declared && { declared }) }])
  })
}

export function fileNames(whole: ClaimingDocument): Filing {
  const document = firmPartOf(whole)
  const [filing, claims] = [new Filing(), spelledClaims(document)]
  const labels = nounLabelsIn(document.claims)
  for (const { passage: _passage, ...mention } of mentionsIn(claims, document.passages))
    filing.file(mention.name, mentionKey(mention), -1, [
      delivery(MENTION, mention.name, { ...mention, label: labels.get(mention.name) }),
    ])
  for (const [owner, member] of [...attributesIn(claims), ...actionsIn(claims)]) {
    const group = `${member.list} of ${owner}`
    filing.fileOnce(group, `${group} ${member.name}`, -1, () => [delivery(MEMBER, owner, member)])
  }
  for (const claim of claims) {
    const { kind, noun: name = '', collection, label = '' } = claim.subject
    const alias = claim.kind === 'alias' && (claim.origin ? claim.alias : pascalName(claim.alias))
    // "the Application" for a loan application is one document's shorthand.
    if (alias && !name.endsWith(alias)) {
      const key = `alias ${alias} ${name}`
      filing.file(key, key, -1, [delivery(ALIAS, aliasKey(alias), { alias, name })])
    }
    if (claim.kind === 'mention' && kind === 'named' && collection === 'tasks' && claim.fields) {
      const work = { actor: String(claim.fields.actor), operation: String(claim.fields.operation) }
      filing.file(label, `task ${label}`, -1, [delivery(DECLARED_TASK, label, work)])
    }
  }
  fileTables(claims, filing)
  for (const target of document.staleAdditions ?? [])
    filing.file(target, `stale ${target}`, -1, [delivery(OUTCOME, target, { kind: 'stale' })])
  fileVersion(document, filing)
  const identity = { ...identityOf(document), uri: document.uri }
  filing.file(
    '',
    `document ${document.uri}`,
    -1,
    identityKeys(identity).map((key) => delivery(DOCUMENT, key, identity)),
  )
  return filing
}
