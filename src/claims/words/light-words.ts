import { wordSet } from '../../base/word-set.ts'
import { stemOf } from './stems.ts'

/** Words that policies use whatever their subject. To share one says little. */
const LIGHT_WORDS = `use make take get give provide ensure include follow keep go come put set see want work time way
  thing person employee member user team company organization business process policy procedure rule requirement
  information case part place point number amount total date period day week month year hour new other same current
  appropriate necessary relevant applicable available possible reasonable able good general specific additional further
  request receive send complete need allow require apply help support manage perform conduct consider note order start
  end last first next full own hold maintain section document item list form detail purpose example service system
  limit maximum minimum least long often much many count`

const LIGHT_TERMS: ReadonlySet<string> = new Set(Array.from(wordSet(LIGHT_WORDS), stemOf))

export const isLight = (term: string): boolean => LIGHT_TERMS.has(term)
