import { shortNameOf } from '../../../adapters/sources/sources.ts'
import type { Usage } from '../../../adapters/store/calls.ts'
import { COLLECTIONS } from '../../../src/dna/collections.ts'
import type { Warning } from '../../../src/document/document.ts'
import { positionWords } from '../../../src/generate/words/describe.ts'
import { requirementCountWords } from '../../../src/generate/words/requirement-words.ts'
import { counted, KIND_NAMES } from '../../../src/reconcile/model/wording.ts'
import { HOLDS_NOTHING, isSuddenlyEmpty } from '../../../workers/jobs/scan-plan.ts'
import type { DocumentFault, Overview, SourceStatus } from '../../use-cases/overview.ts'
import { type Invocation, suggestion } from '../invocation.ts'
import { indented, type Lines } from '../terminal.ts'

/** A titled list after a blank line, or nothing. What is beyond `most` is counted, with the command that shows it. */
export function section(title: string, items: readonly string[], most = Number.POSITIVE_INFINITY, rest = ''): Lines {
  const more = items.length > most && `and ${items.length - most} more: ${rest}`
  return items.length > 0 ? ['', title, indented([items.slice(0, most), more])] : []
}

export function revisionLine({ revision, domain, primitives, requirementCount, coverage }: Overview): string {
  const found = [
    ...(requirementCount > 0 ? [requirementCountWords(requirementCount, coverage)] : []),
    ...COLLECTIONS.filter((name) => primitives[name]).map((name) => counted(primitives[name] ?? 0, KIND_NAMES[name])),
  ]
  return `Revision ${revision} of "${domain}" has ${found.join(', ') || 'nothing'}.`
}

export const usageWords = ({ calls, inputTokens, outputTokens }: Usage): string =>
  `${counted(calls, 'call')} to the language model, with ${counted(inputTokens, 'token')} in and ${outputTokens.toLocaleString('en')} out`

export const warningLine = (uri: string, warning: Warning): string =>
  `${shortNameOf(uri)} ${warning.message}${positionWords(warning) && ` (${positionWords(warning)})`}`

const faultLine = ({ uri, error, keptLastGood }: DocumentFault): string =>
  `${shortNameOf(uri)} ${error}${keptLastGood ? ' (its last good version still counts)' : ''}`

export function sourceFaultLine(invocation: Invocation, { uri, error }: SourceStatus): string {
  const name = shortNameOf(uri)
  const command = (verb: string, ...more: string[]): string => suggestion(invocation, 'sources', verb, name, ...more)
  const remedy =
    isSuddenlyEmpty(error) || error === HOLDS_NOTHING
      ? `If it really is empty: ${command('empty')}`
      : error === 'does not exist' && `If it has moved: ${command('move', 'NEW')}`
  const advice = error?.startsWith('was only partly')
    ? ['What was known there is kept.']
    : [`Nothing was retracted. If it is gone for good: ${command('remove')}`, remedy]
  return [`${name} ${error}.`, ...advice].filter(Boolean).join('\n  ')
}

/** All that went wrong or was passed over. */
export function troubleLines(
  invocation: Invocation,
  { sources, failures, skipped, excluded, warnings }: Overview,
  most?: number,
): Lines {
  const rest = suggestion(invocation, 'status')
  return [
    section(
      'Sources with trouble:',
      sources.filter(({ error }) => error).map((source) => sourceFaultLine(invocation, source)),
    ),
    section('Failed:', failures.map(faultLine), most && most * 5, rest),
    section('Skipped:', skipped.map(faultLine), most, rest),
    section('Excluded or superseded:', excluded.map(shortNameOf), most, rest),
    section(
      'Left out by .ligaseignore:',
      sources.flatMap(({ uri, ignored }) => (ignored > 0 ? `${counted(ignored, 'file')} of ${shortNameOf(uri)}` : [])),
    ),
    section(
      'Warnings:',
      warnings.map((warning) => warningLine(warning.uri, warning)),
      most,
      rest,
    ),
  ]
}
