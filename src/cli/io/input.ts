import { createReadStream, fstatSync, readSync, type Stats } from 'node:fs'
import { open } from 'node:fs/promises'
import type { Readable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { BAD_DATA, BAD_USAGE, codeOf, Failure, systemFailure } from './failure.js'
import { LOST_BYTES, mayHaveLostBytes, systemName } from './file-names.js'
import { belongsToNode, follow } from './links.js'
import { report } from './messages.js'

/** A file's path, or undefined for standard input or output. */
export type Path = string | undefined

export type Chunks = AsyncIterable<Uint8Array>

export interface Input {
  readonly path: Path
  /** What error messages call the input. */
  readonly name: string
  /** The size in bytes, or 0 if it is not known. */
  readonly size: number
  readonly chunks: Chunks
}

interface Source {
  readonly fd: number
  readonly stats: Stats
  readonly stream: Readable
  readonly isStdin?: boolean
}

/** As in Node's streams. */
export const CHUNK_BYTES = 0x10000

/** A stream hands each read to another thread, which costs more than the read. */
async function* readDirectly(fd: number): Chunks {
  for (;;) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES)
    const length = readSync(fd, chunk)
    if (length === 0) return
    yield chunk.subarray(0, length)
    // Signals are handled only between turns of the event loop.
    await nextTurn()
  }
}

async function* chunksOf({ fd, stats, stream }: Source, name: string): Chunks {
  try {
    // Anything else may keep us waiting, as may the files in /proc, which have no size.
    if (stats.isFile() && stats.size > 0) yield* readDirectly(fd)
    // After a direct read, the stream finds the end at once, and closes the file.
    yield* stream
  } catch (error) {
    throw systemFailure(BAD_DATA, `read ${name}`, error)
  }
}

function sourceOfDescriptor(fd: number): Source {
  const stats = fstatSync(fd)
  // On a block device, Node's own stream is empty.
  const isStdin = fd === 0 && !stats.isBlockDevice()
  return { fd, stats, isStdin, stream: isStdin ? process.stdin : createReadStream('', { fd }) }
}

async function sourceOfPath(path: string): Promise<Source> {
  const place = follow(path)
  if (place.kind === 'descriptor' && belongsToNode(place.descriptor)) {
    throw new Error('that descriptor is not open')
  }
  try {
    const file = await open(systemName(path))
    return { fd: file.fd, stats: fstatSync(file.fd), stream: file.createReadStream() }
  } catch (error) {
    const code = codeOf(error)
    // Linux cannot open a socket again by its name.
    if (code === 'ENXIO' && place.kind === 'descriptor') return sourceOfDescriptor(place.descriptor)
    if (code === 'ENOENT' && mayHaveLostBytes(path)) {
      throw new Error(`${LOST_BYTES}. Give it on standard input`, { cause: error })
    }
    throw error
  }
}

function close({ stream, isStdin }: Source): void {
  // Nothing is lost if closing an input fails.
  if (!isStdin) stream.on('error', () => {}).destroy()
}

function objectionTo({ stats }: Source, output: Stats | undefined): string | undefined {
  if (stats.isDirectory()) return 'it is a directory'
  // Some file systems give every file the number 0.
  const isOutput = stats.ino !== 0 && stats.ino === output?.ino && stats.dev === output.dev
  return isOutput && stats.size > 0 ? 'it is also the output. To replace it, use -o' : undefined
}

async function openSource(path: Path, name: string, output: Stats | undefined): Promise<Source> {
  let source: Source
  try {
    source = path === undefined ? sourceOfDescriptor(0) : await sourceOfPath(path)
  } catch (error) {
    throw systemFailure(BAD_USAGE, `read ${name}`, error)
  }
  const objection = objectionTo(source, output)
  if (!objection) return source
  close(source)
  throw new Failure(BAD_USAGE, `cannot read ${name}: ${objection}`)
}

/**
 * Opens each input in its turn, and closes it before the next. As iconv does, it goes on past one
 * that cannot be opened, and fails at the end. Standard input is read once, however often it is
 * named. The file `output` is refused, since reading what is being written would never end.
 */
export async function* openInputs(paths: Path[], output?: Stats): AsyncGenerator<Input> {
  const toRead = paths.filter((path, at) => path !== undefined || paths.indexOf(path) === at)
  let unread = 0
  for (const path of toRead) {
    const name = path ?? 'standard input'
    const source = await openSource(path, name, output).catch((error: unknown) => {
      if (toRead.length === 1 || !(error instanceof Failure)) throw error
      report(error.message)
      unread++
    })
    if (!source) continue
    const { stats } = source
    try {
      yield { path, name, size: stats.isFile() ? stats.size : 0, chunks: chunksOf(source, name) }
    } finally {
      close(source)
    }
  }
  if (unread > 0) {
    throw new Failure(BAD_USAGE, `${unread} of the ${toRead.length} files could not be read`)
  }
}
