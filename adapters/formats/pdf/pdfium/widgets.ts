import { checkBoxAt, type Field } from '../forms/field.ts'
import type { Engine } from './engine.ts'
import { boxOf, type Matrix } from './matrix.ts'

const WIDGET = 20
const TYPE = { button: 1, checkBox: 2, radio: 3, comboBox: 4, listBox: 5, text: 6 }
/** Of an annotation (ISO 32000, table 165) and of a text field (table 228). */
const FLAG = { hidden: 2, noView: 32, password: 1 << 13 }
const FORMAT_ACTION = 13
/** An empty string in UTF-16 is its terminator. */
const EMPTY_BYTES = 2
const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

interface Appearance {
  /** Of a button: "Off", or a name that the form's author chose. */
  readonly state: string
  readonly showsText: boolean
}

const isOn = (state: string): boolean => state !== '' && state !== 'Off'

/** Reads a form's fields by their values, since their appearances may be missing, stale or clipped. */
export class WidgetReader {
  readonly #engine: Engine
  readonly #document: number
  #info = 0
  #form = 0

  constructor(engine: Engine, document: number) {
    this.#engine = engine
    this.#document = document
  }

  /**
   * The fields of a page, in the file's coordinates. Their widgets are then hidden. `areShown` says that others are left,
   * which only their appearance tells.
   */
  take(page: number): { fields: Field[]; areShown: boolean } {
    const { call } = this.#engine
    const annotations = Array.from({ length: call.FPDFPage_GetAnnotCount(page) }, (_, index) =>
      call.FPDFPage_GetAnnot(page, index),
    )
    const widgets = annotations.filter((annotation) => call.FPDFAnnot_GetSubtype(annotation) === WIDGET)
    const fields: Field[] = []
    let areShown = false
    if (widgets.length > 0) {
      // Before the form is loaded, which may draw appearances and set states of its own.
      const looks = widgets.map((widget) => this.#appearanceOf(widget))
      this.#info ||= call.PDFiumExt_OpenFormFillInfo()
      this.#form ||= call.PDFiumExt_InitFormFillEnvironment(this.#document, this.#info)
      call.FORM_OnAfterLoadPage(page, this.#form)
      for (const [index, widget] of widgets.entries()) {
        const isHidden = (call.FPDFAnnot_GetFlags(widget) & (FLAG.hidden | FLAG.noView)) !== 0
        const read = isHidden ? [] : this.#read(widget, looks[index] as Appearance)
        if (read) call.FPDFAnnot_SetFlags(widget, FLAG.hidden)
        else areShown = true
        fields.push(...(read ?? []))
      }
      call.FORM_OnBeforeClosePage(page, this.#form)
    }
    for (const annotation of annotations) call.FPDFPage_CloseAnnot(annotation)
    return { fields, areShown }
  }

  close(): void {
    if (this.#form) this.#engine.call.PDFiumExt_ExitFormFillEnvironment(this.#form)
    if (this.#info) this.#engine.call.PDFiumExt_CloseFormFillInfo(this.#info)
  }

  /** Undefined where the appearance is to be read: a signature, or 0.15 that a script shows as "15%". */
  #read(widget: number, { state, showsText }: Appearance): Field[] | undefined {
    const engine = this.#engine
    const { call } = engine
    const form = this.#form
    if (!call.FPDFAnnot_GetRect(widget, engine.out)) return []
    const box = boxOf(IDENTITY, engine.float(0), engine.float(1), engine.float(2), engine.float(3))
    const type = call.FPDFAnnot_GetFormFieldType(form, widget)
    if (type === TYPE.button || box.right === box.left) return []
    if (type === TYPE.checkBox || type === TYPE.radio) return [checkBoxAt(box, isOn(state) || this.#isChosen(widget))]
    if (type !== TYPE.text && type !== TYPE.comboBox && type !== TYPE.listBox) return undefined
    if (type === TYPE.text && call.FPDFAnnot_GetFormFieldFlags(form, widget) & FLAG.password) return []
    const isFormatted =
      call.FPDFAnnot_GetFormAdditionalActionJavaScript(form, widget, FORMAT_ACTION, 0, 0) > EMPTY_BYTES
    if (isFormatted && showsText) return undefined
    const value =
      (type === TYPE.text ? '' : this.#chosenLabels(widget)) ||
      engine.text((buffer, size) => call.FPDFAnnot_GetFormFieldValue(form, widget, buffer, size))
    const lines = value.split(/[\r\n]+/).map((line) => line.replace(/[\s\p{Cc}]+/gu, ' ').trim())
    const text = lines.filter(Boolean).join('\n')
    if (text) return [{ ...box, text }]
    // A list with nothing chosen still shows its options.
    return showsText && type !== TYPE.listBox ? undefined : []
  }

  /** Programs that fill in forms often set a button's value and leave its state. */
  #isChosen(widget: number): boolean {
    const engine = this.#engine
    const { call } = engine
    const value = engine.text((buffer, size) => call.EPDFAnnot_GetFormFieldRawValue(this.#form, widget, buffer, size))
    if (!isOn(value)) return false
    const own = engine.text((buffer, size) => call.FPDFAnnot_GetFormFieldExportValue(this.#form, widget, buffer, size))
    const hasStates = call.FPDFAnnot_HasKey(widget, engine.name('AP')) !== 0
    return hasStates ? value === own : call.FPDFAnnot_GetFormControlCount(this.#form, widget) === 1
  }

  /** The value of a choice may be a code, such as "BM" for "Branch manager". */
  #chosenLabels(widget: number): string {
    const engine = this.#engine
    const { call } = engine
    return Array.from({ length: call.FPDFAnnot_GetOptionCount(this.#form, widget) }, (_, index) => index)
      .filter((index) => call.FPDFAnnot_IsOptionSelected(this.#form, widget, index))
      .map((index) =>
        engine.text((buffer, size) => call.FPDFAnnot_GetOptionLabel(this.#form, widget, index, buffer, size)),
      )
      .join(', ')
  }

  #appearanceOf(widget: number): Appearance {
    const engine = this.#engine
    const { call } = engine
    return {
      state: engine.text((buffer, size) => call.FPDFAnnot_GetStringValue(widget, engine.name('AS'), buffer, size)),
      showsText: /[^(<\s][)>\]]\s*T[jJ]\b/.test(
        engine.text((buffer, size) => call.FPDFAnnot_GetAP(widget, 0, buffer, size)),
      ),
    }
  }
}
