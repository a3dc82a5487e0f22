import { wordClasses, wordSet } from '../../base/word-set.ts'

/**
 * What stands for a tick or a cross when it is alone in a cell: the markup of wikis, the letters of Wingdings once the
 * font is lost, and the "v" that people type and OCR reads.
 */
export const TYPED_MARKS: ReadonlyMap<string, string> = new Map([
  ...[
    '+',
    'v',
    'V',
    'ü',
    'þ',
    '(/)',
    '(+)',
    '(y)',
    ':white_check_mark:',
    ':heavy_check_mark:',
    ':check_mark:',
    ':ballot_box_with_check:',
  ].map((typed) => [typed, '✓'] as const),
  ...['û', 'ý', '(-)', '(n)', ':x:', ':cross_mark:', ':heavy_multiplication_x:', ':no_entry:', ':no_entry_sign:'].map(
    (typed) => [typed, '✗'] as const,
  ),
])

/** Besides "Yes" and "No", they answer whether something may be done. */
export const VERDICT_WORDS = wordClasses({
  yes: 'allow allowed permit permitted grant granted authorised authorized',
  no: 'deny denied forbidden prohibited never not+allowed not+permitted not+authorised not+authorized no+access',
})

/** The letters of a matrix that says who may do what with each record. */
export const CRUD_VERBS: Readonly<Record<string, string>> = { C: 'create', R: 'read', U: 'update', D: 'delete' }

/** Before a verb in the name of a right, they say how it is done: "Bulk delete files". */
export const MANNER_WORDS = wordSet('bulk batch mass manually permanently force')
