import { closeSync, fstatSync, openSync, type Stats, statSync } from 'node:fs'
import { sep } from 'node:path'
import { BAD_DATA, BAD_USAGE, codeOf, Failure, systemFailure } from './failure.js'
import { LOST_BYTES, mayHaveLostBytes, systemName } from './file-names.js'
import type { Chunks, Path } from './input.js'
import { belongsToNode, follow } from './links.js'
import { replaceFile } from './replace.js'
import { writeChunks } from './write.js'

/** Makes the output. `growing` is the file that gets each chunk at once, if there is one. */
export type Producer = (growing?: Stats) => Chunks

/** An error in any other call means that the path could not be opened. */
const WRITING_CALLS = ['write', 'fsync', 'ftruncate', 'close']

async function writeToDescriptor(descriptor: number, produce: Producer): Promise<void> {
  const stats = fstatSync(descriptor)
  await writeChunks(descriptor, produce(stats.isFile() ? stats : undefined))
  // A network file system may report a failed write only on closing.
  if (descriptor > 2 || (descriptor === 1 && stats.isFile())) closeSync(descriptor)
}

const canNameFile = (path: string): boolean => !['', '/', sep].includes(path.slice(-1))

async function writeToPath(path: string, produce: Producer): Promise<void> {
  if (mayHaveLostBytes(path)) {
    throw new Failure(BAD_USAGE, `cannot write ${path}: ${LOST_BYTES}. Use > instead of -o`)
  }
  const existing = statIfAny(path)
  const place = follow(path)
  if (place.kind === 'descriptor' && existing) {
    if (!belongsToNode(place.descriptor)) return writeToDescriptor(place.descriptor, produce)
    throw new Failure(BAD_USAGE, `cannot write ${path}: that descriptor is not open`)
  }
  if (place.kind === 'name' && canNameFile(place.path) && (!existing || existing.isFile())) {
    return replaceFile(place.path, existing, produce())
  }
  // A device, a pipe or another process's descriptor cannot be replaced. The system refuses the rest.
  return writeToDescriptor(openSync(systemName(path), existing?.isFile() ? 'a' : 'w'), produce)
}

function statIfAny(path: string): Stats | undefined {
  try {
    return statSync(systemName(path))
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined
    throw error
  }
}

/**
 * Writes to the file at `path`, or to standard output. If the reader closes the pipe early, as
 * `head` does, the command exits quietly.
 */
export async function writeOutput(path: Path, produce: Producer): Promise<void> {
  try {
    await (path === undefined ? writeToDescriptor(1, produce) : writeToPath(path, produce))
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException
    if (error instanceof Failure || !syscall) throw error
    if (code === 'EPIPE') process.exit()
    const exitCode = WRITING_CALLS.includes(syscall) ? BAD_DATA : BAD_USAGE
    throw systemFailure(exitCode, `write ${path ?? 'standard output'}`, error)
  }
}
