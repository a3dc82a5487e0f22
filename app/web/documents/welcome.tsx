import { Info } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { useStatus } from '../data/status.ts'
import { Heading } from '../parts/layout.tsx'
import { Progress } from './progress.tsx'
import { DropZone } from './uploading.tsx'

const STEPS = [
  [
    'Add your documents',
    'Policies, procedures and specifications: whatever says who does what, and under which rules.',
  ],
  ['Read the model', 'Roles, processes, rules and records appear as they are found, each with the passage behind it.'],
  ['Settle the conflicts', 'Where documents disagree, you see both sides and decide. Your decisions are kept.'],
] as const

/** Stands in for the model while that is empty. */
export function Welcome(): ReactNode {
  const { documents, activity, uploads } = useStatus()
  return (
    <div className="welcome">
      <Heading title="Welcome to Ligase">
        <p className="lead">It reads your documents and joins what they say into one model of the business.</p>
      </Heading>
      <Progress />
      {documents.total + documents.ignored > 0 && activity === 'idle' && (
        <Link href="/documents" className="notice warn">
          <Info />
          <span>No facts have come from {counted(documents.total + documents.ignored, 'document')} so far.</span>
          <b>See why</b>
        </Link>
      )}
      <DropZone />
      <ol className="columns">
        {STEPS.map(([title, words], index) => (
          <li key={title} className="card">
            <span className="step-number">{index + 1}</span>
            <h2>{title}</h2>
            <p className="soft">{words}</p>
          </li>
        ))}
      </ol>
      <p className="soft">
        {uploads
          ? 'To follow a whole folder or bucket instead'
          : 'This server takes no uploads. To add a folder or a bucket'}
        , start the server with it: <code>ligase serve ./policies</code>
      </p>
    </div>
  )
}
