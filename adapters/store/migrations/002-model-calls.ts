export const addModelCalls: readonly string[] = [
  `create table answers (key text primary key, answer text not null, usable integer not null)`,
  `create table calls (
    id text primary key, key text not null, tokens bigint not null, started_at bigint not null, held_until bigint not null
  )`,
  ...['used_calls', 'used_input', 'used_output', 'budget_from', 'halted_for_budget'].map(
    (column) => `alter table workspace add column ${column} bigint not null default 0`,
  ),
  `alter table workspace add column token_budget bigint`,
  `alter table workspace add column halt text`,
]
