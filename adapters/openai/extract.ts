import type { Document } from '../../src/document/document.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import { outlineOf, quoter } from '../../src/document/passage.ts'
import type { Extraction, Finding, ProcedureFinding } from '../../src/extract/findings.ts'
import { GENERIC_WORDS } from '../../src/extract/words/headings.ts'
import type { Caller } from './caller.ts'
import { concatenated, withFlows } from './flows.ts'
import { Grounding } from './ground.ts'
import { type AnsweredSection, legacyReplies } from './legacy.ts'
import { wordsIn } from './locate.ts'
import { planOf } from './plan.ts'
import { parseReply } from './reply.ts'
import { repairOf, requestFor } from './request.ts'
import { halves, type TextUnit } from './sections.ts'
import { Halt } from './settings.ts'

/** Lets every call finish, so that each reply is cached, and then fails if any did. A halt comes before other faults. */
async function allOf<T>(tasks: readonly Promise<T[]>[]): Promise<T[]> {
  const results = await Promise.allSettled(tasks)
  const errors = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []))
  if (errors.length > 0) throw errors.find((fault) => fault instanceof Halt) ?? errors[0]
  return results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []))
}

/** Steps under one heading that a section's end cut in two are one procedure. One with no name of its own gets its heading's. */
function joined(sections: readonly (readonly Finding[])[], { blocks, title }: Document): ProcedureFinding[] {
  const outline = outlineOf(blocks)
  const headingsOf = ({ span }: Finding): readonly { text: string }[] => outline[span.block] ?? []
  const isSpecific = (name: string): boolean =>
    wordsIn(name).some((word) => !GENERIC_WORDS.has(word) && !/^\d/.test(word))
  const procedures: ProcedureFinding[] = []
  for (const findings of sections) {
    for (const [index, next] of findings.filter((finding) => finding.kind === 'procedure').entries()) {
      const name =
        [
          next.name,
          ...headingsOf(next)
            .map(({ text }) => text)
            .reverse(),
        ].find(isSpecific) ?? title
      const last = procedures.at(-1)
      const block = blocks[next.span.block]
      const restarts = block?.kind === 'item' && /^\(?[1a][.)]$/i.test(block.label ?? '')
      if (index > 0 || !last || restarts || (headingsOf(last).at(-1) !== headingsOf(next).at(-1) && last.name !== name))
        procedures.push({ ...next, name })
      else procedures.splice(-1, 1, concatenated(last, next))
    }
  }
  return procedures
}

/** Asks the model about each section. If any fails, so does the document: there is no partial chunk, and no fallback. */
export async function extractWithModel(document: Document, model: string, caller: Caller): Promise<Extraction> {
  const plan = planOf(document)
  const passageAt = quoter(document.blocks)

  async function ask(units: readonly TextUnit[]): Promise<AnsweredSection[]> {
    const place = `the passage that starts “${units[0]?.words.slice(0, 50)}”`
    let request = requestFor(model, units, plan)
    for (let isRepair = false; ; isRepair = true) {
      const { ending, content } = await caller.call(request)
      if (ending === 'refused') throw new DocumentError(`was refused by the model at ${place}: ${content}`)
      if (ending === 'cut' && units.length > 1) return allOf(halves(units).map(ask))
      if (ending === 'cut')
        throw new DocumentError(
          `has more in ${place} than one reply can hold; split it, or raise LIGASE_MODEL_REPLY_TOKENS or the server's context`,
        )
      const parsed = parseReply(content)
      if ('reply' in parsed) return [{ units, reply: parsed.reply }]
      if (isRepair)
        throw new DocumentError(
          `got no valid reply from the model, even after a repair, for ${place} (${parsed.fault})`,
        )
      request = repairOf(request, content, parsed.fault)
    }
  }

  const answered =
    (await legacyReplies(plan, model, (key) => caller.cached(key))) ?? (await allOf(plan.sections.map(ask)))
  const results = answered.map(({ units, reply }) => new Grounding(units, plan, passageAt).of(reply))
  const sections = results.map(({ findings }) => findings)
  const warnings = results.flatMap((result) => result.warnings)
  const jumps = results.flatMap((result) => result.jumps)
  const procedures = withFlows(joined(sections, document), jumps, document, ({ span, target }) => {
    const { quote, location } = passageAt(span)
    const message = `does not support a jump to step ${target} in a finding of the model's, which was dropped: “${quote.slice(0, 160)}”`
    warnings.push({ message, line: location.line, page: location.page })
  })
  return {
    findings: [...plan.exact, ...sections.flat().filter(({ kind }) => kind !== 'procedure'), ...procedures],
    warnings,
  }
}
