// Makes a small workspace with this version, and saves it with what it answers in fixtures/released/VERSION.
// test/released/ then holds every later version to those answers.
import { execFileSync } from 'node:child_process'
import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import Libsql from 'libsql'
import { root } from './checkout.js'

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const target = join(root, 'fixtures', 'released', version)
// A workspace holds its sources' absolute paths, so this one is fixed and says nothing of whoever ran the script.
const cwd = '/tmp/ligase-released'
if (existsSync(target)) throw new Error(`${target} exists; raise the version in package.json first`)

const env = { PATH: process.env.PATH, LIGASE_USER: 'Lending team' }
/** @type {(...args: string[]) => string} */
const ligase = (...args) =>
  execFileSync(process.execPath, [join(root, 'dist/app/cli/main.js'), ...args], { cwd, env, encoding: 'utf8' })

mkdirSync(cwd)
try {
  execFileSync('cp', ['-R', join(root, 'fixtures', 'sample'), join(cwd, 'documents')])
  ligase('ingest', 'documents', '--domain', 'lending')
  /** @type {{ id: string, topic: string }[]} */
  const conflicts = JSON.parse(ligase('conflicts', '--json'))
  /** @type {(topic: string) => string} */
  const idOf = (topic) => conflicts.find((conflict) => conflict.topic === topic)?.id ?? topic
  ligase('resolve', idOf('deadline'), '--pick', '2', '--note', 'The procedure governs reviews')
  ligase('resolve', idOf('threshold'), '--value', '60000')
  ligase('reject', 'LoanApplication.branch_code')
  appendFileSync(join(cwd, 'documents', 'collections-procedure.md'), '\nThe auditor must inspect each loan file.\n')
  ligase('ingest')

  const questions = [
    ['history'],
    ['decisions'],
    ['conflicts', '--all'],
    ['why', 'Loan.amount'],
    ['diff', '4', '5'],
    ['export', 'dna', '--revision', '1'],
    ['export', 'dna'],
  ]
  const answers = questions.map((args) => ({
    args,
    answer: JSON.parse(ligase(...args, ...(args[0] === 'export' ? [] : ['--json']))),
  }))
  mkdirSync(target, { recursive: true })
  writeFileSync(join(target, 'answers.json'), `${JSON.stringify(answers)}\n`)
  ligase('decisions', 'export', join(target, 'decisions.json'))
  ligase('backup', join(target, 'workspace.ligase-backup'))
  new Libsql(join(cwd, '.ligase', 'ligase.db')).exec(`vacuum into '${join(cwd, 'copy.db')}'`)
  writeFileSync(join(target, 'ligase.db.gz'), gzipSync(readFileSync(join(cwd, 'copy.db'))))
  execFileSync('cp', ['-R', join(cwd, 'documents'), join(target, 'documents')])
} finally {
  rmSync(cwd, { recursive: true })
}
