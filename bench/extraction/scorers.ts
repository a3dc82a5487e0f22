import type { ScoredFacts, VerbObject } from './scored-facts.ts'
import { type Tally, tally } from './tally.ts'
import { keyOf, namesAgree, occursIn, unique, verbsAgree } from './words.ts'

type Tallies = Record<string, Tally>

interface ProcessLabels {
  /** Each is the phrases that mention one actor or object. */
  actors: string[][]
  objects: string[][]
  activities: { verb: string; object: string | null; actor: string | null }[]
  flows: [number, number][]
}

const isName = (phrase: string | null): phrase is string =>
  phrase !== null &&
  !/^(?:i|me|we|us|you|s?he|him|her|it|they|them|who|which|that|this|these|those|everything|)$/i.test(phrase)

function processes(facts: ScoredFacts, labels: ProcessLabels): Tallies {
  const mentionsOf = (groups: string[][], phrase: string | null): string[] | undefined =>
    isName(phrase) ? (groups.find((group) => group.includes(phrase)) ?? [phrase]) : undefined
  const acts = labels.activities.map(({ verb, object, actor }) => ({
    verb,
    object: mentionsOf(labels.objects, object),
    actor: mentionsOf(labels.actors, actor),
  }))
  type Act = (typeof acts)[number]
  const fits = (name: string, mentions: string[] | undefined): boolean =>
    mentions?.some((phrase) => occursIn(name, phrase)) ?? true
  const does = (found: VerbObject, act: Act): boolean =>
    verbsAgree(found.verb, act.verb) && fits(found.object, act.object)
  const operationId = ({ verb, object }: Act): string[] => [keyOf(verb), keyOf(object?.[0] ?? '')]
  const flows = labels.flows
    .filter(([from, to]) => from !== to)
    .map(([from, to]) => [acts[from], acts[to]] as [Act, Act])
  return {
    actors: tally(facts.actors, labels.actors, fits, (mentions) => mentions.some(isName)),
    operations: tally(facts.operations, unique(acts, operationId), does, ({ object }) => object),
    tasks: tally(
      facts.tasks,
      unique(acts, (act) => [operationId(act), keyOf(act.actor?.[0] ?? '')]),
      (found, act) => does(found, act) && fits(found.actor, act.actor),
      ({ object, actor }) => object && actor,
    ),
    flows: tally(facts.flows, flows, (found, flow) => does(found[0], flow[0]) && does(found[1], flow[1])),
  }
}

interface DomainLabels {
  classes: string[]
  attributes: { class: string; name: string }[]
  relationships: { from: string; to: string }[]
}

type Attribute = DomainLabels['attributes'][number]

const attributesAgree = (found: Attribute, label: Attribute): boolean =>
  namesAgree(found.class, label.class) && namesAgree(found.name, label.name)

function domains(facts: ScoredFacts, labels: DomainLabels): Tallies {
  const inOrder = (found: readonly string[], pair: readonly string[]): boolean =>
    pair.every((name, end) => namesAgree(found[end] ?? '', name))
  const pairs = unique(labels.relationships.map(({ from, to }) => [from, to].sort()))
  return {
    classes: tally(unique([...facts.resources, ...facts.actors]), labels.classes, namesAgree),
    attributes: tally(facts.attributes, labels.attributes, attributesAgree),
    relationships: tally(
      facts.links,
      pairs,
      (found, pair) => inOrder(found, pair) || inOrder(found, pair.toReversed()),
    ),
  }
}

interface AccessLabels {
  access: { effect: string; subject: string | null; action: string | null; resource: string | null }[]
}

function access(facts: ScoredFacts, labels: AccessLabels): Tallies {
  const isNear = (name: string, label: string | null): boolean =>
    !label || occursIn(name, label) || namesAgree(name, label)
  const allowed = labels.access.filter(({ effect, action, resource }) => effect === 'allow' && action && resource)
  return {
    tasks: tally(
      facts.tasks,
      allowed,
      (found, rule) =>
        verbsAgree(found.verb, rule.action ?? '') &&
        isNear(found.object, rule.resource) &&
        isNear(found.actor, rule.subject),
      ({ subject }) => subject && subject !== 'system',
    ),
  }
}

interface Named {
  names: string[]
  core: boolean
}

interface DocumentLabels {
  actors: Named[]
  resources: Named[]
  tasks: { actors: string[]; verbs: string[]; objects: string[]; core: boolean }[]
  fields?: DomainLabels['attributes']
}

function documents(facts: ScoredFacts, labels: DocumentLabels): Tallies {
  const isCalled = (name: string, { names }: Pick<Named, 'names'>): boolean =>
    names.some((other) => namesAgree(name, other))
  const isOneOf = (name: string, wanted: string[], known: Named[]): boolean =>
    wanted.some((one) => isCalled(name, known.find(({ names }) => names.includes(one)) ?? { names: [one] }))
  const isCore = ({ core }: Pick<Named, 'core'>): boolean => core
  const nouns = [...labels.resources, ...labels.actors]
  return {
    actors: tally(facts.actors, labels.actors, isCalled, isCore),
    resources: tally(facts.resources, labels.resources, isCalled, isCore),
    tasks: tally(
      facts.tasks,
      labels.tasks,
      (found, { verbs, objects, actors }) =>
        verbs.some((verb) => verbsAgree(found.verb, verb)) &&
        isOneOf(found.object, objects, nouns) &&
        (actors.length === 0 || isOneOf(found.actor, actors, labels.actors)),
      isCore,
    ),
    ...(labels.fields && { fields: tally(facts.attributes, labels.fields, attributesAgree) }),
  }
}

/** By the name of the file of cases. Each takes that file's `gold`. */
export const SCORERS: Record<string, ((facts: ScoredFacts, labels: never) => Tallies) | undefined> = {
  processes,
  domains,
  access,
  documents,
}
