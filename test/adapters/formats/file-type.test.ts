import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { FORMATS } from '../../../adapters/formats/formats.ts'
import { reasonToSkip } from '../../../workers/analysis/fetch-document.ts'
import { typeOf } from '../../../workers/analysis/file-type.ts'
import { BUILT_IN, expectedRecipe, recipeOf } from '../../../workers/analysis/toolkit.ts'
import { fixture } from '../../support/folders.ts'
import { docx, linesIn, open, p, zip } from './files.ts'

const doc = () => readFileSync(fixture('formats', 'loan-origination-sop.doc'))

test.each([
  ['a.docx', '.pdf', '%PDF-1.7\n'],
  ['a.doc', '.docx', docx(p('Text.'))],
  ['a.doc', '.rtf', '{\\rtf1 Text}'],
  ['a.docx', '.pptx', zip({ 'ppt/presentation.xml': '<a/>' })],
  ['a.bak', '.doc', doc()],
  ['a.xls', '.html', '<table><tr><td>A'],
  ['a.xls', '.csv', 'A\tB\n1\t2\n'],
  ['a.xml', '.html', '<p>See <ac:link><ri:page ri:content-title="Leave"/></ac:link>.</p>'],
  ['a.xml', '.xml', '<project><p>Text</p></project>'],
  ['A.MD', '.md', 'Text.'],
  ['Policy v1.2', '.md', '# Policy\n\nText.'],
  ['a.py', '.py', '# A comment\n\npass'],
])('%s is taken for %s', (name, type, content) => {
  expect(typeOf(FORMATS, name, Buffer.from(content))).toBe(type)
})

test("Confluence's export to Word is read", async () => {
  const mhtml =
    'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n--b\r\nContent-Type: text/html; charset=UTF-8\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n<h1>Caf=C3=\r\n=A9</h1>\r\n--b--\r\n'
  expect(await linesIn('a.doc', mhtml)).toEqual(['# Café'])
})

test('a web archive in windows-1252 keeps its euro signs and apostrophes', async () => {
  const mhtml =
    'MIME-Version: 1.0\r\nContent-Type: text/html; charset=windows-1252\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n<p>A day=92s hire is =8040.</p>\r\n'
  expect(await linesIn('a.mht', mhtml)).toEqual(['A day’s hire is €40.'])
})

test('the entities that a DOCTYPE declares are no text', async () => {
  const page = '<?xml version="1.0"?>\n<!DOCTYPE page [\n<!ENTITY nbsp "&#160;">\n<!ENTITY b "c">\n]>\n<p>Sign it.</p>'
  expect(await linesIn('a.xhtml', page)).toEqual(['Sign it.'])
})

test.each([
  ['a.docx', '(.xlsb, despite its extension); save it as .xlsx', zip({ 'xl/workbook.bin': '' }), true],
  ['a.docx', 'is not a Word file', 'Not found', false],
])('%s is refused with "%s"', async (name, cause, content, unsupported) => {
  await expect(open(name, content)).rejects.toMatchObject({ message: expect.stringContaining(cause), unsupported })
})

test.each(['a.docx', 'a.xlsx', 'a.doc'])('an encrypted %s needs a password', async (name) => {
  const bytes = doc()
  const at = bytes.indexOf('WordDocument', 0, 'utf16le')
  bytes.writeUInt16LE(bytes.write('EncryptedPackage\0', at, 'utf16le'), at + 64)
  await expect(open(name, bytes)).rejects.toThrow('needs a password; save a copy without one')
})

test('a video is skipped by its first bytes', async () => {
  const source = { fetch: vi.fn(), head: async () => Buffer.from('\0\0\0 ftypisom') }
  expect((await reasonToSkip(source, FORMATS, 'file:///film')).message).toContain('(.mp4)')
  expect(source.fetch).not.toHaveBeenCalled()
})

test("a misnamed file's recipe follows the version of the reader that read it", () => {
  const last = recipeOf(BUILT_IN, 'rules', 'a.doc', '.html')
  const formats = [{ ...FORMATS.find(({ name }) => name === 'html'), version: 'next' }, ...FORMATS]
  expect(expectedRecipe(BUILT_IN, 'rules', 'a.doc', last)).toBe(last)
  expect(expectedRecipe({ ...BUILT_IN, formats }, 'rules', 'a.doc', last)).toContain('html@next')
})
