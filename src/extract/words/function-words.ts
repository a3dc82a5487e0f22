import { wordClasses, wordSet } from '../../base/word-set.ts'

/** Words whose tag does not depend on the sentence. */
export const FIXED_TAGS = wordClasses({
  MODAL: "must shall should will would may might can could ca wo 'll",
  AUX: "be is are was were been being am has have had having do does did 're 've 'm",
  NEG: "not n't never",
  DET: `a an the each every any all some no another several many multiple various both these those this my your his its
    our their`,
  CONJ: 'and or and/or but nor / &',
  SUB: 'if when whenever unless while whether because although though where whereas how why what so',
  REL: 'who which whom whose',
  PRON: `i we you he she it they me us him them everyone anyone someone nobody everybody anybody himself herself itself
    themselves yourself there`,
  PREP: `of by for from in into on onto at with within without via per through about against between upon including
    during among under over across except throughout toward towards`,
  ADV: `then also only alone please either thereafter otherwise meanwhile always just again still afterwards however
    therefore`,
})

/** Prepositions that may also open a clause. */
export const TIME_WORDS = wordSet('after before once until since as')

export const ABBREVIATIONS = wordSet(`e.g i.e vs cf mr mrs ms dr st sec no nos fig rev approx dept art para pp u.s
  u.s.c incl ref vol`)

/** Signs that sentences tell of events in order. */
export const SEQUENCE_WORDS = wordSet(`then next afterwards afterward subsequently finally thereafter once after
  meanwhile first lastly otherwise`)

/** Words that an acronym may leave out. */
export const MINOR_WORDS = wordSet('of and for the to in on a an as &')

/** Phrases that do the work of one word, or of none. No replacement is longer than what it replaces. */
export const IDIOMS: readonly (readonly [RegExp, string])[] = [
  [/\b(?:he (?:or |\/ ?)she|she or he|s?he\/s?he|s\/he)\b/gi, 'he'],
  [/\b(?:his(?: or | ?\/ ?)her|her or his)\b/gi, 'his'],
  [/\bhim(?:self)?(?: or |\/)her(?:self)?\b/gi, 'itself'],
  // "The manager, together with the clerk, sets": the verb agrees with the first alone.
  [/, (?:as well as|along with|together with) [^,;]{1,60},(?= [a-z]{3,}s\b)/gi, ''],
  [/,? (?:as well as|along with|together with)\b/gi, ' and'],
  [
    /, (?:(?:also|otherwise|sometimes|commonly) (?:known as|called|referred to as)|here(?:in)?after) [^,;]{1,60}(?:,|$)|\b(?:is|are) also (?:known as|called|referred to as) .*/gi,
    '',
  ],
  [/\b(?:as soon as|every time|each time)\b/gi, 'when'],
  [
    /\b(?:as long as|so long as|provided that|on condition that|in the event that|in case(?! of))\b|^(?:should|where)\b(?= (?:an?|the|there|any|you)\b)/gi,
    'if',
  ],
  [/\b(?:in order to|so as to)\b/gi, 'to'],
  [/\bfor the purposes? of\b/gi, 'for'],
  [/\b(?:prior to|(?:ahead|in advance) of(?= \w+ing\b))\b/gi, 'before'],
  [
    /\b(?:is|are) (?:\w+ )?(?:presented|provided|given|offered) (?:with )?(?:the|an?) (?:option|choice|ability|opportunity|right) to\b/gi,
    'may',
  ],
  [/\b(?:pull|drop) down(?= (?:menu|list|box))/gi, ''],
  [
    /\b(?:(?:an?|any|all|the) )?(?:employees?|staff|users?|persons?|people|personnel|anyone) (?:ranked|acting|serving|designated|appointed|classified|employed|working) as\b/gi,
    '',
  ],
  [/\bterms (?:and|&) conditions\b/gi, 'terms'],
  [/\bincluding,? but not limited to\b/gi, 'including'],
  [/\bin charge of\b/gi, 'tasked with'],
  [
    /\b(?:according to|based up?on|depending on|in accordance with|in line with|subject to|pursuant to|due to|as part of|on the basis of|in addition to|on behalf of|in (?:the )?(?:case|event) of|with (?:respect|regard) to|rather than|instead of)\b/gi,
    'per',
  ],
  [/\b(?:regarding|concerning)\b/gi, 'about'],
  [/\b(?:in the meantime|at the same time|in parallel|simultaneously|concurrently)\b/gi, 'meanwhile'],
  [
    /\b(?:in addition|in turn|in doing so|and so on|respectively|of course|at (?:all|any) times?|as (?:needed|necessary|appropriate|required|follows)|as soon as possible|if (?:necessary|needed|applicable|appropriate|any)|or not)\b,?/gi,
    '',
  ],
  [/\b(?:such as|e\.g\.|i\.e\.|for example|for instance),?/gi, ';'],
  [/\b(?:one|zero) (?:or|to) (?:more|many|several)\b|\b(?:any|a(?: large| certain)?) number of\b/gi, 'several'],
  [
    /\b(?:at (?:least|(?:the )?most)|(?:no |not )?(?:more|fewer|less) than|(?:up to )?a (?:maximum|minimum) of|up to|as many as|exactly)(?= [\w$€£])/gi,
    '',
  ],
  [/\bkeeps? (?:track|a record) of\b/gi, 'tracks'],

  [/\btakes place\b/gi, 'occurs'],
  [/\btake place\b/gi, 'occur'],
  [/\btakes? part\b/gi, 'partake'],
]

/** The commonest words of English, and of the languages that it is most often mixed up with. */
export const ENGLISH_WORDS = wordSet(
  'the of and to is are be for that with by on must shall or each this not from it you will can may',
)

export const FOREIGN_WORDS =
  wordSet(`der die das und ist nicht den dem ein eine einen wird werden muss mit von für zu im
  le la les des du et est une pour dans par sur doit au aux el los las del y es una por con debe que se il di che è per
  della deve gli het een van en de voor moet wordt niet os não um uma da och att som är og er på ska się jest na w z`)

/** Adverbs that shut out everyone else: "is signed solely by the treasurer". */
export const EXCLUSIVE_ADVERBS = wordSet('only solely exclusively')

/** Adjectives that do the same: "has sole authority". */
export const EXCLUSIVE_ADJECTIVES = wordSet('only sole exclusive')
