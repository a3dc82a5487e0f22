import { nounName, plainName } from '../../../src/dna/identifiers.ts'
import { isTypeName } from '../../../src/generate/syntax/yaml-types.ts'
import { declareNoun, type Hint, hintedName } from '../shared/hints.ts'
import { type OperationName, operationNamed } from '../shared/operation-names.ts'
import type { SchemaDraft } from '../shared/schema-draft.ts'
import { at, membersOf, noteOf, plainOf, type Tree, textOf } from '../shared/tree.ts'
import { hintOf, Properties, remarkOf } from './properties.ts'

/** The notation names these parts, and does not say what they hold. */
const UNDEFINED_SECTIONS = new Set(['Actions', 'Policies', 'Logic'])

interface Definition {
  readonly entry: Tree
  /** The section that it stands in, if any. */
  readonly section?: string
  readonly properties: readonly Tree[]
  /** Such as its Description and Version. */
  readonly facts: readonly Tree[]
}

function definitionOf(entry: Tree, section?: string): Definition {
  const members = membersOf(entry)
  const listed = at(entry, 'Properties')
  if (listed && !isTypeName(listed.text) && !at(listed, 'PropertyType')?.text.match(/^(?:Object|Array)$/))
    return { entry, section, properties: membersOf(listed), facts: members.filter((member) => member !== listed) }
  // In basic form `Description: String` is a Property, and `Description: A blog post` is not.
  const isVersioned = /^\d/.test(at(entry, 'Version')?.text ?? '')
  const isFact = ({ key, kind, text }: Tree): boolean =>
    key === 'Version' ? isVersioned : key === 'Description' && kind === 'scalar' && !isTypeName(text)
  return { entry, section, properties: members.filter((member) => !isFact(member)), facts: members.filter(isFact) }
}

/** Sorts the parts of the documents. What belongs to no Object or Schema is noted on the domain. */
function partsOf(roots: readonly Tree[], draft: SchemaDraft): { definitions: Definition[]; shared: Tree[] } {
  const definitions: Definition[] = []
  const shared: Tree[] = []
  for (const part of roots.flatMap((root) => membersOf(at(root, 'DNA') ?? root))) {
    const { key, kind, text, span } = part
    if (key === 'Objects' || key === 'Schemas') {
      const entries = part.kind === 'list' ? part.children.flatMap(membersOf) : part.children
      for (const entry of entries) definitions.push(definitionOf(entry, key))
    } else if (key === 'Properties') {
      shared.push(...membersOf(part))
      draft.note('domain', [noteOf(part)])
    } else if (UNDEFINED_SECTIONS.has(key)) {
      draft.note('domain', [noteOf(part)])
      draft.warn(`has ${key}, whose form DNA YAML does not define; they are kept as an annotation`, span)
    } else if (kind === 'map' || text === '' || text === '...') definitions.push(definitionOf(part))
    else draft.note('domain', [noteOf(part)])
  }
  return { definitions, shared }
}

const factOf = ({ facts }: Definition, key: string): Tree | undefined => facts.find((fact) => fact.key === key)

function isSchema(definition: Definition): boolean {
  const { section, entry } = definition
  return section ? section === 'Schemas' : entry.text === '...' || factOf(definition, 'Version') !== undefined
}

/** A Schema's constraints hold in its own context only, so its Properties are noted and are no attributes. */
function addOperation(definition: Definition, { kind, target, action }: OperationName, draft: SchemaDraft): void {
  const { entry, properties, facts } = definition
  const description = textOf(factOf(definition, 'Description')) ?? remarkOf(entry)
  const payload = properties.length > 0 ? plainOf({ ...entry, children: properties }) : undefined
  if (kind === 'event') {
    const name = `${target}.${action}`
    const path = draft.has('operations', name) ? `operations.${name}` : draft.noun(target, entry.span).path
    const version = factOf(definition, 'Version')?.text
    const value = { name: entry.key, description: description?.value, version, properties: payload }
    draft.annotate(path, 'event', value, entry.span)
    return
  }
  const { operation, path } = draft.operation(target, action, entry.span)
  draft.set(operation, path, 'description', description)
  draft.annotate(path, 'alias', entry.key, entry.span)
  if (payload) draft.annotate(path, 'input', payload, entry.span)
  draft.note(path, facts.filter(({ key }) => key !== 'Description').map(noteOf))
}

function hintedOperation(hint: Hint | undefined): OperationName | undefined {
  const [target, action] = String(hint?.value.operation ?? '').split('.')
  return target && action ? { kind: 'command', target, action } : undefined
}

function checkForm({ entry, properties }: Definition, draft: SchemaDraft): void {
  if (entry.kind === 'list' || !['', '...'].includes(entry.text))
    draft.fault(`has no Properties under ${entry.key}; write each as "Name: Type"`, entry.span)
  const listed = at(entry, 'Properties')
  if (listed?.kind === 'list')
    draft.fault(`lists the Properties of ${entry.key}; write each as "Name: Type"`, listed.span)
  const seen = new Set<string>()
  for (const { key, span } of properties)
    if (seen.size === seen.add(key).size) draft.fault(`gives ${entry.key} the Property ${key} twice`, span)
}

/** Adds the Objects and Schemas of some YAML documents, which may refer to each other. */
export function addSpecification(roots: readonly Tree[], draft: SchemaDraft): void {
  const { definitions, shared } = partsOf(roots, draft)
  const likely = new Set(definitions.filter((one) => !isSchema(one)).map(({ entry }) => nounName(entry.key)))
  const spelled = new Set(definitions.map(({ entry }) => plainName(entry.key)))
  const operations = new Map<Definition, OperationName>()
  const objects = new Map<string, string>()
  const nouns = definitions.flatMap((definition) => {
    const { entry, section, facts } = definition
    checkForm(definition, draft)
    const hint = hintOf(entry, 'noun', draft)
    const others = { has: (name: string): boolean => likely.has(name) && name !== nounName(entry.key) }
    const named =
      hintedOperation(hint) ??
      (section === 'Objects' ? undefined : operationNamed(entry.key, others, isSchema(definition)))
    // `Setting` and `Settings` in one file are two things.
    const own = spelled.has(nounName(entry.key)) ? plainName(entry.key) : nounName(entry.key)
    const name = hintedName(hint) ?? own
    if (!name) draft.warn(`has "${entry.key}" where a name should be; it was left out`, entry.span)
    if (named && !hint?.value.omit) operations.set(definition, named)
    if (named || !name || hint?.value.omit) return []
    objects.set(entry.key, name)
    const description = textOf(factOf(definition, 'Description')) ?? remarkOf(entry)
    const owner = declareNoun({ name, label: { value: entry.key, span: entry.span }, description, hint }, draft)
    draft.note(owner.path, facts.filter(({ key }) => key !== 'Description').map(noteOf))
    return [{ owner, definition }]
  })
  const properties = new Properties(draft, objects, shared)
  for (const { owner, definition } of nouns) properties.addTo(owner, definition.properties)
  for (const kind of ['command', 'event']) {
    for (const [definition, named] of [...operations].filter(([, one]) => one.kind === kind)) {
      for (const property of definition.properties) properties.fieldOf(property)
      addOperation(definition, named, draft)
    }
  }
}
