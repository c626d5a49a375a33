// Gives a file new content, whole or not at all. The calls are synchronous, so that no signal's
// listener runs between two of them.
import * as fs from 'node:fs'
import { onExit } from './exit.js'
import { BAD_DATA, Failure, systemFailure } from './failure.js'
import { systemName } from './file-names.js'
import type { Chunks } from './input.js'
import { beside } from './links.js'
import { writeChunks } from './write.js'

const COPY_BYTES = 1 << 20

/** Returns whether the file could be given the owner and group. Its mode is then copied too. */
function copyOwnership(file: number, { uid, gid, mode }: fs.Stats): boolean {
  try {
    fs.fchownSync(file, uid, gid)
  } catch {
    const made = fs.fstatSync(file)
    if (made.uid !== uid || made.gid !== gid) return false
  }
  fs.fchmodSync(file, mode)
  return true
}

function copyRange(from: number, to: number, start: number, end: number): void {
  const buffer = Buffer.allocUnsafe(COPY_BYTES)
  for (let at = start; at < end;) {
    const length = fs.readSync(from, buffer, 0, Math.min(COPY_BYTES, end - at), at)
    if (length === 0) throw new Failure(BAD_DATA, 'the temporary file was cut short')
    at += fs.writeSync(to, buffer, 0, length, at)
  }
}

/** Copies `source` into the file itself. `onDamage` is called before the first old byte is lost. */
function overwrite(path: string, source: number, onDamage: () => void): void {
  const file = fs.openSync(systemName(path), fs.constants.O_WRONLY)
  try {
    const [oldSize, newSize] = [file, source].map((each) => fs.fstatSync(each).size)
    // The part past the old end goes first, so that a full disk shows while it can be undone.
    try {
      copyRange(source, file, oldSize, newSize)
      fs.fsyncSync(file)
    } catch (error) {
      fs.ftruncateSync(file, oldSize)
      throw error
    }
    onDamage()
    copyRange(source, file, 0, Math.min(oldSize, newSize))
    fs.ftruncateSync(file, newSize)
    fs.fsyncSync(file)
  } finally {
    fs.closeSync(file)
  }
}

/**
 * Writes a temporary file beside `path`, and renames it only once all of it is on the disk. Only
 * root may give a file away, so another user's file is overwritten with the finished one instead.
 */
export async function replaceFile(
  path: string,
  existing: fs.Stats | undefined,
  chunks: Chunks,
): Promise<void> {
  if (existing) fs.accessSync(systemName(path), fs.constants.W_OK)
  // Loading this is slow, and output to a pipe does without it.
  const { randomUUID } = await import('node:crypto')
  const temporary = beside(path, `.web-encoding-${randomUUID()}`)
  let isOnlyCopy = false
  function removeTemporary(): void {
    try {
      if (!isOnlyCopy) fs.unlinkSync(systemName(temporary))
    } catch {
      // It was renamed, or never made.
    }
  }

  /** Returns whether the temporary file is ready to be renamed. If not, its content is in place. */
  async function fillTemporary(): Promise<boolean> {
    const file = fs.openSync(systemName(temporary), 'wx+', existing ? 0o600 : 0o666)
    try {
      await writeChunks(file, chunks)
      const canRename = !existing || copyOwnership(file, existing)
      fs.fsyncSync(file)
      if (!canRename) overwrite(path, file, () => (isOnlyCopy = true))
      isOnlyCopy = false
      return canRename
    } finally {
      fs.closeSync(file)
    }
  }

  const cancelRemoval = onExit(removeTemporary)
  try {
    if (await fillTemporary()) fs.renameSync(systemName(temporary), systemName(path))
  } catch (error) {
    if (!isOnlyCopy) throw error
    throw systemFailure(BAD_DATA, `finish ${path}, whose new content is in ${temporary}`, error)
  } finally {
    removeTemporary()
    cancelRemoval()
  }
}
