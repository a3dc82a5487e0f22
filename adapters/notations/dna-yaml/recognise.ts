import { isTypeName } from '../../../src/generate/syntax/yaml-types.ts'
import { at, membersOf, type Tree } from '../shared/tree.ts'

/** Other kinds of YAML have keys in capitals too, but give none of them one of these types. */
function isProperty(member: Tree): boolean {
  const [first] = member.children
  if (member.kind === 'map') return at(member, 'PropertyType') !== undefined
  return /^\P{Ll}/u.test(member.key) && isTypeName((first ?? member).text)
}

function isDefinition(entry: Tree): boolean {
  const isSchema = at(entry, 'Version') !== undefined && at(entry, 'Description') !== undefined
  return isSchema || membersOf(at(entry, 'Properties') ?? entry).some(isProperty)
}

/** Whether a YAML document is DNA, with its `DNA:` root or without. */
export function isDnaYaml(root: Tree): boolean {
  if (at(root, 'DNA')?.kind === 'map') return true
  const entries = membersOf(root).flatMap((member) =>
    member.key === 'Objects' || member.key === 'Schemas' ? membersOf(member) : [member],
  )
  return membersOf(root).every(({ key }) => /^\P{Ll}/u.test(key)) && entries.some(isDefinition)
}
