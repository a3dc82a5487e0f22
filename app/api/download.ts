import contentDisposition from 'content-disposition'

/** A file to save. A browser never shows it, so an HTML document cannot run as a page of the app. */
export function download(content: string | Uint8Array, name: string, mediaType = 'application/octet-stream'): Response {
  return new Response(content, {
    headers: {
      'content-type': typeof content === 'string' ? `${mediaType}; charset=utf-8` : mediaType,
      'content-disposition': contentDisposition(name, { fallback: name.replace(/[^ -~]/g, '_') }),
    },
  })
}
