import * as polyfill from 'web-streams-polyfill'

// After the package has loaded, where the engine has no Streams of its own.
if (!globalThis.TransformStream) {
  globalThis.ReadableStream = polyfill.ReadableStream
  globalThis.TransformStream = polyfill.TransformStream
}

/** The chunks that come out of `transform` when `chunks` go in. */
export async function pipe(chunks, transform) {
  const source = new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk)
      controller.close()
    },
  })
  const reader = source.pipeThrough(transform).getReader()
  const output = []
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    output.push(next.value)
  }
  return output
}
