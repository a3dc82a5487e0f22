/** The control words and symbols that stand for a character. */
export const CHARACTERS = new Map(
  Object.entries({
    tab: ' ',
    '\t': ' ',
    '~': ' ',
    _: '-',
    emspace: ' ',
    enspace: ' ',
    qmspace: ' ',
    pmartabql: ' ',
    pmartabqc: ' ',
    pmartabqr: ' ',
    emdash: '—',
    endash: '–',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
  }),
)

export const MARGINS = /^(?:header|footer)[lrf]?$/

/** Groups that hold no text of the document, though they need not be marked as optional. */
export const SKIPPED = new Set([
  ...['colortbl', 'filetbl', 'revtbl', 'rsidtbl', 'template', 'pnseclvl', 'annotation', 'atnid', 'atnauthor'],
  ...['ftnsep', 'ftnsepc', 'ftncn', 'aftnsep', 'aftnsepc', 'aftncn', 'xe', 'tc', 'tcn', 'bkmkstart', 'bkmkend'],
  ...['list', 'listoverride', 'pntxta', 'pntxtb', 'objdata', 'objclass', 'objname'],
  // Copies for readers that know no shapes, nested tables or equations.
  ...['shprslt', 'nonshppict', 'nonesttables', 'mmathPict'],
])

/** Optional groups that do hold text, or a picture to be counted. */
export const ENTERED = new Set(['shpinst', 'do', 'shppict', 'ud', 'moMath', 'moMathPara', 'fldrslt', 'result'])

/** The properties of a part of an equation, such as `\mfPr`. */
export const EQUATION_PROPERTIES = /^m\w+Pr$/
