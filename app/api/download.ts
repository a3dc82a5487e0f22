import contentDisposition from 'content-disposition'

/** A file to save. A browser never shows it, so an HTML document cannot run as a page of the app. */
export function download(
  content: string | Uint8Array | ReadableStream<Uint8Array>,
  name: string,
  textType?: string,
): Response {
  return new Response(content, {
    headers: {
      'content-type': textType ? `${textType}; charset=utf-8` : 'application/octet-stream',
      'content-disposition': contentDisposition(name, { fallback: name.replace(/[^ -~]/g, '_') }),
    },
  })
}
