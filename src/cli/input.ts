import { fstatSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { BAD_DATA, BAD_USAGE, Failure, systemFailure } from './failure.js'

export type Chunks = AsyncIterable<Uint8Array>

export interface Input {
  /** What error messages call the input. */
  readonly name: string
  /** The size in bytes, or 0 if it is not known. */
  readonly size: number
  readonly chunks: Chunks
}

async function* withReadFailures(name: string, stream: Chunks): Chunks {
  try {
    yield* stream
  } catch (error) {
    throw systemFailure(BAD_DATA, `read ${name}`, error)
  }
}

/** Opens the file at `path`, or standard input if there is no path. */
export async function openInput(path: string | undefined): Promise<Input> {
  const name = path ?? 'standard input'
  const refuse = (error: unknown) => Promise.reject(systemFailure(BAD_USAGE, `read ${name}`, error))
  const file = path === undefined ? undefined : await open(path).catch(refuse)
  const stats = fstatSync(file?.fd ?? 0)
  if (stats.isDirectory()) throw new Failure(BAD_USAGE, `cannot read ${name}: it is a directory`)
  const chunks = withReadFailures(name, file?.createReadStream() ?? process.stdin)
  return { name, size: stats.isFile() ? stats.size : 0, chunks }
}
