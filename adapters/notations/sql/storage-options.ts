// What may stand among a column's options, and says how it is stored and not what it holds.
import type { Cursor } from './cursor.ts'

const WORDS = new Set(
  `GENERATED ALWAYS STORED VIRTUAL PERSISTENT PERSISTED ASC DESC KEY NOT DEFERRABLE INITIALLY DEFERRED IMMEDIATE ENFORCED
  VISIBLE INVISIBLE FIRST NULLS DISTINCT NO INHERIT VALID CLUSTERED NONCLUSTERED COLUMNSTORE HASH BINARY ( ENABLE DISABLE
  VALIDATE NOVALIDATE RELY NORELY ROWGUIDCOL SPARSE FILESTREAM MASKED ENCRYPTED HIDDEN IMPLICITLY LOGGED COMPACT SORT CYCLE
  NOCYCLE ORDER NOORDER NOCACHE KEEP NOKEEP SCALE NOSCALE NOMINVALUE NOMAXVALUE`.split(/\s+/),
)

/** The first that matches is taken. `_` stands for any token, or a pair of brackets. */
const PHRASES = `CHARACTER SET _, CHARSET _, AFTER _, STORAGE _, COMPRESSION _, SRID _, CCSID _, INDEX _, ALLOCATE _,
  ON UPDATE AS ROW CHANGE TIMESTAMP, ON UPDATE _, ON CONFLICT _, ON NULL, ON _, BY DEFAULT, FOR REPLICATION,
  FOR EACH ROW, FOR _ DATA, ROW _, TRANSACTION START ID, WITH VALUES, WITH FILLFACTOR = _, WITH (, INLINE LENGTH _,
  COMPRESS SYSTEM DEFAULT, QUERY OPTIMIZATION, START WITH _, INCREMENT BY _, MINVALUE _, MAXVALUE _, CACHE _`
  .split(/,\s+/)
  .map((phrase) => phrase.split(' '))

const AFTER_INDEX = new Set('CONSTRAINT NOT NULL CHECK REFERENCES UNIQUE PRIMARY'.split(' '))

/** Moves past one such option. False if none comes next. */
export function skipOption(cursor: Cursor): boolean {
  if (cursor.take('USING', 'INDEX')) {
    while (!cursor.isDone && !AFTER_INDEX.has(cursor.peek()?.key ?? '')) cursor.skip()
    return true
  }
  const phrase = PHRASES.find((keys) => keys.every((key, ahead) => key === '_' || cursor.peek(ahead)?.key === key))
  const length = phrase?.length ?? Number(WORDS.has(cursor.peek()?.key ?? ''))
  for (let count = 0; count < length; count++) cursor.skip()
  return length > 0
}
