import { anyOf } from '../words/any-of.ts'
import { ILLUSTRATION_HEADING } from '../words/headings.ts'
import { TIP_LABELS } from '../words/relevance.ts'
import { EXAMPLE_OPENERS } from '../words/requirements.ts'
import type { BodyBlock } from './body.ts'
import type { ParsedSentence } from './parsed-sentences.ts'

const EXAMPLE = new RegExp(`^\\W*(?:an )?${anyOf(EXAMPLE_OPENERS)}(?![\\w-])`, 'i')
const TIP = new RegExp(`^\\W*${anyOf(TIP_LABELS)}(?: #?\\d+)? ?[:!–—-]`, 'i')
const ANNOUNCES =
  /\b(?:for (?:example|instance)|(?:some|few|are|following) (?:\w+ )?(?:examples|tips|hints|ideas|suggestions)\b[^.]*):$/i

/** "For example, a clerk may claim $40." */
export const isExample = (text: string): boolean => EXAMPLE.test(text)

/** An item under "Here are some tips:". */
const isAnnounced = ({ parent }: BodyBlock): boolean =>
  parent !== undefined &&
  (ANNOUNCES.test(parent.block.text) ||
    isExample(parent.block.text) ||
    TIP.test(parent.block.text) ||
    isAnnounced(parent))

/** An example or a tip, by its own opening, its paragraph's, its lead-in or its heading. It shows what might be done. */
export const isIllustration = ({ text, bodyBlock }: ParsedSentence): boolean =>
  isExample(text) ||
  TIP.test(bodyBlock.block.text) ||
  isAnnounced(bodyBlock) ||
  ILLUSTRATION_HEADING.test(bodyBlock.headings[0] ?? '')
