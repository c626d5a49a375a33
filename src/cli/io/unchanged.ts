// Compares new content with a file as it comes, so that nothing is written until they differ.
import { closeSync, openSync, readSync } from 'node:fs'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { BAD_DATA, Failure } from './failure.js'
import { systemName } from './file-names.js'
import { CHUNK_BYTES, type Chunks } from './input.js'

function readAt(file: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length)
  return bytes.subarray(0, readSync(file, bytes, 0, length, position))
}

async function* readStart(file: number, length: number, path: string): Chunks {
  for (let at = 0; at < length;) {
    const bytes = readAt(file, at, Math.min(CHUNK_BYTES, length - at))
    if (bytes.length === 0) throw new Failure(BAD_DATA, `${path} was cut short by another program`)
    at += bytes.length
    yield bytes
    // Signals are handled only between turns of the event loop.
    await nextTurn()
  }
}

/** Calls `write` with all of `content`, unless the file has just that. Returns whether it did. */
export async function writeIfDifferent(
  path: string,
  content: Chunks,
  write: (content: Chunks) => Promise<void>,
): Promise<boolean> {
  let file: number
  try {
    file = openSync(systemName(path), 'r')
  } catch {
    await write(content)
    return true
  }
  const rest = content[Symbol.asyncIterator]()
  try {
    let same = 0
    let next = await rest.next()
    while (!next.done && readAt(file, same, next.value.length).equals(next.value)) {
      same += next.value.length
      next = await rest.next()
    }
    if (next.done && readAt(file, same, 1).length === 0) return false

    async function* all(): Chunks {
      yield* readStart(file, same, path)
      for (; !next.done; next = await rest.next()) yield next.value
    }
    await write(all())
    return true
  } finally {
    closeSync(file)
  }
}
