import { Download as DownloadIcon, FileDown } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Link } from 'wouter'
import type { Page } from '../../views/shapes/basics.ts'
import type { Download } from '../../views/shapes/workspace.ts'
import { address, useQueryString } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { useStatus } from '../data/status.ts'
import { Heading, Section } from '../parts/layout.tsx'
import { Loaded } from '../parts/loaded.tsx'

function Row(props: { summary: string; fileName: string; href: string; children?: ReactNode }): ReactNode {
  const { summary, fileName, href, children } = props
  return (
    <li className="row">
      <FileDown />
      <span className="row-main wrapped">
        <b className="sentence">{summary}</b>
        <small>{fileName}</small>
      </span>
      {children}
      <a href={href} className="button" aria-label={`Download ${fileName}`} download>
        <DownloadIcon /> Download
      </a>
    </li>
  )
}

function Format({ format: { name, takes, ...words }, revision }: { format: Download; revision: number }): ReactNode {
  const [dialect, setDialect] = useState<string>()
  const [from, setFrom] = useState<string>()
  return (
    <Row {...words} href={address(`/api/exports/${encodeURIComponent(name)}`, { revision, dialect, from })}>
      {takes.includes('earlier') && (
        <label className="inline">
          From revision
          <input
            type="number"
            min={0}
            max={revision}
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
  const latest = useStatus().revision
  const revision = Math.min(Number(useQueryString().revision) || latest, latest)
  const downloads = useApi<Page<Download>>('/exports')
  if (latest === 0)
    return (
      <Heading title="Exports">
        <p>There is nothing to export until the first documents have been read.</p>
      </Heading>
    )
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
            <ul className="rows">
              {items.map((format) => (
                <Format key={format.name} format={format} revision={revision} />
              ))}
            </ul>
          </Section>
        )}
      </Loaded>
      <Section title="This workspace">
        <ul className="rows">
          <Row
            summary="every decision, to keep or to take to another workspace"
            fileName="decisions.json"
            href="/api/decisions"
          />
          <Row
            summary="a description of this server’s API, for developers"
            fileName="openapi.json"
            href="/api/openapi.json"
          />
        </ul>
      </Section>
    </>
  )
}
