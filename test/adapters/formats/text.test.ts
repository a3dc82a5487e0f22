import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { decode } from '../../../adapters/formats/text/decode.ts'
import { linesIn } from './files.ts'

const FRENCH = 'Le café reçoit la créance.'

test.each([
  ...['utf8', 'utf-16le', 'utf-16be', 'utf-32le'].map((encoding) => [encoding, `\ufeff${FRENCH}`]),
  ...['utf-16le', 'utf-16be', 'cp1252', 'macintosh', 'cp850'].map((encoding) => [encoding, FRENCH]),
  ['gbk', '申请人必须在五天内提交申请。'],
  ['cp932', '担当者は申請を確認しなければならない。'],
  ['cp1251', 'Сотрудник должен проверить заявку и отправить решение клиенту в течение пяти дней.'],
])('%s is decoded', (encoding, text) => {
  expect(decode(iconv.encode(text, encoding)).text).toBe(text.replace('\ufeff', ''))
})

test('a late first accent is found, and its line named', () => {
  const { text, warnings } = decode(iconv.encode(`${'plain\r'.repeat(20_000)}café`, 'cp1252'))
  expect(text.slice(-10)).toBe('plain\ncafé')
  expect(warnings).toMatchObject([{ line: 20_001 }])
})

test('colour codes and a stray zero are dropped, but binary data is refused', () => {
  expect(decode(Buffer.from('\x1b[32mPay\x1b[0m\0 it.')).text).toBe('Pay it.')
  expect(() => decode(Buffer.from(`${'text '.repeat(1000)}${'\0\x01'.repeat(50)}`))).toThrow('binary data')
})

test('a stray byte does not spoil the UTF-8 around it', () => {
  expect(decode(Buffer.concat([Buffer.from('café '), Buffer.from([0xa3])])).text).toBe('café £')
})

test('plain text has headings, nested items, wrapped paragraphs and tables set with spaces', async () => {
  const text =
    'Fee Policy\n\nThe clerk checks the\nclaim.\n\n- One\n  - Two\n\nField   Type\n-----   ----\nSum     Decimal\n'
  expect(await linesIn('a.txt', text)).toEqual([
    '# Fee Policy',
    'The clerk checks the claim.',
    '- One',
    '    - Two',
    '| Field | Type |',
    '| Sum | Decimal |',
  ])
})
