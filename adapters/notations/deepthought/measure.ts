/** A unit as a multiple of base units: a newton is 1 times kilogram¹ meter¹ second⁻². */
export interface Measure {
  readonly factor: number
  readonly powers: ReadonlyMap<string, number>
}

export const ONE: Measure = { factor: 1, powers: new Map() }

export const baseUnit = (name: string): Measure => ({ factor: 1, powers: new Map([[name, 1]]) })

const isZero = (power: number): boolean => Math.abs(power) < 1e-9

/** `left` times `right` to the power of `exponent`. */
export function times(left: Measure, right: Measure, exponent = 1): Measure {
  const powers = new Map(left.powers)
  for (const [base, power] of right.powers) powers.set(base, (powers.get(base) ?? 0) + power * exponent)
  return {
    factor: left.factor * right.factor ** exponent,
    powers: new Map([...powers].filter(([, power]) => !isZero(power))),
  }
}

/** Undefined between units of different dimensions. */
export function converted(amount: number, from: Measure, to: Measure): number | undefined {
  const { factor, powers } = times(from, to, -1)
  return powers.size === 0 ? Number((amount * factor).toPrecision(12)) : undefined
}

/** Whether some product of powers of the inputs has the dimension of the output. It is Gaussian elimination. */
export function canYield(inputs: readonly Measure[], output: Measure): boolean {
  const pivots: Measure[] = []
  const reduced = (measure: Measure): Measure =>
    pivots.reduce((rest, pivot) => {
      const [[base, power] = ['', 1]] = pivot.powers
      return times(rest, pivot, -(rest.powers.get(base) ?? 0) / power)
    }, measure)
  for (const input of inputs) pivots.push(reduced(input))
  return reduced(output).powers.size === 0
}
