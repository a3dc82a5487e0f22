import { SKETCH_SIZE, seriesKey, type VersionMarks, versionNumberIn } from '../../claims/version.ts'
import type { Block, Document } from '../../document/document.ts'
import { quoter, type Span } from '../../document/passage.ts'
import type { ClaimList } from './claim-list.ts'

const OPENING_BLOCKS = 12
const MAX_NOTICE_LENGTH = 300

const LAPSED =
  '(?:superse[dc]ed|obsolete|withdrawn|archived|retired|deprecated|rescinded|no longer (?:in (?:force|use|effect)|valid|current|applies))'
const THIS =
  'this (?:[\\p{L}-]+ ){0,3}?(?:document|policy|procedure|version|page|standard|guide|handbook|manual|sop|specification|plan)'

const NOTICES = [
  // "SUPERSEDED", "Status: obsolete", "Superseded by the 2026 policy"; not "Archived records" or "Superseded by: none".
  `^[^\\p{L}]*(?:(?:status|note|notice|warning)[^\\p{L}]+)?${LAPSED}(?=[^\\p{L}]*$| ?[:!.–—-]+ \\S| (?:by|on|as of|since|from) (?!none|n/a)[\\p{L}\\p{N}]| (?:document|version|policy|copy)[^\\p{L}]*$)`,
  // "Leave Policy (superseded)"
  `(?:[(\\[]|[–—-] )${LAPSED}[)\\]]?$`,
  // "This policy has been replaced by ...", but not "This policy is archived when ..."
  `(?:^|[.:!] )${THIS} (?:(?:is|was|has been)(?: now)? (?:${LAPSED}|replaced)|no longer applies)(?! (?:when|after|once|if|each|every|annually|yearly|whenever|automatically)\\b)`,
].map((pattern) => new RegExp(pattern, 'imu'))

/** A form's empty or negative answer: "Superseded: no". */
const DENIAL = /^[^\p{L}]*\p{L}+(?: by)? ?[:|-] ?(?:no|none|n\/a|false)?[^\p{L}]*$/iu

const NAME =
  '[:|]? (?:the )?["“]?([^"”\\n,;(|]{3,80}?)["”]?(?=[,;(|\\n]|\\.(?: |$)|$| (?:dated|issued|published|effective|on|which)\\b)'
const SUCCESSOR = new RegExp(`(?:superse[dc]ed|replaced)(?: on [^.]{4,20}?)? by${NAME}`, 'iu')
const PREDECESSOR = new RegExp(`(?:^|${THIS} )(?:superse[dc]es|replaces)${NAME}`, 'imu')

const withoutExtension = (name: string): string => name.replace(/\.(?:md|docx?|pdf|html?|txt|rtf|odt)$/i, '')

function noticeIn(opening: readonly Block[]): Span | undefined {
  for (const [block, { kind, text }] of opening.entries())
    for (const { 0: line, index: start } of kind === 'code' ? [] : text.matchAll(/^.+$/gm))
      if (line.length <= MAX_NOTICE_LENGTH && !DENIAL.test(line) && NOTICES.some((notice) => notice.test(line)))
        return { block, start, end: start + line.length }
  return undefined
}

/** FNV-1a, which goes on from the hash of what came before. */
function hashOf(word: string, before = 0x811c9dc5): number {
  let hash = before
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193)
  return hash
}

/** Numbers are left out, since they are what versions differ in. */
function sketchOf(blocks: readonly Block[]): number[] {
  const least: number[] = []
  for (const { text } of blocks) {
    let before: number | undefined
    for (const word of text.toLowerCase().match(/\p{L}+/gu) ?? []) {
      const hash = Math.imul(hashOf(word, before), 0x9e3779b1) >>> 10
      const isAmongLeast = before !== undefined && (least.length < SKETCH_SIZE || hash < (least.at(-1) as number))
      if (isAmongLeast && !least.includes(hash)) {
        least.push(hash)
        least.sort((a, b) => a - b).splice(SKETCH_SIZE)
      }
      before = hashOf(word)
    }
  }
  return least
}

/** A notice that the document no longer holds becomes one of its passages. */
export function versionMarksOf({ title, blocks }: Document, list: ClaimList): VersionMarks {
  const opening = blocks.slice(0, OPENING_BLOCKS)
  const notice = noticeIn(opening)
  const text = opening.map((block) => block.text.slice(0, 1000)).join('\n')
  const named = (pattern: RegExp): string | undefined =>
    seriesKey(withoutExtension(pattern.exec(text)?.[1] ?? '')) || undefined
  const labelled = /^(?:version|revision) ?[:|]? ?v?(\d+(?:\.\d+)*)\b/im.exec(text)?.[1]
  return {
    series: seriesKey(title),
    sketch: sketchOf(blocks),
    number: versionNumberIn(title) ?? labelled?.split('.').map(Number),
    notice: notice && list.numberOf(notice, quoter(blocks)),
    successor: notice && named(SUCCESSOR),
    predecessor: named(PREDECESSOR),
  }
}
