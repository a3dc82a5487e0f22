export interface CrossLayerError {
  layer: string
  path: string
  message: string
}

/** The names that a reference may take, and what to call them in a message. */
export class Declared {
  readonly names: ReadonlySet<string>
  readonly kind: string
  #listing: string | undefined

  constructor(kind: string, primitives: readonly { name?: string }[] = []) {
    this.kind = kind
    const names = new Set<string>()
    for (const { name } of primitives) if (name !== undefined) names.add(name)
    this.names = names
  }

  get listing(): string {
    const most = 50
    const more = this.names.size > most ? ` and ${this.names.size - most} more` : ''
    this.#listing ??= [...this.names]
      .sort()
      .slice(0, most)
      .map((name) => `"${name}"`)
      .join(', ')
    return this.names.size > 0 ? `available: ${this.#listing}${more}` : 'there are none'
  }
}

/** Collects one layer's errors, about one primitive at a time. */
export class Report {
  readonly #layer: string
  readonly #errors: CrossLayerError[]
  readonly #path: string
  readonly #subject: string

  constructor(layer: string, errors: CrossLayerError[], path = '', subject = '') {
    this.#layer = layer
    this.#errors = errors
    this.#path = path
    this.#subject = subject
  }

  /** Narrows the report to a primitive, or to a child of the present one. */
  about(collection: string, kind: string, name: string | undefined): Report {
    const path = `${this.#path && `${this.#path}/`}${collection}/${name}`
    return new Report(this.#layer, this.#errors, path, `${this.#subject}${kind} "${name}" `)
  }

  fail(field: string, problem: string): void {
    const path = field ? `${this.#path}/${field}` : this.#path
    this.#errors.push({ layer: this.#layer, path, message: this.#subject + problem })
  }

  /** Fails if `name` is set and is not declared. The first segment of `field` names it in the message. */
  refers(field: string, name: string | undefined, declared: Declared): void {
    if (name === undefined || declared.names.has(name)) return
    const what = field ? `${field.split('/')[0]} "${name}" ` : ''
    this.fail(field, `${what}is not a declared ${declared.kind}; ${declared.listing}`)
  }

  /** As `refers`, except that a document which declares none at all is taken to keep them elsewhere. */
  refersIfAny(field: string, name: string | undefined, declared: Declared): void {
    if (declared.names.size > 0) this.refers(field, name, declared)
  }
}
