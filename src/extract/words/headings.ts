import { wordSet } from '../../base/word-set.ts'

/** Sections that are about the document, not the business. Each must match a whole heading. */
export const BOILERPLATE_HEADINGS: readonly RegExp[] = [
  /^(table of )?contents$|^index$|^list of (tables|figures)$/,
  /^(document |template )?((revision|version|change|amendment) (history|log|record)|history|control)$|^changelog$/,
  /^(references|bibliography|related documents|further reading|acknowledge?ments|copyright|licen[cs]e)$/,
  /^(document approvals?|sign-?offs?|signatures)$/,
  /^(about|how to use|who should use) this \w+$|^how this \w+ is organi[sz]ed$|^(how to )?contact us$/,
]

/** Sections of examples and tips. */
export const ILLUSTRATION_HEADING =
  /^(an? |some |worked )?examples?\b|^(\w+ ){0,2}(tips|hints|examples?)( (and|for|on|to) .*)?$/i

/** Sections that list what is not done. */
export const DISOWNING_HEADING =
  /^((what|things) (not to do|to avoid)|don['’]?ts?|do not|(prohibited|forbidden|unacceptable) \w+|(gross )?misconduct|(out of|not in) scope|non-goals)$/i

/** A lead-in whose list is of things, not of what is done. */
export const NAMES_THINGS = /\b(ways|methods|channels|cases|reasons|types|categories|examples)(?: \w+)?:$/i

/** The parts of a use case. */
export const MAIN_FLOW =
  /^(main|basic|normal|primary)( success)? (flow|scenario|course|path)( of events)?$|^flow of events$/i
export const SUB_FLOWS = /^sub-?flows?$/i
export const SIDE_SECTIONS =
  /^((alternat\w+|exception\w*) (flow|scenario|course|path)s?|extensions|exceptions|(pre|post)-?conditions?)$/i

export const GLOSSARY_HEADING = /\b(glossary|definitions|terminology|defined terms|key terms)\b/i

/** Words that announce steps, in a heading or in the sentence before a list. */
export const PROCEDURE_CUE =
  /\b(procedures?|process|steps?|workflow|flow|how to|instructions|phases?|stages?|scenario|sequence|in order)\b/i

/** Over boxes, they say that a tick means "done". */
export const CHECKLIST_CUE = /\b(check ?-?lists?|to[ -]?dos?|tasks|steps|procedure|action items|definition of done)\b/i

/** Over boxes, they say that a tick chooses or grants. */
export const CHOICE_CUE =
  /\b((select|choose|tick|check|mark) (only )?(one|all that|any|which|whichever|as|the (box|option))|options?$|permissions?|privileges|rights|granted|requested|allowed|permitted|authori[sz]ed|(may|can)(?=:?$))/i

/** The header of a column whose box says whether its row holds. */
export const CHOSEN_HEADER =
  /^(|yes ?\/ ?no|y ?\/ ?n|yes|tick|select(ed)?|choice|answer|response|(access )?(granted|allowed|permitted|approved)|authori[sz]ed|agreed|enabled|applies|applicable)\??$/i

/** A name made of these alone could head a section of any document. */
export const GENERIC_WORDS = wordSet(`procedure procedures process processes step steps workflow flow flows main basic
  normal alternative instructions overview general introduction description details summary policy policies standard
  operating the a an of and phase stage method requirements responsibilities roles how to it works scope purpose
  sub success scenario detailed background information`)

/** Of those, the ones that may yet head a table of fields: "Policy". */
export const THING_WORDS = wordSet(
  'policy policies process standard role roles method phase stage requirements property',
)

/** Words around the name in the heading of a field table: "Loan record fields". */
export const FIELD_HEADING_WORDS = wordSet(`field fields attribute attributes column columns property properties data
  dictionary element elements record records table schema format formats definition definitions structure object
  details layout form entity entities list model specification the a an of for appendix required optional`)

/** What a table's columns may be called. The first that matches a header wins. */
export const COLUMN_HEADERS = {
  field:
    /^((field|attribute|column|property|parameter|data (element|item|field)|element|variable)( name)?s?|feld(name)?|champ|campo|veld|attribut|pole)$/,
  name: /^(name|nom|nombre|naam|nome)$/,
  type: /^(((data|field|value) ?)?(type|format)s?|(daten)?typ|tipo)$/,
  required: /^(is )?(m\/o$|required|mandatory|req'?d?|obligat|obbligat|obrigat|requis|pflicht|erforderlich|verplicht)/,
  optional: /^(is )?(optional|nullable|null)\b/,
  values: /^((allowed|valid|possible|permitted|accepted) )?(values|options|choices|entries|codes)$/,
  length: /^(max(imum)?\.? )?(length|size|länge|longueur)$/,
  range: /^((allowed|valid) )?(range|constraints?|validation|rules?)$/,
  unit: /^units?$/,
  pattern: /^(pattern|regex|mask)$/,
  owner: /^(entity|table|object|record|class)( name)?$/,
  term: /^(term|abbreviation|acronym|concept)s?$/,
  step: /^(step|#|no|seq(uence)?)( (no|number|identifier|id|#))?$/,
  actor:
    /^(who|role|actor|responsible|responsibility of|owner|performed by|done by|performer|stakeholder|position|team|department|party|organi[sz]ation)( (role|party|person))?s?$/,
  rights: /^(permissions?|rights|privileges|allowed actions|permitted actions|authority)$|\b(may|can)( do)?$/,
  action:
    /^(action|activit(y|ie)|task|dut(y|ie)|responsibilit(y|ie)|what|control|requirement|instruction|operation)s?\b/,
  frequency: /^(frequency|interval|how often|schedule|cadence|cycle)$/,
  deadline:
    /^(deadline|time ?(limit|frame|line)|due( within| by)?|sla|target( time)?|when|time allowed|turnaround|service level)$/,
  limit: /^((\w+ )?(limit|ceiling|cap)|max(imum)?( amount| value)?|up to)$/,
  history: /^(version|revision|rev|author|signature|signed|full name)\b/,
  description:
    /^((description|definition|meaning|comment|note|detail|remark)s?|help text|beschreibung|descripci[oó]n)$/,
} as const

/** They number a heading or caption: "Section 4". */
export const LABEL_WORDS = wordSet('step section part chapter appendix annex table figure')

/** After a period, they head a list of work: "Monthly tasks". */
export const ROUTINE_WORDS = wordSet('tasks duties checks checklist routine activities jobs')
