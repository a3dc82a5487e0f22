import { wordClasses, wordSet } from '../../base/word-set.ts'

/** DNA's type for each word that documents use for one. */
export const TYPE_WORDS = wordClasses({
  string: `string str text varchar varchar2 nvarchar char character characters alphanumeric alpha letters uuid guid
    email url uri phone texte texto alphabetic`,
  text: 'memo clob longtext textarea paragraph',
  number: `number numeric integer int bigint smallint long float double decimal real currency money amount percent
    percentage digit digits zahl entier nombre`,
  boolean: 'boolean bool flag checkbox bit',
  date: 'date datum fecha',
  datetime: 'datetime timestamp timestamptz',
  enum: 'enum enumeration choice picklist dropdown',
  reference: 'reference ref fk lookup',
})

export const YES_WORDS = wordSet('yes y true ja oui sí si sim tak')
export const NO_WORDS = wordSet('no n false nein non nee não nie')
