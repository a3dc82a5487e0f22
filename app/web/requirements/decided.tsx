import { UserCheck } from 'lucide-react'
import type { ReactNode } from 'react'

/** Who decided the fact above it. */
export function Decided({ decided = [] }: { decided?: readonly string[] }): ReactNode {
  return [...new Set(decided)].map((words) => (
    <p key={words} className="decided">
      <UserCheck />
      <span dir="auto">{words}</span>
    </p>
  ))
}
