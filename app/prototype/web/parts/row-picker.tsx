import { useCombobox } from 'downshift'
import { ChevronsUpDown } from 'lucide-react'
import { type ReactNode, type Ref, useState } from 'react'
import { useSettled } from '../../../web/corrections/use-settled.ts'
import type { RecordView, Row } from '../../shapes.ts'
import { useIsExample, useRows } from '../state/rows.ts'
import { keyOf, keyWords, titleField, titleOf } from '../state/values.ts'

const AT_A_TIME = 8

export function ExampleBadge(): ReactNode {
  return <span className="badge info">Example</span>
}

interface Props {
  readonly record: RecordView
  /** The id of its input. The label's is this and `-label`. */
  readonly id: string
  /** The title of what is chosen. */
  readonly chosen: string
  /** Text is what was typed, to be taken as an id. Nothing means that the box was emptied. */
  readonly onPick: (picked: Row | string | undefined) => void
  readonly ref?: Ref<HTMLInputElement>
  readonly 'aria-invalid'?: boolean
  readonly 'aria-describedby'?: string
}

/** Searches a record's rows as one types. An id can be given too, since a role may not be allowed to list them. */
export function RowPicker({ record, id, chosen, onPick, ...input }: Props): ReactNode {
  const [typed, setTyped] = useState<string>()
  const [isOpen, setOpen] = useState(false)
  const search = useSettled(typed?.trim() ?? '')
  const { data, error } = useRows(record, { search, limit: AT_A_TIME }, isOpen)
  const isExample = useIsExample(record)
  const rows = data?.items ?? []
  const takesId = search !== '' && rows.length === 0 && record.key.length === 1
  const items: (Row | string)[] = takesId ? [search] : rows
  const box = useCombobox({
    ...{ items, isOpen, inputId: id, labelId: `${id}-label`, inputValue: typed ?? chosen, selectedItem: null },
    itemToString: () => '',
    onIsOpenChange: (state) => {
      setOpen(state.isOpen)
      if (!state.isOpen) setTyped(undefined)
    },
    onSelectedItemChange: ({ selectedItem }) => selectedItem && onPick(selectedItem),
  })
  function type(text: string): void {
    setTyped(text)
    if (text === '') onPick(undefined)
  }
  const hidden = (data?.total ?? 0) - rows.length
  const note = error
    ? `${record.plural} cannot be listed. Type an id.`
    : hidden > 0
      ? `${hidden.toLocaleString('en')} more. Type to search.`
      : data && rows.length === 0 && `No ${record.plural} ${search ? 'match' : 'yet'}.`
  return (
    <div className="picker">
      <input
        {...box.getInputProps({
          ...input,
          placeholder: `Search ${record.plural}`,
          onChange: ({ currentTarget }) => type(currentTarget.value),
          onFocus: ({ currentTarget }) => currentTarget.select(),
        })}
      />
      <ChevronsUpDown />
      <div className="picker-menu" hidden={!isOpen}>
        <ul {...box.getMenuProps()}>
          {isOpen &&
            items.map((item, index) => (
              <li key={JSON.stringify(item)} {...box.getItemProps({ item, index })}>
                {typeof item === 'string' ? (
                  <span>Use “{item}” as the id</span>
                ) : (
                  <>
                    <span>{titleOf(record, item)}</span>
                    {isExample(item) && <ExampleBadge />}
                    {titleField(record) && <small>{keyWords(keyOf(record, item))}</small>}
                  </>
                )}
              </li>
            ))}
        </ul>
        {note && <small>{note}</small>}
      </div>
    </div>
  )
}
