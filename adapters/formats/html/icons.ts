import { boxOf, markOf } from '../../../src/document/marks.ts'
import type { Attributes } from './elements.ts'

/** What wikis, emoji sets and icon fonts call a tick and a cross. */
const TICK =
  /^(?:(?:white|heavy|green|ballot box with) )?(?:tick|check|ok|yes|done)(?: ?mark)?(?: (?:button|circle|square|green|icon))*$/
const CROSS =
  /^(?:(?:red|heavy|negative squared) )?(?:cross|error|x|no|times|close|remove|ban|no entry(?: sign)?|minus|forbidden)(?: ?mark)?(?: (?:button|circle|red|icon))*$/
const ICON_CLASS = /(?<=^|\s)(?:fa|bi|glyphicon|icon|mdi|octicon|aui-iconfont)-([\w-]+)/g

function signNamed(written: string | undefined): string | undefined {
  if (!written) return undefined
  if (/^\W+$/.test(written) && markOf(written)) return written
  const name = written
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
    .trim()
  if (/^(?:un)?checked$/.test(name)) return boxOf(name === 'checked')
  return TICK.test(name) ? '✓' : CROSS.test(name) ? '✗' : undefined
}

const firstSign = (names: readonly (string | undefined)[]): string | undefined => names.map(signNamed).find(Boolean)

/** Confluence Cloud calls every newer emoji "blue-star", and says which it is in other attributes. */
function signOfEmoticon(attributes: Attributes, prefix: string, name: string | undefined): string | undefined {
  return firstSign([name, attributes[`${prefix}emoji-fallback`], attributes[`${prefix}emoji-shortname`]])
}

/** In a cell, any other emoticon is kept, since "(warning)" in a matrix is not the same as nothing. */
function otherEmoticon(attributes: Attributes, prefix: string, name: string | undefined): string | undefined {
  const fallback = attributes[`${prefix}emoji-fallback`]
  if (name === 'plus') return '(+)'
  return fallback && /^\W+$/.test(fallback) ? fallback : name && `(${name})`
}

/**
 * The tick or cross that an element draws. Outside tables only an emoticon counts, since any page may have a picture
 * called "close" or "error".
 */
export function iconOf(name: string, attributes: Attributes, { inCell }: { inCell: boolean }): string | undefined {
  const { alt, title, src = '', class: classes = '' } = attributes
  const [prefix, emoticon] =
    name === 'img' ? ['data-', attributes['data-emoticon-name']] : ['ac:', attributes['ac:name']]
  const other = (): string | undefined => (inCell ? otherEmoticon(attributes, prefix, emoticon) : undefined)
  if (name === 'ac:emoticon') return signOfEmoticon(attributes, prefix, emoticon) ?? other()
  if (name === 'img' && (inCell || /emo(?:ticon|ji)/.test(classes) || src.includes('/emoticons/'))) {
    const file = /([\w-]+)\.\w+(?:\?|$)/.exec(src.slice(-80))?.[1]
    return signOfEmoticon(attributes, prefix, emoticon) ?? firstSign([alt, title, file]) ?? other()
  }
  if (!inCell || (name !== 'i' && name !== 'span') || classes.includes('macro-icon')) return undefined
  return firstSign(Array.from(classes.matchAll(ICON_CLASS), ([, icon]) => icon))
}

/** The box of a form, or of a task in Confluence, Google Docs or Notion. */
export function checkBoxOf(name: string, attributes: Attributes): string | undefined {
  const { type = '', role, class: classes = '' } = attributes
  if (name === 'input') return /^(?:checkbox|radio)$/i.test(type) ? boxOf(attributes.checked !== undefined) : undefined
  if (role === 'checkbox' || role === 'radio') return boxOf(attributes['aria-checked'] === 'true')
  if (name === 'li' && attributes['data-inline-task-id'] !== undefined) return boxOf(/(?:^|\s)checked\b/.test(classes))
  const state = name === 'div' ? /(?:^|\s)checkbox-(on|off)(?:\s|$)/.exec(classes)?.[1] : undefined
  return state && boxOf(state === 'on')
}
