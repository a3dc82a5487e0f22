// The policies of an invented plant nursery.

export const RULES = {
  inspect: 'The Nursery Safety Officer (NSO) must inspect the greenhouse every month.',
  share: 'The NSO must not share the gate code.',
  water: 'The gardener must water the seedlings within 2 hours of delivery.',
  borrow: 'The gardener may borrow the van if the foreman is away.',
  burn: 'The gardener must not burn the cuttings.',
  approve: 'The foreman must approve the order.',
  stipend: 'The boot stipend is $749 per year.',
  notice: 'Apprentices must give at least thirty (30) days of notice.',
}

const RACI = `# Yard

| Task | Gardener | Foreman |
|-|-|-|
| Sharpen tools | R | A |
| Order compost | C | R |
`

export const NURSERY = {
  'pay.md': `# Pay\n\n${RULES.stipend}\n\n${RULES.notice}\n`,
  'raci.md': RACI,
  'safety.md': `# Safety\n\n${RULES.inspect} ${RULES.share}\n`,
  'work.md': `# Work\n\n${RULES.borrow} ${RULES.burn} ${RULES.water}\n\n${RULES.approve}\n`,
}

/** A task and a right that no requirement stands behind. */
export const VANS = {
  domain: {
    name: 'x',
    resources: [{ name: 'Van', actions: [{ name: 'Drive' }, { name: 'Wash' }] }],
    roles: [{ name: 'Gardener' }],
  },
  operations: ['Drive', 'Wash'].map((action) => ({ name: `Van.${action}`, target: 'Van', action })),
  tasks: [{ name: 'wash-van', actor: 'Gardener', operation: 'Van.Wash' }],
  rules: [{ operation: 'Van.Drive', type: 'access', allow: [{ role: 'Gardener', ownership: true }] }],
}
