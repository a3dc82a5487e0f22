// What mail programs and their users write around a message, in English and the commoner European languages.

const anyOf = (list: string): string => `(?:${list.split(', ').join('|')})`

/** A list or a gateway may put its tag first: "[External] RE: Refunds". */
const subjectPrefix = (list: string): RegExp =>
  new RegExp(`^(?:\\[[^\\]]*\\]:?\\s*)*${anyOf(list)}(?:\\[\\d+\\])?\\s?[:：]`, 'i')

export const REPLY_SUBJECT = subjectPrefix('re, aw, sv, antw, odp, res, rif, r, ynt, 回复, 答复')
export const FORWARD_SUBJECT = subjectPrefix('fwd?, wg, tr, rv, enc, doorst, vb, vl, pd, i, 转发')

export const FORWARD_MARK = new RegExp(
  `^[-\\s]*${anyOf(
    'forwarded message(?: from .*)?, begin forwarded message, forwarded by .*-, weitergeleitete nachricht, anfang der weitergeleiteten nachricht, message transféré, début du message (?:transféré|réexpédié), mensaje reenviado, messaggio inoltrato, doorgestuurd bericht',
  )}[-:\\s]*$`,
  'i',
)

/** Outlook and others put it above an earlier message in replies and forwards alike. */
export const ORIGINAL_MARK = new RegExp(
  `^-{2,} ?${anyOf(
    "original message, reply message, ursprüngliche nachricht, message d['’]origine, mensaje original, messaggio originale, oorspronkelijk bericht",
  )} ?-{2,}$`,
  'i',
)

/** "On 4 March 2024, Ann Lee <ann@example.com> wrote:", "2024/3/4 Ann Lee <ann@example.com>". */
export const ATTRIBUTION = new RegExp(
  `^(?=.*[\\d@]).*${anyOf('wrote, writes, schrieb.*, a écrit, escribió, ha scritto, schreef.*, escreveu, skrev.*, napisał.*, пишет, написал.*')} ?:$|^\\d[\\d/.-]{7,9},? .*<[^<>]+@[^<>]+>:?$`,
  'i',
)
export const ATTRIBUTION_START = /^(?:On|Am|Le|El|Il|Op|Em|Den) .*\d/

const field = (list: string): RegExp => new RegExp(`^\\*?${anyOf(list)} ?:\\*?\\s*`, 'i')

export const FIELDS = {
  from: field('from, von, de, da, van, från, fra, od, от'),
  date: field(
    'sent, date, gesendet, datum, envoyé, enviado(?: el| em)?, fecha, inviato, data, verzonden, skickat, sendt, wysłano, отправлено, дата',
  ),
  subject: field('subject, betreff, objet, asunto, assunto, oggetto, onderwerp, ämne, emne, temat, тема'),
  other: field(
    'to, b?cc, reply-to, importance, attachments, organization, an, à, para, a, aan, till, til, kopie, кому',
  ),
}

export const GREETING = /^(?:hi|hello|dear|good (?:morning|afternoon|evening))\b/i

export const SIGN_OFF = new RegExp(
  `^${anyOf(
    '--, (?:(?:with )?(?:best|kind|kindest|warm|warmest) )?(?:regards|wishes), thanks (?:and|&) (?:best |kind )?regards, (?:yours )?(?:sincerely|faithfully|truly), (?:many )?thanks, thank you, cheers, best, all the best, (?:mit )?(?:freundlichen?|viele|besten?) grüßen?, (?:bien )?cordialement, saludos, met vriendelijke groet(?:en)?',
  )}[,.!]?$`,
  'i',
)

export const DEVICE_NOTE = /^(?:Sent (?:from|with|via) (?:my )?(?:[\w.]+ ?){1,4}|Get Outlook for \w+(?: ?<.*>)?)$/

/** A line with one of these may state a rule, and so is no part of a signature. */
export const RULE_WORD =
  /\b(?:must|shall|should|may|can|cannot|will|is|are|needs?|requires?|required|do not|don['’]t|never|only|within|please)\b|^P\.? ?S\b/i

/** Nor is "1. Check the invoice" or "Limit: 300 euros". */
export const ITEM_OR_VALUE =
  /^(?:\d\d?[.)]|[-•*]) \p{L}|\p{Sc} ?\d|\d ?(?:[%\p{Sc}]|(?:euros?|dollars?|pounds?|usd|eur|gbp|(?:\w+ )?(?:hour|day|week|month|year)s?)\b)/iu

/** A disclaimer speaks of the message itself, and has one of the stock phrases. */
export const DISCLAIMER = {
  self: /\b(?:this|the (?:following|attached)) (?:electronic )?(?:e-?mail|mail|message|communication|transmission)\b/i,
  stock: new RegExp(
    [
      'intended recipient',
      'intended (?:solely |only |exclusively )?for the (?:sole |exclusive )?(?:use|addressee|named|person|individual|recipient)',
      'received? (?:it|this [\\w -]{1,25}) (?:in error|by mistake)',
      'confidential,? (?:and|or|and/or) (?:may (?:also )?be )?(?:legally )?privileged',
      'privileged,? (?:and|or|and/or) confidential',
      'for (?:the presence of )?(?:computer )?viruses',
      'before printing this',
      'because you are subscribed',
      'originated from outside',
    ].join('|'),
    'i',
  ),
}
