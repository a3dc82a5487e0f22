import { merge } from '../../dist/src/dna/index.js'
import { medians, secondsOf } from './timing.js'

const [CHUNKS, EACH, NAMES] = [10_000, 20, 500]

function resourceOf(chunk, at) {
  const number = (chunk * 7 + at * 13) % NAMES
  const attribute = (place) => ({ name: `field_${(chunk + place) % 8}`, type: 'string', required: number % 2 === 0 })
  return {
    name: `Resource${number}`,
    // One in a hundred is described differently, which is a conflict.
    description: `Resource ${number}${chunk % 100 === 0 ? ', revised' : ''}`,
    attributes: [0, 1, 2].map(attribute),
  }
}

export async function merging() {
  const chunks = Array.from({ length: CHUNKS }, (_, chunk) => ({
    dna: { domain: { name: 'business', resources: Array.from({ length: EACH }, (_, at) => resourceOf(chunk, at)) } },
    source: { uri: `file:///${chunk}.md`, loadedAt: new Date(Date.UTC(2026, 0, 1 + (chunk % 300))).toISOString() },
  }))
  const of = await medians(
    5,
    () => secondsOf(() => merge(chunks)),
    () => secondsOf(() => JSON.parse(JSON.stringify(chunks))),
  )
  return { measure: `merge() of ${CHUNKS} chunks, against copying them through JSON`, of, most: 1 }
}
