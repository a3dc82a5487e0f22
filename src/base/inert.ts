// A document's text or a file's name can hold escape sequences, which a terminal would obey, and bidirectional
// overrides, which show text in another order than it has.

/** Text that only shows. Each such character becomes U+FFFD. */
export const inert = (text: string): string => text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')

/** The same JSON value, with those of them escaped that `JSON.stringify` leaves as they are. */
export const inertJson = (json: string): string =>
  json.replace(
    /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
