export const createWorkspace: readonly string[] = [
  `create table workspace (
    id text not null, tick bigint not null, domain text not null, extractor text not null, reconciler text not null,
    changed bigint not null, merged bigint not null, changed_at bigint not null, behind_since bigint, merge_error text,
    schedule text, time_zone text, scheduled_at bigint not null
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
    key text primary key, title text not null, date text, warnings text not null, chunk text not null,
    document text not null
  )`,
  `create table parts (id text primary key, kind text not null, digest text not null, json text not null)`,
  `create index parts_by_kind on parts (kind)`,
  `create table names (name text not null, part text not null, primary key (name, part))`,
  `create index names_by_part on names (part)`,
  `create table revisions (id integer primary key, created_at bigint not null, digest text not null)`,
]
