import type { ReactNode } from 'react'
import type { Aspect } from './aspects.ts'
import { Choice, type Option, RoleField } from './pickers.tsx'

type Form = { readonly label: string } & (
  | { readonly hint: string; readonly rows?: number }
  | { readonly options: readonly Option[] }
)

const optionsOf = (words: Record<string, string>): Option[] =>
  Object.entries(words).map(([value, own]) => ({ value, words: own }))

const FORMS: Record<Exclude<Aspect, 'join' | 'actor'>, Form> = {
  rename: { label: 'New name', hint: 'The old one still finds it' },
  kind: {
    label: 'It is',
    options: [
      { value: 'role', words: 'A role', note: 'Someone or something that does work' },
      { value: 'resource', words: 'A resource', note: 'Something that is worked on' },
    ],
  },
  type: {
    label: 'It holds',
    options: optionsOf({
      string: 'Text',
      text: 'Long text',
      number: 'A number',
      boolean: 'Yes or no',
      date: 'A date',
      datetime: 'A date and time',
    }),
  },
  required: { label: 'It is', options: optionsOf({ true: 'Required', false: 'Optional' }) },
  values: { label: 'Allowed values', hint: 'One to a line, or with commas between them', rows: 4 },
  deadline: { label: 'To be done within', hint: 'Such as “3 business days”, or “none”' },
  schedule: { label: 'To be done', hint: 'Such as “every Monday” or “monthly”' },
  description: { label: 'New description', hint: 'Empty it to have none', rows: 3 },
}

interface Props {
  readonly aspect: Exclude<Aspect, 'join'>
  readonly value: string
  readonly onChange: (value: string) => void
}

export function ValueField({ aspect, value, onChange }: Props): ReactNode {
  if (aspect === 'actor') return <RoleField value={value} onChange={onChange} />
  const form = FORMS[aspect]
  if ('options' in form) return <Choice legend={form.label} options={form.options} value={value} onChange={onChange} />
  const Field = form.rows ? 'textarea' : 'input'
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the field is an input or a text area
    <label className="field">
      <span>
        {form.label} <small>{form.hint}</small>
      </span>
      <Field
        data-first
        rows={form.rows}
        value={value}
        maxLength={form.rows ? 4000 : 200}
        autoComplete="off"
        onFocus={({ target }) => !form.rows && target.select()}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  )
}
