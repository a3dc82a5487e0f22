import type { Node } from 'jsonc-parser'
import { append } from '../../../src/base/lists.ts'
import { COLLECTIONS, isNounCollection, primitivesOf } from '../../../src/dna/collections.ts'
import { keysOf } from '../../../src/dna/identity.ts'
import { objectsAt } from '../../../src/dna/paths.ts'
import type { OperationalDNA } from '../../../src/dna/types.ts'
import type { Reading } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { type Passage, quoter } from '../../../src/document/passage.ts'
import type { Limits } from '../../formats/limits.ts'
import type { Chunk, ChunkAnnotation } from '../shared/chunk.ts'
import type { NotationFile, NotationReading } from '../shared/notation-file.ts'
import { at, plainOf } from '../shared/tree.ts'
import { JsonFile } from '../tree/json-file.ts'
import { treeFileOf } from '../tree/tree-file.ts'
import { bringBack, otherLanguageOf } from './later-formats.ts'
import { schemaFaults } from './schema-faults.ts'

const MAX_QUOTE_LENGTH = 300

/** Takes an Operational DNA document as a chunk. Its quotes are its own JSON. */
export function readDna(bytes: Uint8Array, limits?: Limits): { reading: Reading; chunk: Chunk } {
  const file = new JsonFile(bytes, limits)
  const extras = bringBack(file.value, 'operational')
  const dna = validDna(file)
  const quote = quoter([file.block])
  const passageOf = ({ offset, length }: Node): Passage => quote({ block: 0, start: offset, end: offset + length })
  const fieldOf = (member: Node): string => member.children?.[0]?.value
  const evidence = new Map<string, Passage[]>()
  const annotations = new Map<string, ChunkAnnotation[]>()

  /** A short object is quoted whole; a long one by its name, and each of its scalar fields by itself. */
  function cite(path: string, object: object): void {
    const node = file.nodeOf(object)
    if (!node) return
    const members = node.length > MAX_QUOTE_LENGTH ? (node.children ?? []) : []
    append(evidence, path, passageOf(members.find((member) => fieldOf(member) === 'name') ?? members[0] ?? node))
    for (const member of members) {
      if (!member.children?.[1]?.children) append(evidence, `${path}.${fieldOf(member)}`, passageOf(member))
    }
    for (const [field, value] of Object.entries(extras.get(object) ?? {})) {
      const passages = [passageOf(node.children?.find((member) => fieldOf(member) === field) ?? node)]
      append(annotations, path, { kind: field === 'name' ? 'alias' : field, value, passages })
    }
  }

  for (const collection of COLLECTIONS) {
    const primitives = primitivesOf(dna, collection)
    for (const [index, key] of keysOf(collection, primitives).entries()) {
      for (const [path, object] of objectsAt(`${collection}.${key}`, primitives[index])) cite(path, object)
    }
  }

  // The workspace names the model's domain; what this file says of its own is kept beside it.
  cite('domain', dna.domain)
  const own = Object.entries(dna.domain).filter(([field]) => field !== 'domains' && !isNounCollection(field))
  append(annotations, 'domain', {
    kind: 'domain',
    value: Object.fromEntries(own),
    passages: evidence.get('domain') ?? [],
  })
  const { warnings } = file
  return {
    reading: { blocks: [file.block], warnings },
    chunk: {
      dna,
      evidence: Object.fromEntries(evidence),
      annotations: Object.fromEntries(annotations),
      guessed: [],
      warnings,
    },
  }
}

export function readDnaFile(file: NotationFile): NotationReading | undefined {
  const [root] = treeFileOf(file).roots
  const isOperational = at(root, 'domain')?.kind === 'map' || at(root, 'operations')?.kind === 'list'
  const isOther = root && !isOperational && (at(root, 'dna') ?? at(root, 'resources')) && otherLanguageOf(plainOf(root))
  return (isOperational && !at(root, 'endpoints')) || isOther ? readDna(file.bytes, file.limits) : undefined
}

function validDna(file: JsonFile): OperationalDNA {
  const { value } = file
  const [first, ...others] = schemaFaults(file, 'operational')
  if (!first) return value as unknown as OperationalDNA
  const more = others.length > 0 ? `; "ligase validate" lists ${others.length} more` : ''
  throw new DocumentError(`is not valid Operational DNA (line ${first.line}: ${first.path} ${first.message}${more})`)
}
