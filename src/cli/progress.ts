import type { Input } from './input.js'

const FIRST_AFTER_MILLISECONDS = 500
const MILLISECONDS_BETWEEN = 200

const CLEAR_LINE = '\r\x1b[K'

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(0)

let isShown = false

/** Makes room for a message. */
export function clearProgress(): void {
  if (isShown) process.stderr.write(CLEAR_LINE)
  isShown = false
}

/** Returns the same input, and shows a progress line on standard error if reading it takes long. */
export function withProgress(input: Input): Input {
  async function* chunks() {
    let done = 0
    let due = Date.now() + FIRST_AFTER_MILLISECONDS
    try {
      for await (const chunk of input.chunks) {
        done += chunk.length
        if (Date.now() >= due) {
          const share = input.size
            ? ` of ${megabytes(input.size)} MB (${Math.floor((100 * done) / input.size)}%)`
            : ' MB'
          process.stderr.write(`${CLEAR_LINE}${megabytes(done)}${share}`)
          isShown = true
          due = Date.now() + MILLISECONDS_BETWEEN
        }
        yield chunk
      }
    } finally {
      clearProgress()
    }
  }
  return { ...input, chunks: chunks() }
}
