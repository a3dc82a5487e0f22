import { deflateSync } from 'node:zlib'

const FONTS = {
  plain: 'Helvetica',
  bold: 'Helvetica-Bold',
  italic: 'Helvetica-Oblique',
  mono: 'Courier',
  zapf: 'ZapfDingbats',
  wingdings: 'Wingdings',
}
const HEIGHT = 792

const literal = (words) => `(${words.replace(/[\\()]/g, '\\$&').replaceAll('•', '\x95')})`

/** Every `y` is measured from the top of a Letter page. */
export const text = (x, y, words, { size = 11, font = 'plain' } = {}) =>
  `BT /${font} ${size} Tf ${x} ${HEIGHT - y} Td ${literal(words)} Tj ET`

export const lines = (x, y, all, { pitch = 14, ...style } = {}) =>
  all.map((words, index) => text(x, y + index * pitch, words, style))

export const row = (xs, y, cells, style) => cells.flatMap((cell, at) => (cell ? text(xs[at], y, cell, style) : []))

export const rule = (x0, y0, x1, y1) => `0.6 w ${x0} ${HEIGHT - y0} m ${x1} ${HEIGHT - y1} l S`

export const shade = (x, y, width, height, grey = 0.9) =>
  `q ${grey} g ${x} ${HEIGHT - y - height} ${width} ${height} re f Q`

export const lattice = (xs, ys) => [
  ...xs.map((x) => rule(x, ys[0], x, ys.at(-1))),
  ...ys.map((y) => rule(xs[0], y, xs.at(-1), y)),
]

/** A form field. `entries` are those of its dictionary, and `shown` the operators of its appearance. */
export const widget = (x, y, width, height, entries, shown) => ({
  rect: [x, HEIGHT - y - height, x + width, HEIGHT - y].join(' '),
  entries,
  shown,
})

/** A structure element. Its children are elements, or what `text` returns. */
export const tag = (type, ...children) => ({ type, children: children.flat() })

class Objects {
  bodies = []
  add = (body = '') => `${this.bodies.push(body)} 0 R`
  set = (reference, body) => {
    this.bodies[Number.parseInt(reference, 10) - 1] = body
  }
  stream = (data, entries = '') => this.add(`<< ${entries} /Length ${data.length} >>\nstream\n${data}\nendstream`)

  save(trailer) {
    let file = '%PDF-1.7\n'
    const places = this.bodies.map((body, index) => {
      const place = `${String(file.length).padStart(10, '0')} 00000 n \n`
      file += `${index + 1} 0 obj\n${body}\nendobj\n`
      return place
    })
    const size = places.length + 1
    const table = `xref\n0 ${size}\n0000000000 65535 f \n${places.join('')}`
    return Buffer.from(
      `${file}${table}trailer\n<< /Size ${size} ${trailer} >>\nstartxref\n${file.length}\n%%EOF\n`,
      'latin1',
    )
  }
}

/** A page is an array of operators and tags, or `{ content, rotate, picture, widgets }`. */
export function buildPdf(pages, info = {}, { form = '', catalog = '' } = {}) {
  const objects = new Objects()
  const [tree, root, top] = [objects.add(), objects.add(), objects.add()]
  const fonts = Object.entries(FONTS).map(
    ([key, name]) =>
      `/${key} ${objects.add(`<< /Type /Font /Subtype /Type1 /BaseFont /${name} ${key === 'zapf' ? '' : '/Encoding /WinAnsiEncoding'} >>`)}`,
  )
  const [elements, parents, fields] = [[], [], []]
  const kids = pages.map((given, index) => {
    const { content = [], rotate = 0, picture, widgets = [] } = Array.isArray(given) ? { content: given } : given
    const [page, operators, owners] = [objects.add(), [], []]
    const element = ({ type, children }, parent) => {
      const self = objects.add()
      const own = children.map((child) => {
        if (child.type) return element(child, self)
        operators.push(`/Span << /MCID ${owners.length} >> BDC ${child} EMC`)
        return owners.push(self) - 1
      })
      objects.set(self, `<< /Type /StructElem /S /${type} /P ${parent} /Pg ${page} /K [${own.join(' ')}] >>`)
      return self
    }
    for (const part of content.flat(3)) {
      if (part.type) elements.push(element(part, top))
      else operators.push(part)
    }
    parents.push(`${index} [${owners.join(' ')}]`)
    const grey = picture && `/Subtype /Image /Width ${picture.width} /Height ${picture.height} /ColorSpace /DeviceGray`
    const image =
      picture &&
      objects.stream(deflateSync(picture.pixels).toString('latin1'), `${grey} /BitsPerComponent 8 /Filter /FlateDecode`)
    if (image) operators.unshift('q 612 0 0 792 0 0 cm /scan Do Q')
    const resources = `/Font << ${fonts.join(' ')} >> ${image ? `/XObject << /scan ${image} >>` : ''}`
    const contents = objects.stream(operators.join('\n'))
    const annotations = widgets.map(({ rect, entries, shown }) => {
      const look = shown && objects.stream(shown, `/Subtype /Form /BBox [${rect}] /Resources << ${resources} >>`)
      const normal = entries.includes('/Btn') ? `<< /Yes ${look} >>` : look
      const own = `/T (f${objects.bodies.length}) /F 4 /Rect [${rect}] ${look ? `/AP << /N ${normal} >>` : ''}`
      return objects.add(`<< /Subtype /Widget ${own} ${entries} >>`)
    })
    fields.push(...annotations)
    const sheet = `/Annots [${annotations.join(' ')}] /MediaBox [0 0 612 792] /Rotate ${rotate} /StructParents ${index}`
    objects.set(page, `<< /Type /Page /Parent ${tree} ${sheet} /Resources << ${resources} >> /Contents ${contents} >>`)
    return page
  })
  objects.set(tree, `<< /Type /Pages /Count ${kids.length} /Kids [${kids.join(' ')}] >>`)
  objects.set(top, `<< /Type /StructElem /S /Document /P ${root} /K [${elements.join(' ')}] >>`)
  objects.set(root, `<< /Type /StructTreeRoot /K [${top}] /ParentTree << /Nums [${parents.join(' ')}] >> >>`)
  const tags = elements.length > 0 ? `/MarkInfo << /Marked true >> /StructTreeRoot ${root}` : ''
  const entries = Object.entries(info).map(([key, value]) => `/${key} ${literal(value)}`)
  const acroForm = fields.length > 0 || form ? `/AcroForm << /Fields [${fields.join(' ')}] ${form} >>` : ''
  const catalogue = objects.add(`<< /Type /Catalog /Pages ${tree} ${tags} ${acroForm} ${catalog} >>`)
  return objects.save(`/Root ${catalogue} /Info ${objects.add(`<< ${entries.join(' ')} >>`)}`)
}
