// A pair is {id, expect: "conflict" | "agree", a, b, a_key, b_key}; each key is the words that hold the point.
import { readFileSync } from 'node:fs'

const SIDES = ['a', 'b']

const lettersOf = (text) => text.toLowerCase().replace(/[^\p{L}\d]/gu, '')

/** Whether a conflict quotes both documents, and one of its quotes holds the point. */
function isOnPoint({ values }, pair) {
  const quotesOf = (side) =>
    values.filter(({ source }) => source.uri.endsWith(`${side}.md`)).map(({ source }) => lettersOf(source.quote))
  const holdsKey = (side) => {
    const key = lettersOf(pair[`${side}_key`])
    return quotesOf(side).some((quote) => quote.includes(key) || key.includes(quote))
  }
  return SIDES.every((side) => quotesOf(side).length > 0) && SIDES.some(holdsKey)
}

/** Scores a file of pairs. `modelOf` takes `{'a.md': text, 'b.md': text}` and gives a model with its `conflicts`. */
export function scorePairs(file, modelOf) {
  const score = { planted: 0, raised: 0, right: 0, misses: [] }
  for (const line of readFileSync(file, 'utf8').trim().split('\n')) {
    const pair = JSON.parse(line)
    const conflicts = modelOf({ 'a.md': pair.a, 'b.md': pair.b }).conflicts.filter(
      ({ kind }) => kind === 'scalar' || kind === 'contradiction',
    )
    const planted = Number(pair.expect === 'conflict')
    const right = conflicts.some((conflict) => isOnPoint(conflict, pair)) ? planted : 0
    score.planted += planted
    score.raised += conflicts.length
    score.right += right
    if (right < planted) score.misses.push(`${pair.id} missed: ${pair.a_key} / ${pair.b_key}`)
    if (right < conflicts.length)
      score.misses.push(`${pair.id} wrong: ${conflicts.map(({ summary }) => summary).join(' ')}`)
  }
  return { ...score, precision: score.right / (score.raised || 1), recall: score.right / (score.planted || 1) }
}
