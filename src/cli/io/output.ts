import { closeSync, fstatSync, openSync, type Stats, statSync } from 'node:fs'
import { sep } from 'node:path'
import { BAD_DATA, BAD_USAGE, codeOf, Failure, systemFailure } from './failure.js'
import { LOST_BYTES, mayHaveLostBytes, systemName } from './file-names.js'
import type { Chunks, Path } from './input.js'
import { belongsToNode, follow, statsOf } from './links.js'
import { replaceFile } from './replace.js'
import { writeIfDifferent } from './unchanged.js'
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

/** Puts a system's error in words. Any other is returned as it is. */
function explained(error: unknown, name: string): unknown {
  const { syscall } = error as NodeJS.ErrnoException
  if (error instanceof Failure || !syscall) return error
  const exitCode = WRITING_CALLS.includes(syscall) ? BAD_DATA : BAD_USAGE
  return systemFailure(exitCode, `write ${name}`, error)
}

/**
 * Writes to the file at `path`, or to standard output. If the reader closes the pipe early, as
 * `head` does, the command exits quietly.
 */
export async function writeOutput(path: Path, produce: Producer): Promise<void> {
  try {
    await (path === undefined ? writeToDescriptor(1, produce) : writeToPath(path, produce))
  } catch (error) {
    if (codeOf(error) === 'EPIPE') process.exit()
    throw explained(error, path ?? 'standard output')
  }
}

/** The name that `path` leads to, which must be a regular file's, or free. */
export function requireReplaceable(path: string): string {
  const place = follow(path)
  const existing = statsOf(path)
  if (place.kind === 'name' && (!existing || existing.isFile())) return place.path
  const cause = existing?.isDirectory() ? 'it is a directory' : 'it is not a regular file'
  throw new Failure(BAD_USAGE, `cannot write ${path}: ${cause}`)
}

/** Gives a file the content, unless it has it already. Returns whether it was written. */
export async function updateFile(path: string, content: Chunks): Promise<boolean> {
  try {
    const target = requireReplaceable(path)
    const existing = statIfAny(target)
    return await writeIfDifferent(target, content, (all) => replaceFile(target, existing, all))
  } catch (error) {
    throw explained(error, path)
  }
}
