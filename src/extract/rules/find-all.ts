import type { Document } from '../../document/document.ts'
import { type ActorFinding, actorsIn, type Extraction, type Finding, simpleFindings, thingsIn } from '../findings.ts'
import { audienceOf } from './audience.ts'
import { withoutLabel } from './body.ts'
import { findFieldSentences } from './data/field-sentences.ts'
import { findTableFields } from './data/field-tables.ts'
import { findRequiredFields } from './data/required-fields.ts'
import { Structure } from './data/structure.ts'
import type { EntityIndex } from './entity-index.ts'
import { findTerms } from './glossary.ts'
import { isIllustration } from './illustrations.ts'
import { PARSES, parseDocument } from './parsed-document.ts'
import { type ActionGroup, findActionGroups } from './work/actions.ts'
import { Tone } from './work/informal.ts'
import { findLimits, findListedLimits } from './work/limits.ts'
import { findMatrix } from './work/matrices.ts'
import { findMentions } from './work/mentions.ts'
import { withOrder } from './work/ordering.ts'
import { findProcedures } from './work/procedures.ts'
import { selectSalient, selectStructure } from './work/salience.ts'

const MANY_FIELDS = 10

/** People are actors even where they are only acted on, and software that acts is a system. */
function actorsAmong(findings: readonly Finding[], entities: EntityIndex): ActorFinding[] {
  return findings.flatMap(simpleFindings).flatMap((finding) => [
    ...actorsIn(finding)
      .filter((name) => entities.isSystem(name))
      .map((name): ActorFinding => ({ kind: 'actor', name, system: true, span: finding.span })),
    ...thingsIn(finding)
      .filter((name) => entities.isActor(name))
      .map((name): ActorFinding => ({ kind: 'actor', name, span: finding.span })),
  ])
}

/** "You" is the document's audience, where it names one. */
const addressedTo = (audience: string | undefined, groups: readonly ActionGroup[]): ActionGroup[] =>
  groups.map((group) => ({
    ...group,
    actions: group.actions.map((action) =>
      audience && action.actor === 'you' ? { ...action, actor: audience } : action,
    ),
  }))

/** Runs every rule over a document. */
export function findAll(document: Document): Extraction {
  const parsed = parseDocument(document)
  PARSES.set(document, parsed)
  const { body, aliases, listedFields, sentences, entities, warnings } = parsed
  const title = withoutLabel(document.title)

  const declared = [...findTableFields(body, title), ...listedFields]
  const owners = new Set(declared.map(({ owner }) => owner.toLowerCase()))
  const told = findFieldSentences(body, sentences, entities, owners)
  const requiredFields = sentences.flatMap((sentence) =>
    told.has(sentence) ? [] : findRequiredFields(sentence, entities),
  )
  const rest = sentences.filter((sentence) => !told.has(sentence))
  const structure = new Structure(rest, entities, { declaresFields: declared.length >= MANY_FIELDS })
  const tone = new Tone(sentences, entities)
  const data = [...declared, ...told.values(), ...selectStructure(structure, tone), ...requiredFields]

  const fields = new Set(data.flatMap((finding) => (finding.kind === 'field' ? finding.name.toLowerCase() : [])))
  const groups = withOrder(findActionGroups(body, rest, entities)).filter(({ sentence }) => !isIllustration(sentence))
  const selected = selectSalient(groups, { tone, entities, sentenceCount: sentences.length, structure, fields })
  const audience = audienceOf(sentences, entities)
  const salient = addressedTo(audience, selected.salient)
  const steps = addressedTo(audience, selected.steps)
  const findings: Finding[] = [
    ...findTerms(body, entities),
    ...data,
    ...salient.flatMap(({ actions }) => actions),
    ...(structure.describesData ? [] : findMentions(selected.prominent, entities, sentences.length)),
    ...body.flatMap(findMatrix),
    ...rest.flatMap((sentence) => (isIllustration(sentence) ? [] : findLimits(sentence, entities))),
    ...body.flatMap((bodyBlock) => findListedLimits(bodyBlock, entities)),
    ...findProcedures(
      body,
      structure.describesData ? steps.filter(({ sentence }) => sentence.bodyBlock.block.kind !== 'paragraph') : steps,
      title,
    ),
  ]
  const named = aliases.map((alias) => ({ ...alias, name: entities.nameOf(alias.name) }))
  // These come last, so that a noun takes its wording from a firm mention.
  const tentative = addressedTo(audience, selected.tentative).flatMap(({ actions }) =>
    actions.map((action) => ({ ...action, tentative: true })),
  )
  return { findings: [...named, ...actorsAmong(findings, entities), ...findings, ...tentative], warnings }
}
