// Finds the replies that 0.1.0 cached, so that an upgrade repeats no call. Nothing is ever sent in this form.
import type { Answer } from '../store/calls.ts'
import { LEGACY_PROMPT, LEGACY_SCHEMA } from './legacy-request.ts'
import type { Plan } from './plan.ts'
import { type Message, repairing, tokensIn } from './prompt.ts'
import { parseLegacyReply, type Reply } from './reply.ts'
import { hashOf } from './request.ts'
import { type Cutting, excerptOf, halves, sectionsOf, type TextUnit } from './sections.ts'

export interface AnsweredSection {
  readonly units: readonly TextUnit[]
  readonly reply: Reply
}

const CUTTING: Cutting = {
  wholeTokens: 1000,
  maxTokens: 3000,
  keepsHeadings: false,
  weightOf: ({ block, words }) =>
    block.kind === 'heading' ? 0.5 : tokensIn(words) / (block.kind === 'item' && block.label ? 750 : 500),
}

/** The document's sections as 0.1.0 cut them, if every one has its reply, whether at once, in halves or after a repair. */
export async function legacyReplies(
  plan: Plan,
  model: string,
  cached: (key: string) => Promise<Answer | undefined>,
): Promise<AnsweredSection[] | undefined> {
  const answerTo = (messages: readonly Message[]): Promise<Answer | undefined> =>
    cached(hashOf([model, LEGACY_SCHEMA, messages]))

  async function replyTo(units: readonly TextUnit[]): Promise<AnsweredSection[] | undefined> {
    let messages: Message[] = [
      ...LEGACY_PROMPT,
      { role: 'user', content: JSON.stringify(excerptOf(units, plan.terms)) },
    ]
    for (let tries = 0; tries < 2; tries++) {
      const answer = await answerTo(messages)
      if (answer?.ending === 'cut' && units.length > 1) return repliesTo(halves(units, CUTTING))
      if (answer?.ending !== 'whole') break
      const parsed = parseLegacyReply(answer.content)
      if ('reply' in parsed) return [{ units, reply: parsed.reply }]
      messages = repairing(messages, answer.content, parsed.fault)
    }
    return undefined
  }

  async function repliesTo(sections: readonly TextUnit[][]): Promise<AnsweredSection[] | undefined> {
    const answered: AnsweredSection[] = []
    for (const units of sections) {
      const found = await replyTo(units)
      if (!found) return undefined
      answered.push(...found)
    }
    return answered
  }

  const answered = await repliesTo(sectionsOf(plan.units, CUTTING))
  if (answered) return answered
  // The rules have since learnt to read tables that 0.1.0 sent to the model.
  for (const units of plan.unitsWithTables()) {
    const withTables = await repliesTo(sectionsOf(units, CUTTING))
    if (withTables) return withTables
  }
  return undefined
}
