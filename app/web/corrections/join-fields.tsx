import { type ReactNode, useState } from 'react'
import { isNounCollection, NOUN_COLLECTIONS } from '../../../src/dna/collections.ts'
import type { Noun } from '../../../src/dna/types.ts'
import type { Primitive } from '../../views/shapes/model.ts'
import { KINDS } from '../parts/kinds.tsx'
import { Problem } from '../parts/loaded.tsx'
import { placeOf } from './aspects.ts'
import { Choice, type Option, useMatches } from './pickers.tsx'

export interface Joining {
  readonly other: Option
  /** The path of the one whose name stays. */
  readonly into: string
}

interface Props {
  readonly own: Option
  readonly owner: Primitive
  readonly value: Joining | undefined
  readonly onChange: (joining: Joining) => void
}

const MAX_OFFERED = 6

function fieldsLike(owner: Primitive, q: string): Option[] {
  const { attributes = [] } = owner.value as unknown as Noun
  return attributes
    .map(({ name }) => ({
      value: `${owner.path}.attributes.${name}`,
      words: name.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase()),
    }))
    .filter(({ words }) => words.toLowerCase().includes(q.trim().toLowerCase()))
}

/** Finds the other of two things that are one, and asks which name stays. */
export function JoinFields({ own, owner, value, onChange }: Props): ReactNode {
  const [q, setQ] = useState('')
  const { collection, list } = placeOf(own.value)
  const isNoun = !list && isNounCollection(collection)
  const nouns = [collection, ...NOUN_COLLECTIONS.filter((kind) => kind !== collection)]
  const { items, error } = useMatches(list === 'attributes' ? [] : isNoun ? nouns : ['operations'], q)
  const found = items.map(({ path, title, kind }) => ({
    value: path,
    words: title,
    note: isNoun ? KINDS[kind].one : undefined,
  }))
  const options = (list === 'attributes' ? fieldsLike(owner, q) : found)
    .filter((option) => option.value !== own.value)
    .slice(0, MAX_OFFERED)
  const choose = (path: string): void =>
    onChange({ other: options.find((option) => option.value === path) as Option, into: path })
  return (
    <>
      <label className="field">
        Find the other
        <input data-first type="search" value={q} maxLength={200} onChange={({ target }) => setQ(target.value)} />
      </label>
      <Problem error={error} />
      {options.length > 0 ? (
        <Choice legend="It is the same as" options={options} value={value?.other.value} onChange={choose} />
      ) : (
        <p className="soft">Nothing else of this kind matches.</p>
      )}
      {value && (
        <Choice
          legend="The name that stays"
          options={[value.other, own]}
          value={value.into}
          onChange={(into) => onChange({ ...value, into })}
        />
      )}
    </>
  )
}
