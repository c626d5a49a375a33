import { fstatSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { BAD_DATA, BAD_USAGE, Failure, report, systemFailure } from './failure.js'

/** A file's path, or undefined for standard input or output. */
export type Path = string | undefined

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
async function openInput(path: Path): Promise<Input> {
  const name = path ?? 'standard input'
  const refuse = (error: unknown) => Promise.reject(systemFailure(BAD_USAGE, `read ${name}`, error))
  const file = path === undefined ? undefined : await open(path).catch(refuse)
  const stats = fstatSync(file?.fd ?? 0)
  if (stats.isDirectory()) throw new Failure(BAD_USAGE, `cannot read ${name}: it is a directory`)
  const chunks = withReadFailures(name, file?.createReadStream() ?? process.stdin)
  return { name, size: stats.isFile() ? stats.size : 0, chunks }
}

/**
 * Opens each input in its turn. As iconv does, it goes on past one that cannot be opened, and fails
 * at the end. Standard input is read once, however often it is named.
 */
export async function* openInputs(paths: Path[]): AsyncGenerator<Input> {
  const toRead = paths.filter((path, at) => path !== undefined || paths.indexOf(path) === at)
  let unread = 0
  for (const path of toRead) {
    const input = await openInput(path).catch((error: unknown) => {
      if (toRead.length === 1 || !(error instanceof Failure)) throw error
      report(error.message)
      unread++
    })
    if (input) yield input
  }
  if (unread > 0) {
    throw new Failure(BAD_USAGE, `${unread} of the ${toRead.length} files could not be read`)
  }
}
