const names = (list: string): ReadonlySet<string> => new Set(list.split(' '))

export type Attributes = Readonly<Record<string, string | undefined>>

export const LISTS = names('ul ol menu dir')

/** Blocks that may hold others, and so count as nesting. */
export const CONTAINERS = names(
  'div section article main aside header footer blockquote center details figure fieldset form dl table ul ol menu dir',
)

export const BLOCKS = new Set([
  ...CONTAINERS,
  ...names(
    'p h1 h2 h3 h4 h5 h6 li dt dd pre hr address summary figcaption legend caption thead tbody tfoot tr td th body',
  ),
])

export const INLINE = names(
  'a abbr b bdi big br cite code col colgroup del dfn em font i img ins kbd mark nobr picture q s samp small source span strike strong sub sup tt u var wbr',
)

/** Not text, or struck out. */
const UNREAD = names(
  'script style title template noscript svg iframe object canvas video audio select button textarea nav xml rt del s strike',
)
const FURNITURE_ROLES = names('navigation contentinfo search doc-toc doc-noteref doc-backlink')
/** The classes and ids of what wikis and site generators put around a page, and of Word's tables of contents. */
const FURNITURE =
  /(?:^|\s)(?:toc|toc-macro|table-of-contents|msotoc\d|breadcrumbs?|breadcrumb-section|navbar|navbox|mw-editsection|mw-navigation|mw-jump-link|catlinks|printfooter|headerlink|page-metadata|footer|sr-only|visually-hidden|skip-link|footnote-ref|footnote-back|sdfootnoteanc|sdfootnotesym|msocomanchor|msocommenttext|msocomtxt|comment-threads?)(?:\s|$)/i

/** The ids of what Confluence shows under a page. */
const DISCUSSION = names('comments-section likes-and-labels-container')
/** The marks of Google Docs' comments and footnotes. */
const NOTE_LINK = /^#(?:cmnt|ftnt)(?:_ref)?\d+$/

/**
 * For the first element of a comment in Google Docs, or the heading of the comments or attachments in a Confluence
 * export: how many of the `<div>` around it make up that part.
 */
export function divsOfRemark(name: string, { id = '', href = '', class: classes }: Attributes): number {
  if (name === 'a') return href.startsWith('#cmnt_ref') ? 1 : 0
  return classes === 'pageSectionTitle' && (id === 'comments' || id === 'attachments') ? 2 : 0
}

export function isUnread(name: string, attributes: Attributes): boolean {
  if (UNREAD.has(name) || (attributes.hidden !== undefined && attributes.hidden !== 'until-found')) return true
  const { role, class: classes, id, title, href } = attributes
  if (name === 'body' || name === 'html' || /^h\d$/.test(name)) return false
  if (name === 'a' ? NOTE_LINK.test(href ?? '') : DISCUSSION.has(id ?? '')) return true
  // LibreOffice marks the page's header and footer by a title.
  if (name === 'div' && (title === 'header' || title === 'footer')) return true
  return (
    FURNITURE_ROLES.has(role ?? '') || FURNITURE.test(classes ?? '') || (name === 'div' && FURNITURE.test(id ?? ''))
  )
}
