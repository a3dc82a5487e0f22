// Fails if an import runs upward, or if any folders import each other in a circle. See docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { root } from './checkout.js'

/** For a folder, its layers from the top down. A layer may import only from those after it. */
const LAYERS = new Map([
  ['', ['app', 'workers', 'adapters', 'src']],
  ['src', ['generate', 'reconcile', 'extract', 'claims', 'document', 'dna', 'base']],
])

/** The two share nothing but claims. */
const APART = ['src/reconcile src/extract']

/**
 * @typedef {{ from: string, to: string }} Import a file and the file that it imports, from the project's root
 * @param {string} folder
 * @returns {Import[]}
 */
function importsIn(folder) {
  return (LAYERS.get('') ?? [])
    .flatMap((top) =>
      readdirSync(join(folder, top), { recursive: true, encoding: 'utf8' }).map((file) =>
        posix.join(top, file.replaceAll('\\', '/')),
      ),
    )
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((from) =>
      Array.from(
        readFileSync(join(folder, from), 'utf8').matchAll(/\b(?:from |import ?\(?)'(\.[^']+)'/g),
        ([, path = '']) => ({ from, to: posix.join(posix.dirname(from), path) }),
      ),
    )
}

/**
 * Where two paths part: their common folder, and the subfolder of it that each goes into. A file that lies directly in
 * the common folder stands for itself, so a table of readers may import the folders that import its types.
 * @param {Import} edge
 * @returns {[folder: string, from: string, to: string]}
 */
function forkOf({ from, to }) {
  const [ours, theirs] = [from.split('/'), to.split('/')]
  const depth = ours.findIndex((name, at) => name !== theirs[at])
  return [ours.slice(0, depth).join('/'), ours.slice(0, depth + 1).join('/'), theirs.slice(0, depth + 1).join('/')]
}

/**
 * @param {Map<string, Map<string, Import>>} graph
 * @param {string[]} trail
 * @param {Set<string>} done
 * @returns {string[][]} the circles that can be reached from the trail's end
 */
function circlesFrom(graph, trail, done) {
  const last = trail.at(-1) ?? ''
  const circles = [...(graph.get(last)?.keys() ?? [])].flatMap((next) => {
    if (trail.includes(next)) return [[...trail.slice(trail.indexOf(next)), next]]
    return done.has(next) ? [] : circlesFrom(graph, [...trail, next], done)
  })
  done.add(last)
  return circles
}

/**
 * @param {Import[]} imports
 * @returns {string[]}
 */
function faultsIn(imports) {
  /** @type {Map<string, Map<string, Import>>} */
  const graph = new Map()
  const faults = []
  for (const edge of imports) {
    const [folder, from, to] = forkOf(edge)
    const [upper = 0, lower = 0] = [from, to].map((path) => LAYERS.get(folder)?.indexOf(posix.basename(path)) ?? 0)
    if (upper < 0) faults.push(`${from} is in no layer; add it to LAYERS in scripts/check-layers.js`)
    else if (upper > lower || APART.includes(`${from} ${to}`))
      faults.push(`${edge.from} imports ${edge.to}, but ${from} may not depend on ${to}`)
    graph.set(from, (graph.get(from) ?? new Map()).set(to, edge))
  }
  const done = new Set()
  for (const circle of [...graph.keys()].flatMap((start) =>
    done.has(start) ? [] : circlesFrom(graph, [start], done),
  )) {
    const edges = circle.slice(1).map((to, at) => graph.get(circle[at] ?? '')?.get(to))
    faults.push(
      `${circle.join(' -> ')} is a cycle:${edges.map((edge) => `\n  ${edge?.from} imports ${edge?.to}`).join('')}`,
    )
  }
  return [...new Set(faults)]
}

const faults = faultsIn(importsIn(process.argv[2] ?? root))
for (const fault of faults) console.error(fault)
process.exitCode = faults.length > 0 ? 1 : 0
