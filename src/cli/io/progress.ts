import type { Input, Path } from './input.js'
import { statsOf } from './links.js'
import { showStatus } from './messages.js'

const FIRST_AFTER_MILLISECONDS = 500
const MILLISECONDS_BETWEEN = 200

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(0)

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0)

/** That of a pipe is not known, and so makes any total NaN. What cannot be read counts for nothing. */
function sizeOf(path: Path): number {
  if (path === undefined) return NaN
  const stats = statsOf(path)
  if (!stats || stats.isDirectory()) return 0
  return stats.isFile() ? Number(stats.size) : NaN
}

/** A file may have grown since `total` was taken. */
const describeBytes = (done: number, total: number): string =>
  total > 0 && done <= total
    ? `${megabytes(done)} of ${megabytes(total)} MB (${Math.floor((100 * done) / total)}%)`
    : `${megabytes(done)} MB`

/**
 * Returns a function to pass each input through, in the order of `paths`. If reading them takes
 * long, a progress line is shown. There is none unless standard error is a terminal.
 */
export function createProgress(paths: Path[]): ((input: Input) => Input) | undefined {
  if (!process.stderr.isTTY) return undefined
  const sizes = paths.map(sizeOf)
  let due = Date.now() + FIRST_AFTER_MILLISECONDS
  let current = -1

  function show(read: number): void {
    if (Date.now() < due) return
    const done = sum(sizes.slice(0, current).map((size) => size || 0)) + read
    const files = paths.length > 1 ? `file ${current + 1} of ${paths.length}, ` : ''
    showStatus(files + describeBytes(done, sum(sizes)))
    due = Date.now() + MILLISECONDS_BETWEEN
  }

  return (input) => {
    current = paths.indexOf(input.path, current + 1)
    // Standard input may turn out to be a file.
    sizes[current] = input.size || sizes[current]
    async function* chunks() {
      let read = 0
      for await (const chunk of input.chunks) {
        show((read += chunk.length))
        yield chunk
      }
      if (read === 0) show(0)
      sizes[current] = read
    }
    return { ...input, chunks: chunks() }
  }
}
