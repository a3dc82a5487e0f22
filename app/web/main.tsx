import { QueryClientProvider } from '@tanstack/react-query'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { queryClient } from './data/queries.ts'
import { App } from './shell/app.tsx'
import './styles/base.css'
import './styles/controls.css'
import './styles/shell.css'
import './styles/lists.css'
import './styles/model.css'
import './styles/pictures.css'
import './styles/requirements.css'
import './styles/duties.css'
import './styles/conflicts.css'
import './styles/documents.css'
import './styles/corrections.css'

// A new view starts at its top. Going back is left to the browser, which remembers the place.
addEventListener('pushState', () => scrollTo(0, 0))

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
)
