import { boxOf } from '../../../src/document/marks.ts'
import { attribute, children, type Element, numberOf } from '../containers/xml.ts'

/** What a check box or a drop-down list shows that came from a Word form. */
export function answerOfField(field: Element): string {
  const parameters = children(field, 'param')
  const valuesOf = (name: string): (string | undefined)[] =>
    parameters.filter((other) => attribute(other, 'name') === name).map((other) => attribute(other, 'value'))
  if (attribute(field, 'type')?.endsWith('FORMCHECKBOX')) return boxOf(valuesOf('Checkbox_Checked')[0] === 'true')
  return valuesOf('Dropdown_ListEntry')[numberOf(valuesOf('Dropdown_Selected')[0]) ?? 0] ?? ''
}

function answerOfControl(control: Element): string {
  const own = (name: string): string | undefined => attribute(control, `current-${name}`) ?? attribute(control, name)
  const label = attribute(control, 'label') ?? ''
  if (control.name === 'checkbox') return `${boxOf(own('state') === 'checked')} ${label}`
  if (control.name === 'radio') return `${boxOf(own('selected') === 'true')} ${label}`
  if (control.name === 'fixed-text') return label
  if (control.name === 'button' || control.name === 'password') return ''
  if (control.name !== 'listbox') return own('value') ?? ''
  const chosen = children(control, 'option').filter((option) => attribute(option, 'current-selected') === 'true')
  return chosen.map((option) => attribute(option, 'label')).join(', ')
}

/** What each control of a document's forms shows, by the id with which the text places it. */
export const answersIn = (forms: Element): [string | undefined, string][] =>
  forms.children.flatMap((inner) =>
    inner.name === 'form' ? answersIn(inner) : [[attribute(inner, 'id'), answerOfControl(inner)] as const],
  )
