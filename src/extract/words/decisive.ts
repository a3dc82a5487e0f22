const GROUPS = [
  'not no never neither nor none nobody prohibited forbidden',
  'may can could allowed permitted optional optionally',
  'should recommended',
  'only solely',
  'unless except',
  'if when whenever provided',
  'without',
  'before prior',
  'after',
]

/** The words whose coming or going changes what a rule says, each with the first of those that say the same. */
export const DECISIVE_WORDS: ReadonlyMap<string, string> = new Map(
  GROUPS.flatMap((group) => group.split(' ').map((word, _, [first = word]) => [word, first] as const)),
)
