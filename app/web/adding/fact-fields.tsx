import { type ReactNode, useEffect, useId, useRef } from 'react'
import type { Collection } from '../../../src/dna/collections.ts'
import { useMatches } from '../corrections/pickers.tsx'
import { type Draft, type FactKind, PARTS, type Part } from './fact-kinds.ts'

const ACTORS: readonly Collection[] = ['roles', 'persons']
const THINGS: readonly Collection[] = ['resources', 'roles']

interface Words {
  readonly label: string
  readonly hint?: string
  /** Whose names are offered. */
  readonly known?: readonly Collection[]
  /** For each choice, its value and its words. */
  readonly choices?: readonly (readonly [string | boolean | undefined, string])[]
}

const WORDS: Record<Part, Words> = {
  actor: { label: 'Who', hint: 'Empty if it names nobody', known: ACTORS },
  verb: { label: 'Action', hint: 'Such as “approve”' },
  object: { label: 'On what', known: THINGS },
  when: { label: 'Only in the case', hint: 'Optional' },
  deadline: { label: 'Within', hint: 'Such as “3 business days”' },
  schedule: { label: 'How often', hint: 'Such as “every Monday”' },
  limit: { label: 'Limit', hint: 'Such as “at most $5,000”' },
  only: {
    label: 'May others too',
    choices: [
      [false, 'It does not say'],
      [true, 'No, nobody else'],
    ],
  },
  field: { label: 'Field name' },
  type: {
    label: 'It holds',
    choices: [
      [undefined, 'It does not say'],
      ['string', 'Text'],
      ['text', 'Long text'],
      ['number', 'A number'],
      ['boolean', 'Yes or no'],
      ['date', 'A date'],
      ['datetime', 'A date and time'],
      ['enum', 'One of a list'],
    ],
  },
  required: {
    label: 'Must it be filled in',
    choices: [
      [undefined, 'It does not say'],
      [true, 'Required'],
      [false, 'Optional'],
    ],
  },
  values: { label: 'Allowed values', hint: 'Optional, with commas' },
  has: { label: 'Refers to', known: THINGS },
  many: {
    label: 'How many',
    choices: [
      [false, 'One'],
      [true, 'Any number'],
    ],
  },
}

function KnownNames({ id, kinds, typed }: { id: string; kinds: readonly Collection[]; typed: string }): ReactNode {
  const [matching, usual] = [useMatches(kinds, typed).items, useMatches(kinds, '').items]
  return (
    <datalist id={id}>
      {[...new Set([...matching, ...usual].map(({ title }) => title))].map((title) => (
        <option key={title} value={title} />
      ))}
    </datalist>
  )
}

interface FieldProps extends Words {
  readonly value: string | boolean | undefined
  readonly onChange: (value: string | boolean | undefined) => void
}

function Field({ label, hint, known, choices, value, onChange }: FieldProps): ReactNode {
  const id = useId()
  return (
    <div className="field">
      <label htmlFor={id}>
        {label} {hint && <small>{hint}</small>}
      </label>
      {choices ? (
        <select id={id} value={String(value)} onChange={({ target }) => onChange(choices[target.selectedIndex]?.[0])}>
          {choices.map(([own, words]) => (
            <option key={words} value={String(own)}>
              {words}
            </option>
          ))}
        </select>
      ) : (
        <input
          id={id}
          list={known && `${id}-known`}
          value={String(value ?? '')}
          maxLength={known ? 200 : 500}
          autoComplete="off"
          onChange={({ target }) => onChange(target.value)}
        />
      )}
      {known && <KnownNames id={`${id}-known`} kinds={known} typed={String(value ?? '')} />}
    </div>
  )
}

interface Props {
  readonly kind: FactKind
  readonly draft: Draft
  readonly onChange: (draft: Draft) => void
}

export function FactFields({ kind, draft, onChange }: Props): ReactNode {
  const isData = kind === 'Field' || kind === 'Relationship'
  const fields = useRef<HTMLDivElement>(null)
  // They come after their dialog has opened.
  useEffect(() => fields.current?.querySelector('input')?.focus(), [])
  return (
    <div className="fact-fields" ref={fields}>
      {PARTS[kind].map((part) => (
        <Field
          key={part}
          {...WORDS[part]}
          {...(part === 'object' && isData && { label: 'Record' })}
          {...(part === 'actor' && kind === 'Permission' && { hint: undefined })}
          value={part === 'only' ? draft.force === 'only' : draft[part]}
          onChange={(value) =>
            onChange(part === 'only' ? { ...draft, force: value ? 'only' : 'may' } : { ...draft, [part]: value })
          }
        />
      ))}
    </div>
  )
}
