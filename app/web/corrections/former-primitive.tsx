import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import type { FormerPrimitive as Former } from '../../views/shapes/corrections.ts'
import { primitiveAddress } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { momentWords } from '../parts/dates.ts'
import { Heading, Missing, Section } from '../parts/layout.tsx'
import { Loaded } from '../parts/loaded.tsx'

function Story({ title, ended, successor }: Former): ReactNode {
  return (
    <>
      <Heading title={title} back={{ href: '/', words: 'Model' }}>
        <p className="lead">The model no longer has it {successor ? 'at this address' : 'under this name'}.</p>
      </Heading>
      {successor && (
        <Link href={primitiveAddress(successor.path)} className="notice good">
          <ArrowRight />
          <span>
            It is now <b>{successor.title}</b>
          </span>
        </Link>
      )}
      <Section title="What happened" aside={momentWords(ended.createdAt)}>
        <ul className="bullets padded">
          {ended.causes.map(({ words }, at) => (
            <li key={at}>{words}</li>
          ))}
        </ul>
        <p className="padded">
          <Link href={`/history/${ended.revision}`}>See all that changed in revision {ended.revision}</Link>
          {ended.by !== undefined && (
            <>
              , or <Link href="/decisions">undo a decision</Link>
            </>
          )}
          .
        </p>
      </Section>
    </>
  )
}

/** Stands at an old address, says what happened, and leads on where it can. */
export function FormerPrimitive({ path }: { path: string }): ReactNode {
  const missing = <Missing title="Not in the model">No revision has had it. The link may be mistyped.</Missing>
  return (
    <Loaded query={useApi<Former | null>('/primitive/former', { path })} missing={missing}>
      {(former) => (former ? <Story {...former} /> : missing)}
    </Loaded>
  )
}
