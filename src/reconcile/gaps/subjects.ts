import { wordSet } from '../../base/word-set.ts'
import { singular } from '../linking/word-forms.ts'

/** What a manual puts before and after the name of a record, to make the title of a page. */
const OPENING = wordSet(`a an the your new add adding create creating enter entering edit editing view viewing define
  defining manage managing maintain maintaining update updating set setting up setup how to about working with using`)
const CLOSING = wordSet(`record records detail details form forms field fields list screen page tab data information
  maintenance setup entry overview configuration management`)

/** "Entering new customers" gives "customer". */
export function subjectOf(title: string): string {
  const words = title.replace(/\([^)]*\)/g, '').match(/[\p{L}\p{N}’']+/gu) ?? []
  while (words.length > 1 && OPENING.has(words[0]?.toLowerCase() ?? '')) words.shift()
  while (words.length > 1 && CLOSING.has(words.at(-1)?.toLowerCase() ?? '')) words.pop()
  return [...words.slice(0, -1), singular(words.at(-1) ?? '')].join(' ')
}
