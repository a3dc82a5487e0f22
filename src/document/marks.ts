/**
 * What a sign in a list or a cell shows. An "x", in a box or bare, chooses where the other choice is a blank, and
 * refuses where it is a tick.
 */
export type Mark = 'tick' | 'x' | 'cross' | 'empty'

/** How every reader writes a check box or a radio button. */
export const boxOf = (isTicked: boolean): string => (isTicked ? '☒' : '☐')

/** The signs that can be nothing else, even within a sentence. */
export const SIGNS: Readonly<Record<Mark, string>> = {
  tick: '✓✔✅☑🗸🗹◉⦿🔘',
  x: '☒⊠⌧🗵🗷',
  cross: '✗✘✕✖❌❎🗴🗶🗙🚫⛔',
  empty: '☐□◻⬜🔲❏❑❒',
}

/** These are marks only when they are alone in a cell. */
const LONE_SIGNS: Readonly<Record<Mark, string>> = { tick: '√●•■⬤🟢', x: 'xX×', cross: '🔴', empty: '○◯⚪' }

const MARKS = new Map(
  [SIGNS, LONE_SIGNS].flatMap((signs) =>
    Object.entries(signs).flatMap(([mark, all]) => Array.from(all, (sign) => [sign, mark as Mark] as const)),
  ),
)

/** The mark that a text is, if it is nothing else: "✔️", "[x]", "( )". */
export function markOf(text: string): Mark | undefined {
  if (text.length > 4) return undefined
  const typed = /^\[ ?(.??) ?\]$|^\(([ xX])\)$/u.exec(text)
  const sign = typed ? (typed[1] ?? typed[2] ?? '').trim() || '☐' : text.replace(/[\ufe0e\ufe0f]/, '')
  return MARKS.get(sign)
}
