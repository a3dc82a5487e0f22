import { Rejections } from '../inputs/rejections.ts'
import { spaced } from '../model/wording.ts'
import { DUPLICATE, type Likeness } from '../names/duplicates.ts'
import { entityOf, usagesOf } from '../names/entities.ts'
import { nounKey, spelledOut } from '../names/mentions.ts'
import { NameTable } from '../names/name-table.ts'
import { stage, supportFor, valuesIn } from '../units/unit.ts'
import { credit } from './amend.ts'
import type { Topic } from './dispute.ts'
import { Judge } from './judge.ts'

/** Suggests two names that may be one thing's, or shows that a reviewer has ruled on them. */
export const settleDuplicate = stage(DUPLICATE, (inputs, context) => {
  const all = valuesIn(inputs)
  const decisions = all.flatMap(({ decision }) => decision ?? [])
  // A join holds even where the names have stopped looking alike.
  const { keys }: Partial<Likeness> =
    all.find(({ decision }) => !decision) ?? all.find(({ decision }) => decision?.action === 'same') ?? {}
  const usages = keys?.map((key) => usagesOf(key, context)) ?? []
  if (!keys || usages.some((own) => own.length === 0)) return
  const nouns = usages.map(entityOf)
  const names = nouns.map(({ name }) => name)
  const isJoined = decisions.some(({ action }) => action === 'same')
  const today = names.map((name) => new NameTable(context).noun(name))
  if (!isJoined && (today[0] === today[1] || new Rejections(context).noun(...today))) return
  const topic: Topic<string> = {
    name: 'name',
    meaning: (name) => name,
    words: spaced,
    parse: (given) => (typeof given === 'string' ? names[keyIndex(given)] : undefined),
  }
  const keyIndex = (given: string): number =>
    Math.max(
      keys.indexOf(nounKey(spelledOut(given, context))),
      names.findIndex((name) => name.toLowerCase() === given.toLowerCase()),
    )
  new Judge(context).settle({
    kind: 'possible-duplicate',
    path: `${nouns[0]?.collection}.${names[0]}`,
    name: `same ${names.map((name) => name.toLowerCase()).sort()}`,
    point: { subject: { kind: 'noun', noun: names[0] } },
    topic,
    assertions: usages.flatMap((own, at) =>
      own.map((usage) => ({
        value: names[at] as string,
        support: () => supportFor(context, usage),
        quotes: [{ keys: [usage.key], limit: 1 }],
      })),
    ),
    question: `${names.map(spaced).join(' and ')} may be two names for one thing.`,
    canCoexist: true,
    rulings: decisions.map((decision) => ({ decision, value: decision.value, seen: names, files: [] })),
    cautious: () => undefined,
    onChosen: (decided, kept) => {
      const noun = new NameTable(context).entity(kept)
      if (noun) credit(context, `${noun.collection}.${noun.name}`, decided)
    },
  })
})
