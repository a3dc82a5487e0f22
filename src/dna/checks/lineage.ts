import type { Noun } from '../types.ts'

/** The `parent` links among nouns of one kind. */
export class Lineage<N extends Noun> {
  readonly byName: Map<string, N>
  /** Each loop of parents, starting at the member that is reached first. */
  readonly loops: string[][] = []
  readonly looping: Set<string>

  constructor(nouns: N[]) {
    this.byName = new Map(nouns.map((noun) => [noun.name, noun]))
    const walked = new Set<string>()
    for (const noun of nouns) {
      const trail: string[] = []
      let name: string | undefined = noun.name
      for (; name !== undefined && !walked.has(name); name = this.byName.get(name)?.parent) {
        walked.add(name)
        trail.push(name)
      }
      if (name !== undefined && trail.includes(name)) this.loops.push(trail.slice(trail.indexOf(name)))
    }
    this.looping = new Set(this.loops.flat())
  }

  /** The name itself, then its ancestors, each once. The last may be undeclared. */
  line(name: string): Set<string> {
    const line = new Set<string>()
    for (let at: string | undefined = name; at !== undefined && !line.has(at); at = this.byName.get(at)?.parent) {
      line.add(at)
    }
    return line
  }
}
