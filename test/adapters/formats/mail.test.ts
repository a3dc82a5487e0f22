import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { attachment, html, mail, multipart, part, plain } from '../../support/archives.ts'
import { outlookFile } from '../../support/outlook.ts'
import { linesIn, open } from './files.ts'

/** Each block under the subject and the headers, as "role: text", or as its text if it is read for rules. */
async function bodyOf(subject, body, ...headers) {
  const { blocks } = (await open('a.eml', mail(subject, body, ...headers))).document
  return blocks.slice(2).map(({ kind, language, text }) => (kind === 'code' ? `${language}: ${text}` : text))
}

const contentOf = async (...args) =>
  (await bodyOf(...args)).filter((text) => !/^(?:quoted|headers|signature|disclaimer): /.test(text))

const NEW = 'The limit is 300 euros.'
const OLD = 'The limit is 200 euros.'
const WROTE = 'On 1 March 2024, Bo Ek <bo@example.com> wrote:'
const fields = (subject) => ['From: Bo Ek', 'Sent: Friday, 1 March 2024 09:00', 'To: Ann Lee', `Subject: ${subject}`]

test('the subject is the title, and the date is the sender’s day', async () => {
  const content = mail('=?iso-8859-1?Q?Caf=E9_rules?=', html('<h1>Refunds</h1><p>Text.')).replace(
    '10:00:00 +0000',
    '23:30:00 -0800',
  )
  expect((await open('a.eml', content)).document).toMatchObject({
    title: 'Café rules',
    date: '2024-03-04T00:00:00.000Z',
  })
  expect(await linesIn('a.eml', content)).toEqual([
    '# Café rules',
    '```headers',
    'From: Ann Lee <ann@example.com>',
    '```',
    '## Refunds',
    'Text.',
  ])
})

test.each([
  ['Clerks must not approve refunds', 'paragraph'],
  ['References', 'paragraph'],
  ['RE: Clerks must not approve refunds', 'heading'],
])('the subject "%s" is the title, and a %s', async (subject, kind) => {
  const { title, blocks } = (await open('a.eml', mail(subject, html('<h1>Refunds</h1><p>Text.')))).document
  expect([title, blocks[0].kind]).toEqual([subject, kind])
})

test('the HTML body is preferred, unless it holds no text', async () => {
  const table = html('<table><tr><th>Role<th>Limit<tr><td>Clerk<td>300</table>')
  expect(await bodyOf('A', multipart('alternative', [plain(OLD), table]))).toEqual(['Role | Limit\nClerk | 300'])
  expect(await bodyOf('A', multipart('alternative', [plain(OLD), html('<br>')]))).toEqual([OLD])
})

test('flowed lines are joined', async () => {
  const flowed = part('Content-Type: text/plain; format=flowed; delsp=yes', 'The clerk must ap \r\nprove it.')
  expect(await bodyOf('A', flowed)).toEqual(['The clerk must approve it.'])
})

test.each([
  ['as it is labelled', 'koi8-r', 'koi8-r', 'Лимит равен 300.'],
  ['the signs that Windows added to Latin-1', 'windows-1252', 'cp1252', 'The café’s limit is €300.'],
  ['UTF-8 labelled as Latin-1', 'iso-8859-1', 'utf8', 'The café’s limit is €300.'],
  ['a code page labelled as UTF-8', 'utf-8', 'cp1252', 'The café’s limit is €300.'],
  ['a file that an editor saved as UTF-16', 'utf-8', 'utf16', 'The café’s limit is €300.'],
])('text is decoded: %s', async (_, label, encoding, text) => {
  const content = iconv.encode(mail('A', part(`Content-Type: text/plain; charset=${label}`, text)), encoding)
  expect((await linesIn('a.eml', content)).at(-1)).toBe(text)
})

describe('an earlier message', () => {
  test.each([
    ['under marks', plain(`${NEW}\n\n${WROTE}\n> ${OLD}`)],
    ['above the answer', plain(`${WROTE.replace(' <', '\n<')}\n> ${OLD}\n\n${NEW}`)],
    ['without marks', plain(`${NEW}\n\n${WROTE}\n${OLD}`)],
    ['under Outlook’s headers', plain(`${NEW}\n\n${fields('Limit').join('\n')}\n\n${OLD}`)],
    ['under those in HTML', html(`<p>${NEW}<br><br>${fields('Limit').join('<br>')}</p><p>${OLD}`)],
    ['in a blockquote', html(`<p>${WROTE}</p><blockquote type=cite><p>${OLD}</p></blockquote>${NEW}`)],
    ['under marks in HTML', html(`${NEW}<br>&gt; Hello<br>&gt; ${OLD}`)],
  ])('in a reply is set aside with a warning: %s', async (_, body) => {
    expect(await contentOf('RE: Limit', body)).toEqual([NEW])
    expect((await bodyOf('RE: Limit', body)).join()).toContain(OLD)
    expect((await open('a.eml', mail('RE: Limit', body))).warnings).toEqual([
      { message: expect.stringContaining('quotes') },
    ])
  })

  test.each([
    ['FW: Limit', plain(`${NEW}\n\n-----Original Message-----\n${fields('Limit').join('\n')}\n\n${OLD}`)],
    ['Please note', plain(`${NEW}\n\n---------- Forwarded message ---------\n${fields('Limit').join('\n')}\n\n${OLD}`)],
    [
      'Fwd: Limit',
      html(`${NEW}<blockquote type=cite><p>Begin forwarded message:<p>${fields('Limit').join('<p>')}<p>${OLD}`),
    ],
    ['Fwd: Limit', plain(`${NEW}\n\n${WROTE}\n> ${OLD}`)],
  ])('that is forwarded as "%s" is content', async (subject, body) => {
    expect(await contentOf(subject, body, 'In-Reply-To: <a@example.com>')).toEqual([NEW, OLD])
  })

  test('that a forwarded reply quotes is set aside', async () => {
    const body = plain([...fields('RE: Limit'), '', NEW, '', ...fields('Limit'), '', OLD].join('\n'))
    expect(await contentOf('FW: Limit', body)).toEqual([NEW])
  })

  test('is not what a new message cites, a blockquote that indents, or a comparison', async () => {
    expect(await contentOf('Limit', plain(`The handbook says:\n\n> ${OLD}`))).toEqual(['The handbook says:', OLD])
    expect(await contentOf('Re: Limit', html(`<blockquote>${NEW}</blockquote>`))).toEqual([NEW])
    expect(await contentOf('Re: Limit', plain('> 500 euros needs approval.'))).toEqual(['> 500 euros needs approval.'])
  })
})

describe('what ends a message', () => {
  const DISCLAIMER = 'This e-mail is confidential. If you are not the intended recipient, you must delete it.'

  test('is shown and not read', async () => {
    expect(await bodyOf('A', plain(`${NEW}\n\nKind regards,\nAnn Lee\nFinance Manager\n${DISCLAIMER}`))).toEqual([
      NEW,
      'signature: Kind regards,\nAnn Lee\nFinance Manager',
      `disclaimer: ${DISCLAIMER}`,
    ])
  })

  test.each([
    ['a postscript', `Hello.\n\n-- \nAnn\n\nP.S. ${NEW}`, `P.S. ${NEW}`],
    ['a rule after thanks', `Hello.\n\nThanks\n\n${NEW}`, NEW],
    ['a bare value after thanks', 'Hello.\n\nThanks\n\nRefund limit: 300 euros', 'Refund limit: 300 euros'],
    ['a list after thanks', 'Hello.\n\nThanks\n\n1. Check the invoice\n2. Pay the supplier', 'Pay the supplier'],
    ['prescribed wording', `Every message must end with:\n\n${DISCLAIMER}`, DISCLAIMER],
    ['a rule on mail', 'Staff must delete mail of which they are not the intended recipient.', 'Staff must'],
    ['a rule after the audience', `This message is intended for managers. ${NEW}`, NEW],
  ])('is not %s', async (_, text, kept) => {
    expect((await contentOf('A', plain(text))).at(-1)).toContain(kept)
  })
})

test('a large picture in the body is announced, and attachments are named', async () => {
  const picture = part(['Content-Type: image/png; name=table.png', 'Content-ID: <t>'], 'x'.repeat(60_000))
  const content = mail('A', multipart('mixed', [html('<img src="cid:t">'), picture, attachment('b.md', 'b')]))
  const { document, warnings } = await open('a.eml', content)
  expect(document.blocks[1].text).toMatch(/Attachments: b\.md$/)
  expect(warnings).toEqual([{ message: expect.stringContaining('(table.png)') }])
})

test.each([
  ['is not an e-mail', 'Not found'],
  ['is encrypted', mail('A', part('Content-Type: application/pkcs7-mime; smime-type=enveloped-data', 'x'))],
  ['is encrypted', mail('A', plain('-----BEGIN PGP MESSAGE-----'))],
  ['LIGASE_MAX_NESTING', mail('A', plain(`${'>'.repeat(50_000)} x`))],
])('a file is refused with "%s"', async (cause, content) => {
  await expect(open('a.eml', content)).rejects.toThrow(cause)
})

test('an Outlook message is read as any other', async () => {
  const file = outlookFile({ subject: 'RE: Café', body: `${NEW}\r\n\r\n${fields('Café').join('\r\n')}\r\n\r\n${OLD}` })
  const { document } = await open('a.msg', file)
  expect(document).toMatchObject({ title: 'RE: Café', date: '2024-03-04T00:00:00.000Z' })
  expect(document.blocks.slice(1)).toMatchObject([{ text: NEW }, { language: 'quoted' }])
  expect((await open('a.doc', file)).warnings[0].message).toContain('end its name in .msg')
  expect((await open('a.msg', mail('MIME', plain(NEW)))).document.title).toBe('MIME')
})
