import { type ReactNode, useEffect, useRef } from 'react'
import { Route, Switch, useLocation } from 'wouter'
import { Inbox } from '../conflicts/inbox.tsx'
import { DialogHost } from '../corrections/dialog-host.tsx'
import { SavedNotice } from '../corrections/saved-notice.tsx'
import { useQueryString } from '../data/address.ts'
import { StatusContext, useLiveStatus } from '../data/status.ts'
import { DecisionsPage } from '../decisions/decisions-page.tsx'
import { DocumentPage } from '../documents/document-page.tsx'
import { DocumentsPage } from '../documents/documents-page.tsx'
import { EmptySource } from '../documents/empty-source.tsx'
import { UploadProvider } from '../documents/uploading.tsx'
import { GapsPage } from '../gaps/gaps-page.tsx'
import { ExportsPage } from '../history/exports-page.tsx'
import { HistoryPage } from '../history/history-page.tsx'
import { RevisionPage } from '../history/revision-page.tsx'
import { AccessPage } from '../model/access-page.tsx'
import { ModelPage } from '../model/model-page.tsx'
import { PrimitivePage } from '../model/primitive-page.tsx'
import { Missing } from '../parts/layout.tsx'
import { Loaded, Problem } from '../parts/loaded.tsx'
import { RequirementPage } from '../requirements/requirement-page.tsx'
import { RequirementsPage } from '../requirements/requirements-page.tsx'
import { ReviewPage } from '../review/review-page.tsx'
import { Sidebar } from './sidebar.tsx'

function Views({ children }: { children: ReactNode }): ReactNode {
  const [pathname] = useLocation()
  const { path = '', uri = '' } = useQueryString()
  const view = `${pathname} ${path} ${uri}`
  const main = useRef<HTMLElement>(null)
  const shown = useRef(view)
  // As after a page load, the keyboard starts at the new view and not at the link that led to it.
  useEffect(() => {
    if (shown.current !== view) main.current?.focus({ preventScroll: true })
    shown.current = view
  }, [view])
  return (
    <main id="main" ref={main} tabIndex={-1}>
      {children}
      <Switch key={view}>
        <Route path="/" component={ModelPage} />
        <Route path="/primitive">
          <PrimitivePage path={path} />
        </Route>
        <Route path="/requirements" component={RequirementsPage} />
        <Route path="/requirements/:id">{({ id }) => <RequirementPage id={id} />}</Route>
        <Route path="/access" component={AccessPage} />
        <Route path="/conflicts" component={Inbox} />
        <Route path="/review" component={ReviewPage} />
        <Route path="/decisions" component={DecisionsPage} />
        <Route path="/documents" component={DocumentsPage} />
        <Route path="/document">
          <DocumentPage uri={uri} />
        </Route>
        <Route path="/history" component={HistoryPage} />
        <Route path="/history/:revision">{({ revision }) => <RevisionPage number={Number(revision) || 0} />}</Route>
        <Route path="/gaps" component={GapsPage} />
        <Route path="/exports" component={ExportsPage} />
        <Route>
          <Missing title="No such page">The link may be mistyped.</Missing>
        </Route>
      </Switch>
    </main>
  )
}

export function App(): ReactNode {
  const live = useLiveStatus()
  return (
    <Loaded query={live}>
      {(status) => (
        <StatusContext value={status}>
          <UploadProvider>
            <a href="#main" className="skip">
              Skip to the content
            </a>
            <div className="shell">
              <Sidebar isOffline={live.isError} />
              <Views>
                <Problem error={live.error && `${live.error.message} What you see may be out of date.`} />
                {status.problems.map((problem) => {
                  const empty = status.emptySources.find((source) => source.problem === problem)
                  return empty ? <EmptySource key={problem} {...empty} /> : <Problem key={problem} error={problem} />
                })}
              </Views>
            </div>
            <SavedNotice />
            <DialogHost />
          </UploadProvider>
        </StatusContext>
      )}
    </Loaded>
  )
}
