import type { Warning } from '../../../src/document/document.ts'
import { boxOf } from '../../../src/document/marks.ts'
import type { Attributes } from './elements.ts'
import type { Page } from './page.ts'

/** The elements of HTML that those of the storage format stand for. */
const AS_HTML = new Map(
  Object.entries({
    'ac:rich-text-body': 'div',
    'ac:plain-text-body': 'pre',
    'ac:layout-section': 'div',
    'ac:layout-cell': 'div',
    'ac:task-list': 'ul',
    'ac:task': 'li',
    'ac:caption': 'figcaption',
    'ac:adf-content': 'div',
  }),
)
/** Settings, ids, a template's prompts, and the copy of a newer element that is kept for older versions. */
const UNREAD =
  /^ac:(?:(?:default-)?parameter|task-(?:id|uuid|status)|placeholder|adf-(?:attribute|parameter|fallback))$/
/** The parameter that a macro shows within the sentence. Of other macros, the title is shown above the body. */
const SHOWN_INLINE = new Map([
  ['status', 'title'],
  ['jira', 'key'],
])
const INCLUDING = /^(?:(?:multi)?excerpt-|table-excerpt-)?include$/

const isOwn = (name: string): boolean => name.startsWith('ac:') || name.startsWith('ri:') || name === 'time'

interface OpenElement {
  readonly name: string
  readonly attributes: Attributes
  /** The macro that it is, or lies in. */
  readonly macro?: { readonly name: string; language?: string }
  /** The text so far of an element that is not read. */
  value: string
  /** What a link or a date shows, unless it has text of its own. */
  fallback?: string
}

/** Passes a page's tags and text on, with those of Confluence's storage format turned into what Confluence shows. */
export class StorageFormat {
  readonly warnings: Warning[] = []
  readonly #page: Page
  readonly #open: OpenElement[] = []

  constructor(page: Page) {
    this.#page = page
  }

  open(name: string, attributes: Attributes, line: number | undefined): void {
    if (!isOwn(name)) {
      this.#page.open(name, attributes, line)
      return
    }
    const outer = this.#open.at(-1)
    const macro = /^ac:(?:structured-)?macro$/.test(name) ? { name: attributes['ac:name'] ?? '' } : outer?.macro
    if (name.startsWith('ri:') && outer) this.#refer(outer, name, attributes, line)
    if (name === 'ac:link-body' && outer) outer.fallback = undefined
    this.#open.push({ name, attributes, macro, value: '', fallback: attributes.datetime ?? attributes['ac:anchor'] })
    this.#page.open(AS_HTML.get(name) ?? name, UNREAD.test(name) ? { hidden: '' } : attributes, line)
    if (name === 'ac:plain-text-body' && macro?.language) {
      this.#page.open('code', { class: `language-${macro.language}` }, line)
      this.#page.close('code')
    }
  }

  #refer(link: OpenElement, name: string, attributes: Attributes, line: number | undefined): void {
    const title = attributes['ri:content-title'] ?? attributes['ri:filename'] ?? attributes['ri:username']
    if (title && INCLUDING.test(link.macro?.name ?? '')) {
      this.warnings.push({ message: `includes the page "${title}", whose text is not in the file`, line })
    }
    if (link.name !== 'ac:link') return
    // The format keeps a user's id, but no longer the name.
    link.fallback = title ?? (name === 'ri:user' ? '[user]' : (link.fallback ?? attributes['ri:space-key']))
  }

  text(text: string, line: number | undefined): void {
    const element = this.#open.at(-1)
    if (element && UNREAD.test(element.name)) element.value += text
    else if (element && text.trim() !== '') {
      element.fallback = undefined
      const link = this.#open.at(-2)
      if (link?.name === 'ac:link') link.fallback = undefined
    } else if (element?.name === 'ac:link') return
    this.#page.text(text, line)
  }

  close(name: string, line: number | undefined): void {
    const element = isOwn(name) ? this.#open.pop() : undefined
    if (element?.fallback) this.#page.text(element.fallback, line)
    this.#page.close(AS_HTML.get(name) ?? name)
    if (name === 'ac:task-status') this.#page.addBox(boxOf(element?.value.trim() === 'complete'), line)
    else if (name === 'ac:parameter' && element) this.#showParameter(element, line)
  }

  #showParameter({ attributes: { 'ac:name': name }, macro, value }: OpenElement, line: number | undefined): void {
    if (!macro) return
    if (name === 'language') macro.language = value.trim()
    else if (name === SHOWN_INLINE.get(macro.name)) this.#page.text(value, line)
    else if (name === 'title') {
      this.#page.open('caption', {}, line)
      this.#page.text(value, line)
      this.#page.close('caption')
    }
  }
}
