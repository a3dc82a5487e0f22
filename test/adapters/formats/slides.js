import { strToU8, zipSync } from 'fflate'

const links = (all) =>
  `<Relationships>${all.map(([id, type, target]) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`).join('')}</Relationships>`

const tree = (shapes) => `<cSld><spTree>${shapes}</spTree></cSld>`

/** `place` is left, top, width and height, on a slide that is 1000 high. */
const frame = ([x, y, cx, cy]) => `<xfrm><off x="${x}" y="${y}"/><ext cx="${cx}" cy="${cy}"/></xfrm>`

export const line = (text, properties = '', look = '') => `<p>${properties}<r><rPr ${look}/><t>${text}</t></r></p>`

const textBody = (text) => `<txBody>${text.startsWith('<') ? text : line(text)}</txBody>`

export const placeholder = (attributes, text, place) =>
  `<sp><nvSpPr><nvPr><ph ${attributes}/></nvPr></nvSpPr><spPr>${place ? frame(place) : ''}</spPr>${textBody(text)}</sp>`

export const title = (text) => placeholder('type="title"', text)

export const body = (text) => placeholder('idx="1"', text)

export const box = (text, place, identity = '') =>
  `<sp><nvSpPr><cNvPr ${identity}/></nvSpPr><spPr>${frame(place)}</spPr>${textBody(text)}</sp>`

export const group = (shapes, place) => `<grpSp><nvGrpSpPr/><grpSpPr>${frame(place)}</grpSpPr>${shapes}</grpSp>`

export const graphic = (data) =>
  `<graphicFrame><nvGraphicFramePr/><graphic><graphicData>${data}</graphicData></graphic></graphicFrame>`

export const cell = (text, attributes = '') => `<tc ${attributes}>${textBody(text)}</tc>`

export const table = (rows) => graphic(`<tbl>${rows.map((cells) => `<tr>${cells.join('')}</tr>`).join('')}</tbl>`)

const LAYOUTS = ['obj', 'title', 'secHead']
const BULLETS = '<lvl1pPr><buChar char="•"/></lvl1pPr><lvl2pPr><buChar char="–"/></lvl2pPr>'
const PLACEHOLDERS = [
  placeholder('idx="1"', 'Click to edit', [0, 500, 900, 300]),
  placeholder('idx="2"', '<lstStyle><lvl1pPr><buNone/></lvl1pPr></lstStyle>', [0, 300, 900, 100]),
  box('Company name', [0, 950, 900, 50]),
].join('')

/** A slide is its shapes, or an object with them. The parts are numbered backwards, as moving slides leaves them. */
export function pptx(slides) {
  const parts = {
    'ppt/presentation.xml': `<presentation><sldIdLst>${slides.map((_, n) => `<sldId id="${256 + n}" r:id="s${n}"/>`).join('')}</sldIdLst><sldSz cy="1000"/></presentation>`,
    'ppt/_rels/presentation.xml.rels': links(slides.map((_, n) => [`s${n}`, 'slide', `slide${slides.length - n}.xml`])),
    'ppt/master.xml': `<sldMaster><txStyles><bodyStyle>${BULLETS}</bodyStyle></txStyles></sldMaster>`,
  }
  for (const type of LAYOUTS) {
    parts[`ppt/${type}.xml`] = `<sldLayout type="${type}">${tree(PLACEHOLDERS)}</sldLayout>`
    parts[`ppt/_rels/${type}.xml.rels`] = links([['m', 'slideMaster', 'master.xml']])
  }
  for (const [index, slide] of slides.entries()) {
    const { shapes = slide, layout = 'obj', hidden, notes, diagram } = slide
    const n = slides.length - index
    parts[`ppt/slide${n}.xml`] = `<sld ${hidden ? 'show="0"' : ''}>${tree(shapes)}</sld>`
    parts[`ppt/_rels/slide${n}.xml.rels`] = links([
      ['l', 'slideLayout', `${layout}.xml`],
      ['n', 'notesSlide', `notes${n}.xml`],
      ['d', 'diagramData', `data${n}.xml`],
    ])
    if (notes) parts[`ppt/notes${n}.xml`] = `<notes>${tree(body(notes) + placeholder('type="sldNum"', '9'))}</notes>`
    if (diagram) parts[`ppt/data${n}.xml`] = `<dataModel>${diagram}</dataModel>`
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])))
}
