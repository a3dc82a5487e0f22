// Composes one procedure of two or three pages. Blocks are { heading, level }, { text }, { items, ordered } or { rows }.
import * as words from './vocabulary.js'

/** Numbers in [0, 1) that depend on the seed alone. */
function randomOf(seed) {
  let state = [...String(seed)].reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 16777619), 2166136261)
  return () => {
    state = (state + 0x9e3779b9) | 0
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97)
    return ((again ^ (again >>> 15)) >>> 0) / 2 ** 32
  }
}

const capital = (text) => text[0].toUpperCase() + text.slice(1)
const title = (text) => text.split(' ').map(capital).join(' ')
const a = (noun) => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`

/** How often a document strays from what the others say. */
const DISSENT = 0.02

class Author {
  constructor(seed) {
    this.random = randomOf(seed)
    this.department = this.pick(words.DEPARTMENTS)
    this.subject = this.pick(words.SUBJECTS)
    this.roles = [
      ...this.some(words.JOBS, 4).map((job) => `${this.department} ${job}`),
      words.COMMON_ROLES[0],
      this.pick(words.COMMON_ROLES.slice(1)),
    ]
    this.things = this.some(words.PAPERS, 4).map((paper) => `${this.subject} ${paper}`)
    this.things.push(`${this.pick(words.SUBJECTS)} ${this.pick(words.PAPERS)}`)
  }

  between = (least, most) => least + Math.floor(this.random() * (most - least + 1))
  pick = (all) => all[Math.floor(this.random() ** 2 * all.length)]
  any = (all) => all[this.between(0, all.length - 1)]
  several = (least, most, make) => Array.from({ length: this.between(least, most) }, (_, at) => make(at))

  /** Distinct, and in the list's own order. */
  some(all, count) {
    const chosen = new Set()
    while (chosen.size < count) chosen.add(this.pick(all))
    return all.filter((one) => chosen.has(one))
  }

  /** The value that documents agree on for this question, most of the time. */
  agreed(question, all) {
    return all[Math.floor((this.random() < DISSENT ? this.random() : randomOf(question)()) * all.length)]
  }

  date = () => `${this.between(1, 28)} ${this.any(words.MONTHS)} ${this.between(2018, 2026)}`

  background() {
    const { any, subject, department } = this
    return any([
      () =>
        `Work on ${subject} matters at the ${any(words.PLACES)} has grown by ${this.between(3, 60)} per cent since ${this.between(2010, 2024)}, and practice has not always been ${any(words.AIMS)}.`,
      () =>
        `The aim is a way of working that is ${any(words.AIMS)} and ${any(words.AIMS)}, whatever the size of the team or the time of year.`,
      () => `Experience in ${department} shows that ${any(words.RISKS)} is most likely when ${any(words.CONDITIONS)}.`,
      () =>
        `These arrangements apply equally at the ${any(words.PLACES)} and at the ${any(words.PLACES)}, although local law takes precedence where it is stricter.`,
      () => `Failure to follow them can lead to ${any(words.RISKS)} and, in serious cases, to ${any(words.RISKS)}.`,
      () =>
        `Further guidance, with ${this.between(2, 30)} worked examples, is available on the ${department} pages of the intranet.`,
    ])()
  }

  rule() {
    const [role, thing, [verb, does, done]] = [this.any(this.roles), this.any(this.things), this.any(words.VERBS)]
    const days = this.agreed(verb + thing, [2, 3, 5, 10, 15, 30])
    return this.any([
      () => `The ${role} must ${verb} each ${thing} within ${days} business days.`,
      () => `Every ${thing} shall be ${done} by the ${role}, even when ${this.any(words.CONDITIONS)}.`,
      () =>
        `If ${this.any(words.CONDITIONS)}, the ${role} ${does} the ${thing} and notifies the ${this.any(this.roles)}.`,
      () => `The ${role} may ${verb} ${a(thing)}.`,
      () => `The amount of ${a(thing)} must not exceed $${this.agreed(thing, ['500', '2,500', '10,000', '75,000'])}.`,
      () => `The ${role} ${does} the ${thing} ${this.agreed(verb + thing, ['monthly', 'quarterly', 'annually'])}.`,
    ])()
  }

  steps(thing) {
    return this.some(words.VERBS, this.between(5, 9)).map(
      ([, does]) => `The ${this.any(this.roles)} ${does} the ${thing}.`,
    )
  }

  fields(thing) {
    return this.some(words.FIELDS, this.between(4, 9)).map(([name, type]) => [
      name,
      type,
      this.agreed(thing + name, ['Yes', 'No']),
      `${name} of the ${thing}`,
    ])
  }
}

/** Each unit of `length` beyond the first adds about as many words again, as further sections of policy. */
export function compose(seed, number, length = 1) {
  const author = new Author(`${seed} ${number}`)
  const { several, roles, things, department, subject } = author
  const [thing] = things
  const prose = (sentence) => ({ text: several(3, 5, sentence).join(' ') })
  const background = () => prose(() => author.background())
  const policy = () => prose((at) => (at % 2 ? author.background() : author.rule()))
  const section = (heading, level = 2) => ({ heading, level })
  const duty = () => `${capital(author.any(words.VERBS)[0])} the ${author.any(things)}.`
  return [
    section(title(`${department} ${subject} procedure ${number + 1}`), 1),
    { text: `Effective date: ${author.date()}` },
    section('Purpose'),
    ...several(1, 2, background),
    section('Scope'),
    background(),
    section('Responsibilities'),
    ...roles.slice(0, 2).flatMap((role) => [section(title(role), 3), { items: several(2, 4, duty) }]),
    section('Policy'),
    ...several(3, 5, policy),
    ...Array.from({ length: length - 1 }, (_, at) => [
      section(`Part ${at + 2}`, 3),
      ...several(4, 6, background),
      ...several(4, 6, policy),
    ]).flat(),
    section(title(`${department} ${thing} handling ${number + 1}`)),
    { items: author.steps(thing), ordered: true },
    section(`${capital(thing)} fields`),
    { rows: [['Field', 'Type', 'Required', 'Description'], ...author.fields(thing)] },
    section('Revision history'),
    { rows: [['Version', 'Date', 'Change'], ...several(2, 4, (at) => [`1.${at}`, author.date(), 'Periodic review'])] },
  ]
}
