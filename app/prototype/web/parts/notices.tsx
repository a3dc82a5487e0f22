import { RefreshCw, TriangleAlert, UserCog, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { sortedBy } from '../../../../src/base/lists.ts'
import { listed } from '../../../../src/reconcile/model/wording.ts'
import { Problem } from '../../../web/parts/loaded.tsx'
import type { StatusView } from '../../shapes.ts'
import { useActing, useMigration, useModel, useNews } from '../state/model.ts'

const NAMED_NEWS = 3

export function RoleBar(): ReactNode {
  const { roles } = useModel()
  const { role = '', actAs } = useActing()
  return (
    <div className="role-bar">
      <UserCog />
      <label htmlFor="role">Acting as</label>
      <select id="role" value={role} disabled={roles.length === 0} onChange={({ target }) => actAs(target.value)}>
        <option value="">{roles.length > 0 ? 'No role' : 'The documents name no role'}</option>
        {sortedBy(roles, ({ label }) => label.toLowerCase()).map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
      <small>This is not authentication: anyone here can act as any role.</small>
    </div>
  )
}

export function MigrationBanner({ status: { revision, losses } }: { status: StatusView }): ReactNode {
  const migration = useMigration(revision)
  return (
    <section className="migration warn" aria-label="A migration waits">
      <h2>
        <TriangleAlert /> Revision {revision} would lose data, so its migration waits
      </h2>
      <ul className="bullets">
        {losses.map((loss) => (
          <li key={loss}>{loss}</li>
        ))}
      </ul>
      <Problem error={migration.error} />
      <div className="actions">
        <button
          type="button"
          className="button danger"
          disabled={migration.isPending}
          onClick={() => migration.mutate()}
        >
          Confirm and lose this data
        </button>
        <small>Until then it is kept. If the change was a mistake, mend the document.</small>
      </div>
    </section>
  )
}

export function RevisionNotice(): ReactNode {
  const news = useNews()
  const { added = [] } = news ?? {}
  const named =
    added.length > NAMED_NEWS + 1 ? [...added.slice(0, NAMED_NEWS), `${added.length - NAMED_NEWS} more`] : added
  return (
    <div className="saved-place" role="status">
      {news && (
        <div className="saved">
          <RefreshCw />
          <span>
            <b>Revision {news.revision} has arrived.</b>{' '}
            {named.length > 0 ? `New: ${listed(named, 'and')}.` : 'These pages follow it.'}
          </span>
          <button type="button" className="icon-button" aria-label="Dismiss" onClick={news.dismiss}>
            <X />
          </button>
        </div>
      )}
    </div>
  )
}
