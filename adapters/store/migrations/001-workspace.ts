export const createWorkspace: readonly string[] = [
  `create table workspace (
    id text not null, tick bigint not null, domain text not null, extractor text not null, reconciler text not null,
    changed bigint not null, merged bigint not null, changed_at bigint not null, behind_since bigint, merge_error text,
    saved bigint not null, schedule text, time_zone text, scheduled_at bigint not null,
    used_calls bigint not null, used_input bigint not null, used_output bigint not null, token_budget bigint,
    budget_from bigint not null, halt text, halted_for_budget integer not null
  )`,
  `create table sources (
    uri text primary key, wanted bigint not null, scanned bigint not null, verify integer not null,
    settle_ms integer not null, failures integer not null, due_at bigint not null, scanned_at bigint, error text
  )`,
  `create table listings (source text not null, document text not null, primary key (source, document))`,
  `create index listings_by_document on listings (document)`,
  `create table documents (
    uri text primary key, fingerprint text not null, modified text not null, recipe text not null,
    generation bigint not null, pending integer not null, due_at bigint not null, settle_ms integer not null,
    attempts integer not null, state text not null, error text, tried_key text, chunk_key text, loaded_at text
  )`,
  `create index documents_by_turn on documents (pending, generation)`,
  `create index documents_by_chunk on documents (chunk_key)`,
  `create table chunks (
    key text primary key, recipe text not null, passages text not null, title text not null, date text,
    warnings text not null, chunk text not null, document text not null
  )`,
  `create index chunks_by_passages on chunks (passages)`,
  `create table passages (digest text primary key, json text not null)`,
  `create table decisions (target text primary key, json text not null)`,
  `create table revisions (id integer primary key, created_at bigint not null, summary text not null)`,
  `create table parts (
    id text not null, since integer not null, until integer, kind text not null, passages text, json text not null,
    cites text, primary key (id, since)
  )`,
  `create index parts_by_start on parts (kind, since)`,
  `create index parts_by_end on parts (kind, until)`,
  `create index parts_by_passages on parts (passages) where passages is not null`,
  `create table heads (
    id text primary key, kind text not null, sort text not null, since integer not null, gist text not null,
    digest text not null, documents integer not null, citers text
  )`,
  `create index heads_by_kind on heads (kind, sort, id)`,
  `create table names (name text not null, part text not null, primary key (name, part))`,
  `create index names_by_part on names (part)`,
  `create table links (
    target text not null, kind text not null, sort text not null, part text not null,
    primary key (target, kind, sort, part)
  )`,
  `create index links_by_part on links (part)`,
  `create table answers (key text primary key, answer text not null, usable integer not null)`,
  `create table calls (
    id text primary key, key text not null, tokens bigint not null, started_at bigint not null, held_until bigint not null
  )`,
]
