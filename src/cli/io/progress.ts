import type { Input } from './input.js'
import { clearStatus, showStatus } from './messages.js'

const FIRST_AFTER_MILLISECONDS = 500
const MILLISECONDS_BETWEEN = 200

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(0)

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
          showStatus(megabytes(done) + share)
          due = Date.now() + MILLISECONDS_BETWEEN
        }
        yield chunk
      }
    } finally {
      clearStatus()
    }
  }
  return { ...input, chunks: chunks() }
}
