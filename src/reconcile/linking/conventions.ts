// The words and short forms that schemas have in common, whatever their business.

import { wordSet } from '../../base/word-set.ts'
import { NEAR_SYNONYMS } from '../../claims/words/comparing.ts'

/** A name means the same without them. */
export const STOP_WORDS = wordSet('a an and as at by each for from in is of on or per the to when with')

/** They end the name of a column that identifies a row. */
export const KEY_WORDS = wordSet('id code cd no num nbr number ref key fk pk uuid')

/** They say what form a value has, and little of what it means. */
export const CLASS_WORDS: ReadonlySet<string> = new Set([
  ...KEY_WORDS,
  ...wordSet('name date dt flag flg ind yn has text txt info line amount amt'),
])

/** They say that something is a table. */
export const TABLE_WORDS = wordSet('tbl tb table mst mstr mast master hdr header lkp lookup')

/** They tell apart two keys to one table: `parent_category_id`. */
export const KEY_ROLES = wordSet('parent child related rel default from to old new main primary source target')

const listsOf = (text: string): string[][] => text.split(',').map((list) => [...wordSet(list)])

/** Each word with those of its short forms that are no mere start of it, or that are words themselves. */
export const ABBREVIATIONS: ReadonlyMap<string, readonly string[]> = new Map(
  listsOf(`account acct acc act, address addr adr add, amount amt, average avg, balance bal, category cat, code cd,
    company co coy, count cnt, customer cust, date dt, department dept, description desc descr dsc, identifier id,
    information info, language lang, maximum max, message msg, minimum min, name nm, number no num nbr nr,
    organization org, password pwd passwd pass, percent pct, percentage pct, quantity qty, reference ref,
    specific spec, specification spec, status stat sts, telephone tel phone, time tm, transaction trans tran txn trx,
    type typ tp, year yr`).map(([word = '', ...short]) => [word, short]),
)

const LIKE_WORDS = [
  ...NEAR_SYNONYMS.map((words) => [...words]),
  ...listsOf(`customer client debtor, supplier vendor creditor, gender sex, image photo picture, phone telephone tel,
    fax facsimile, note comment remark memo, surname lastname, forename firstname, zip postcode, line item detail,
    stock inventory, start begin, end finish, person man people, topic subject`),
]

export const synonymsOf = (word: string): string[] =>
  LIKE_WORDS.flatMap((words) => (words.includes(word) ? words.filter((other) => other !== word) : []))
