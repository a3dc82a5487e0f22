export const TRAVEL = `# Travel policy

Effective date: 1 March 2026

## Claims

The Travel Desk Officer (TDO) must review each claim within thirty (30) days.
The TDO must not approve a claim if the receipt is missing.
The manager may approve claims.

## Allowances

The meal allowance is $749 per month, unless the host pays.

## Luggage

Travellers must:

- label each bag \`<img src=x>\` before departure
- keep the tags for 15 days or 5 days abroad
`

export const TRAVEL_FAQ = `# Travel questions

Effective date: 1 May 2024

## Allowances

The meal allowance is $816 per month, unless the host pays.

## Claims

The manager may approve claims.
`

export const TRAVEL_DOCUMENTS = { 'travel.md': TRAVEL, 'faq.md': TRAVEL_FAQ }
