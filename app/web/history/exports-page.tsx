import { useMutation } from '@tanstack/react-query'
import { Download as DownloadIcon, FileDown } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Link } from 'wouter'
import type { Page } from '../../views/shapes/basics.ts'
import type { Download } from '../../views/shapes/workspace.ts'
import { address, useQueryString } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { saveFile } from '../data/save-file.ts'
import { useStatus } from '../data/status.ts'
import { Heading, Missing, Section } from '../parts/layout.tsx'
import { Loaded, Problem } from '../parts/loaded.tsx'
import { PrunedRevision } from './pruning.tsx'
import '../styles/exports.css'

interface RowProps {
  readonly summary: string
  readonly fileName: string
  /** Under /api. */
  readonly path: string
  /** Why it cannot be downloaded as it is set. */
  readonly fault?: string
  readonly children?: ReactNode
}

const isRevision = (text: string, least: number, latest: number): boolean =>
  /^\d+$/.test(text) && Number(text) >= least && Number(text) <= latest

function Row(props: RowProps): ReactNode {
  const { summary, fileName, path, fault, children } = props
  const href = `/api${path}`
  const download = useMutation({ mutationFn: () => saveFile(path, fileName) })
  return (
    <li className="row download">
      <FileDown />
      <span className="row-main wrapped">
        <b className="sentence">{summary}</b>
        <small>{fileName}</small>
      </span>
      {children}
      <a
        href={href}
        className="button"
        aria-label={`Download ${fileName}`}
        aria-busy={download.isPending}
        download
        onClick={(event) => {
          event.preventDefault()
          if (!fault && !download.isPending) download.mutate()
        }}
      >
        <DownloadIcon /> Download
      </a>
      <Problem error={fault ?? download.error} />
    </li>
  )
}

/** Which part of the model is exported. */
interface Scope {
  readonly confirmed?: true
  readonly only?: string
  readonly all?: true
}

function ScopeFields({ scope, onChange }: { scope: Scope; onChange: (scope: Scope) => void }): ReactNode {
  const box = (key: 'confirmed' | 'all', words: string): ReactNode => (
    <label className="inline">
      <input
        type="checkbox"
        checked={scope[key] ?? false}
        onChange={({ target }) => onChange({ ...scope, [key]: target.checked || undefined })}
      />{' '}
      {words}
    </label>
  )
  return (
    <div className="export-scope">
      <label className="inline">
        Only these records
        <input
          type="text"
          placeholder="Loan, Payment"
          value={scope.only ?? ''}
          onChange={({ target }) => onChange({ ...scope, only: target.value })}
        />
      </label>
      {box('confirmed', 'Only what is confirmed')}
      {box('all', 'Also nouns with nothing to store')}
    </div>
  )
}

function Format({
  format: { name, takes, ...words },
  revision,
  scope: { confirmed, only, all },
}: {
  format: Download
  revision: number
  scope: Scope
}): ReactNode {
  const [dialect, setDialect] = useState<string>()
  const [from, setFrom] = useState<string>()
  const latest = useStatus().revision
  const fault =
    from === undefined || isRevision(from, 0, latest) ? undefined : `Give a revision from 0 to ${latest} to start from.`
  return (
    <Row
      {...words}
      fault={fault}
      path={address(`/exports/${encodeURIComponent(name)}`, {
        revision,
        dialect,
        from,
        confirmed,
        only: only?.trim(),
        all: takes.includes('all') ? all : undefined,
      })}
    >
      {takes.includes('earlier') && (
        <label className="inline">
          From revision
          <input
            type="number"
            min={0}
            max={latest}
            value={from ?? Math.max(revision - 1, 0)}
            onChange={({ target }) => setFrom(target.value)}
          />
        </label>
      )}
      {takes.includes('dialect') && (
        <select aria-label={`Database for ${words.fileName}`} onChange={({ target }) => setDialect(target.value)}>
          <option value="postgres">PostgreSQL</option>
          <option value="sqlite">SQLite</option>
        </select>
      )}
    </Row>
  )
}

export function ExportsPage(): ReactNode {
  const { revision: latest, pruned } = useStatus()
  const asked = useQueryString().revision || String(latest)
  const revision = Number(asked)
  const [scope, setScope] = useState<Scope>({})
  const downloads = useApi<Page<Download>>('/exports')
  if (latest === 0)
    return (
      <Heading title="Exports">
        <p>There is nothing to export until the first documents have been read.</p>
      </Heading>
    )
  if (!isRevision(asked, 1, latest))
    return (
      <Missing title="No such revision">
        There is no revision “{asked}” to export. <Link href="/exports">Export the latest, revision {latest}</Link>.
      </Missing>
    )
  if (revision <= pruned) return <PrunedRevision number={revision} />
  return (
    <>
      <Heading title="Exports">
        <p>
          Take the model with you, as it is in <Link href={`/history/${revision}`}>revision {revision}</Link>
          {revision === latest ? ', the latest.' : '.'}
        </p>
      </Heading>
      <Loaded query={downloads}>
        {({ items }) => (
          <Section title="The model">
            <ScopeFields scope={scope} onChange={setScope} />
            <ul className="rows">
              {items.map((format) => (
                <Format key={format.name} format={format} revision={revision} scope={scope} />
              ))}
            </ul>
          </Section>
        )}
      </Loaded>
      <Section title="This workspace">
        <ul className="rows">
          <Row
            summary="a backup of all of it, with decisions, history and uploads, for “ligase restore”"
            fileName="workspace.ligase-backup"
            path="/backup"
          />
          <Row
            summary="every decision, to keep or to take to another workspace"
            fileName="decisions.json"
            path="/decisions"
          />
          <Row
            summary="a description of this server’s API, for developers"
            fileName="openapi.json"
            path="/openapi.json"
          />
        </ul>
      </Section>
    </>
  )
}
