import { wordClasses, wordSet } from './word-set.ts'

/** Words whose tag does not depend on the sentence. */
export const FIXED_TAGS = wordClasses({
  MODAL: "must shall should will would may might can could ca wo 'll",
  AUX: "be is are was were been being am has have had having do does did 're 've 'm",
  NEG: "not n't never",
  DET: 'a an the each every any all some no another several many both these those this my your his its our their',
  CONJ: 'and or and/or but nor / &',
  SUB: 'if when whenever unless while whether because although though where whereas how why what so',
  REL: 'who which whom whose',
  PRON: 'i we you he she it they me us him them everyone anyone someone nobody everybody anybody',
  PREP: 'of by for from in into on onto at with within without via per through about against between upon including',
  ADV: 'then also only please either thereafter otherwise meanwhile always just',
})

/** Prepositions that may also open a clause. */
export const TIME_WORDS = wordSet('after before once until since as')

export const ABBREVIATIONS = wordSet(`e.g i.e vs cf mr mrs ms dr st sec no nos fig rev approx dept art para pp u.s
  u.s.c a.m p.m incl ref vol`)

export const NUMBER_WORDS: readonly string[] = [
  ...wordSet(`zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
    seventeen eighteen nineteen twenty`),
]

/** Signs that sentences tell of events in order. */
export const SEQUENCE_WORDS = wordSet(`then next afterwards afterward subsequently finally thereafter once after
  meanwhile meantime first lastly`)

/** Words that an acronym may leave out. */
export const MINOR_WORDS = wordSet('of and for the to in on a an as &')
