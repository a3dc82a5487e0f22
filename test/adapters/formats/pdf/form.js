import { lines, text, widget } from './build-pdf.js'

export const checkBox = (x, baseline, entries, shown = '0 g') =>
  widget(x, baseline - 10, 12, 12, `/FT /Btn ${entries}`, shown)

export const FORM = {
  content: [
    lines(90, 100, ['The clerk may view invoices.', 'The clerk may delete invoices.'], { pitch: 20 }),
    text(72, 160, 'The manager approves the refund within ________ days.'),
    text(72, 200, 'Approver:'),
  ],
  widgets: [
    checkBox(72, 100, '/V /Yes /AS /Yes'),
    checkBox(72, 120, '/V /Off /AS /Off'),
    widget(272, 148, 44, 16, '/FT /Tx /V (30)'),
    widget(125, 188, 120, 16, '/FT /Ch /Ff 131072 /Opt [[(CL) (Clerk)] [(BM) (Branch manager)]] /V (BM)'),
  ],
}
