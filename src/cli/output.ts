import { constants, rmSync, type Stats } from 'node:fs'
import { access, open, readlink, realpath, rename, stat } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { BAD_DATA, BAD_USAGE, Failure, systemFailure } from './failure.js'
import type { Chunks } from './input.js'

/**
 * The file that writing to `path` would reach, following symbolic links even to a file that does
 * not exist yet.
 */
async function destinationOf(path: string): Promise<string> {
  try {
    return await realpath(path)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
    const link = await readlink(path).catch(() => undefined)
    return link === undefined ? path : destinationOf(resolve(dirname(path), link))
  }
}

function removeOnExit(path: string): void {
  const remove = () => rmSync(path, { force: true })
  process.once('exit', remove)
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => {
      remove()
      // With the listener gone, the signal ends the process as the shell expects.
      process.kill(process.pid, signal)
    })
  }
}

/**
 * Writes a temporary file beside the destination, and renames it only once all of it is on the
 * disk.
 */
async function replaceFile(
  path: string,
  existing: Stats | undefined,
  chunks: Chunks,
): Promise<void> {
  const destination = await destinationOf(path)
  if (existing) await access(destination, constants.W_OK)
  // Loading this is slow, and output to a pipe does without it.
  const { randomUUID } = await import('node:crypto')
  const temporary = join(dirname(destination), `.web-encoding-${randomUUID()}`)
  removeOnExit(temporary)
  const file = await open(temporary, 'wx', existing ? 0o600 : 0o666)
  try {
    for await (const chunk of chunks) await file.appendFile(chunk)
    if (existing) {
      // Only root may change a file's owner. For other users this fails, and the new file stays
      // theirs.
      await file.chown(existing.uid, existing.gid).catch(() => {})
      await file.chmod(existing.mode)
    }
    await file.sync()
  } finally {
    await file.close()
  }
  await rename(temporary, destination)
}

async function writeTo(path: string | undefined, chunks: Chunks): Promise<void> {
  if (path === undefined) return pipeline(chunks, process.stdout)
  const existing = await stat(path).catch(() => undefined)
  if (!existing || existing.isFile()) return replaceFile(path, existing, chunks)
  // A device or a pipe cannot be replaced.
  return pipeline(chunks, (await open(path, 'w')).createWriteStream())
}

/**
 * Writes to the file at `path`, or to standard output. If the reader closes the pipe early, as
 * `head` does, the command exits quietly.
 */
export async function writeOutput(path: string | undefined, chunks: Chunks): Promise<void> {
  try {
    await writeTo(path, chunks)
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException
    if (error instanceof Failure || !syscall) throw error
    if (code === 'EPIPE') process.exit()
    const hasStarted = syscall === 'write' || syscall === 'fsync'
    throw systemFailure(
      hasStarted ? BAD_DATA : BAD_USAGE,
      `write ${path ?? 'standard output'}`,
      error,
    )
  }
}
