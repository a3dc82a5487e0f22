import { Fragment, type ReactNode, useEffect } from 'react'
import { sharedValue } from './shared-value.ts'

type Render = (onClose: () => void) => ReactNode

const [useOpen, setOpen] = sharedValue<{ readonly key: number; readonly render: Render }>()
const close = (): void => setOpen(undefined)
let opened = 0

/** The dialog stays, with what has been typed, even if another's decision takes the row or page that opened it away. */
export const openDialog = (render: Render): void => setOpen({ key: ++opened, render })

export function DialogHost(): ReactNode {
  const open = useOpen()
  useEffect(() => {
    addEventListener('popstate', close)
    return () => removeEventListener('popstate', close)
  }, [])
  return open && <Fragment key={open.key}>{open.render(close)}</Fragment>
}
