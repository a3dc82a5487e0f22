import type { Root } from 'mdast'
import { gfmFootnoteFromMarkdown } from 'mdast-util-gfm-footnote'
import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough'
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table'
import { gfmFootnote } from 'micromark-extension-gfm-footnote'
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough'
import { gfmTable } from 'micromark-extension-gfm-table'
import remarkDirective from 'remark-directive'
import remarkParse from 'remark-parse'
import { type Data, type Plugin, type Processor, unified } from 'unified'

export type MarkdownProcessor = Processor<Root>

type Syntax = NonNullable<Data['micromarkExtensions']>[number]
export type TreeExtension = Exclude<NonNullable<Data['fromMarkdownExtensions']>[number], unknown[]>

/** A remark plug-in from its two halves: the tokenizer's, and that which builds the tree. */
export function pluginOf(syntax: Syntax, tree: TreeExtension = {}): Plugin {
  return function () {
    const data = this.data()
    data.micromarkExtensions = [...(data.micromarkExtensions ?? []), syntax]
    data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), tree]
  }
}

/** A directive in running text must start a word, so that `10:30` and `owner:Finance[^1]` hold none. */
const directivesStartWords: Plugin = function () {
  const syntax = this.data().micromarkExtensions?.at(-1)
  const colon = ':'.charCodeAt(0)
  const construct = syntax?.text?.[colon]
  if (!syntax || !construct || Array.isArray(construct)) return
  // micromark gives tabs and line ends negative codes.
  syntax.text = { [colon]: { ...construct, previous: (code) => code === null || code <= ' '.charCodeAt(0) } }
}

type Construct = Exclude<NonNullable<Syntax['document']>[string], unknown[] | undefined>

/**
 * CommonMark lets only a list that starts at 1 interrupt a paragraph. micromark also holds a list to that after indented
 * code, and in a quote or item that has just opened, where "3. Fees" would be text. This lifts the rule there.
 */
const liftInterruption: Construct = {
  tokenize(_effects, _ok, nok) {
    if (!this.interrupt) return nok
    const [, last] = this.events.findLast(([, token]) => token._container || token.type === 'chunkFlow') ?? []
    if (last?._container || last?._tokenizer?.currentConstruct?.name === 'codeIndented') this.interrupt = false
    return nok
  },
}

const listsAsSpecified = pluginOf({
  document: Object.fromEntries(Array.from('-+*0123456789', (mark) => [mark.charCodeAt(0), liftInterruption])),
})

/**
 * Each runs only on a text that has its `sign`. GFM comes in its parts, since remark-gfm also looks for a bare address
 * at every word, and those read the same as text.
 */
const PLUGINS: readonly { sign: RegExp; plugins: Plugin[] }[] = [
  { sign: /\|/, plugins: [pluginOf(gfmTable(), gfmTableFromMarkdown())] },
  // One tilde means "about": ~5 to ~10 days.
  { sign: /~~/, plugins: [pluginOf(gfmStrikethrough({ singleTilde: false }), gfmStrikethroughFromMarkdown())] },
  { sign: /\[\^/, plugins: [pluginOf(gfmFootnote(), gfmFootnoteFromMarkdown())] },
  { sign: /(?<!\w)::\w|(?<!\S):[a-z][\w-]*\[/i, plugins: [remarkDirective as Plugin, directivesStartWords] },
]

export const processorOf = (plugins: readonly Plugin[]): MarkdownProcessor =>
  unified()
    .use(remarkParse)
    .use([listsAsSpecified, ...plugins])
    .freeze()

/** The plug-ins that a text may need. */
export const pluginsFor = (markdown: string): Plugin[] =>
  PLUGINS.flatMap(({ sign, plugins }) => (sign.test(markdown) ? plugins : []))

/** Turns off constructs of CommonMark, by micromark's names for them. */
export const without = (...constructs: string[]): Plugin => pluginOf({ disable: { null: constructs } })

export const ONLY_PARAGRAPHS: Plugin = without(
  ...'blockQuote codeFenced codeIndented definition headingAtx list setextUnderline table thematicBreak'.split(' '),
)
