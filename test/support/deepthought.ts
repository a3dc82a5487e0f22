/** A folder of Deepthought files about a water tank, in each of the forms that entries take. */
export const TANK = {
  'units.yml': `id: cubit
name: Cubit
label: {single: Cubit, plural: Cubits, symbol: cbt}
conversion: {unit: meter, factor: 0.45}
id: bucket
name: Bucket
---
id: flow
unit:
  unit: meter
  exponent: 3
  dividedBy: {unit: second}
`,
  'tank.fields.yml': `- id: depth
  type: float
  name: Depth
  description: How deep {{ model.name }} is
  unit: centimeters
  constraints:
    - exclusiveMinimum: 0
    - maximum: {value: 4, unit: cubit}
- id: width
  extends: depth
  description: How wide the {{ model.usecase.focus }} is
- id: rate
  type: number
  unit: flow
- id: duration
  type: integer
  unit: minute
- id: content
  type: number
  unit: (meter ^ 3)
`,
  'tank.models.yml': `tank:
  name: the {{ usecase.focus }}
  fields: [depth, width]
tank_volume:
  fields: content
pump:
  fields: [rate]
`,
  'tank.usecases.yml': `measure_tank:
  description: Finds what the {{ this.focus }} holds
  input: tank
  output: tank_volume
measure_cistern_tank:
  extends: measure_tank
  focus: cistern
  next: estimate_duration
estimate_duration:
  input: [tank_volume, pump]
  output: duration
`,
}

/** The folder with one piece of text replaced in one file. */
export const tankWith = (name, before, after) => ({ ...TANK, [name]: TANK[name].replace(before, after) })
