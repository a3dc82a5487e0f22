import sharp, { type Sharp } from 'sharp'
import { checkLimit, type Limits } from '../limits.ts'
import type { Picture } from '../pdf/ocr/picture.ts'
import { tiffPagesOf } from './tiff-pages.ts'

export interface Size {
  readonly width: number
  readonly height: number
}

/** Its size is as it is shown: in square pixels, and turned as its EXIF orientation says. */
export interface ImagePage extends Size {
  readonly number: number
}

const open = (bytes: Uint8Array, number: number): Sharp =>
  sharp(bytes, { page: number - 1, autoOrient: true, failOn: 'error', limitInputPixels: false })

/** From the headers alone, so that the limits are checked before a pixel is decoded. */
export async function pagesOf(bytes: Uint8Array, limits: Limits): Promise<{ pages: ImagePage[]; isWhole: boolean }> {
  const { format, pages: count = 1 } = await open(bytes, 1).metadata()
  const tiff = format === 'tiff' ? tiffPagesOf(bytes) : undefined
  const numbers = Array.from({ length: tiff ? count : 1 }, (_, index) => index + 1).filter(
    (number) => !tiff?.pages[number - 1]?.isThumbnail,
  )
  checkLimit(limits, 'pages', numbers.length)
  checkLimit(limits, 'scannedPages', numbers.length)
  const pages: ImagePage[] = []
  for (const number of numbers) {
    const { width, height, orientation = 1 } = await open(bytes, number).metadata()
    checkLimit(limits, 'megapixels', (width * height) / 1e6)
    const tall = height * (tiff?.pages[number - 1]?.pixelAspect ?? 1)
    pages.push(orientation > 4 ? { number, width: tall, height: width } : { number, width, height: tall })
  }
  return { pages, isWhole: tiff?.isWhole ?? true }
}

/** In grey, on white where it is transparent. */
export async function decode(bytes: Uint8Array, page: ImagePage, scale: number): Promise<Picture> {
  const [width = 1, height = 1] = [page.width, page.height].map((side) => Math.max(1, Math.round(side * scale)))
  const grey = await open(bytes, page.number)
    .flatten({ background: 'white' })
    .resize(width, height, { fit: 'fill' })
    .toColourspace('b-w')
    .raw()
    .toBuffer()
  return { width, height, pixels: new Uint8Array(grey) }
}
