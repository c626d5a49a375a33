// Follows symbolic links as the system does. Paths are joined and never tidied, because "link/.."
// is the parent of the link's target, which only the system knows.
import { lstatSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, sep } from 'node:path'
import { nameFromBytes, systemName } from './file-names.js'

/** More than any system follows. */
const MOST_LINKS = 256

const OWN_DESCRIPTORS = '/proc/self/fd'
const DESCRIPTOR_FOLDER = /^(?:\/dev|(\/proc\/\d+)(?:\/task\/\d+)?)\/fd$/

export type Place =
  /** A name in a folder, which is not a link, and may not exist. */
  | { kind: 'name'; path: string }
  /** One of this process's descriptors, as /dev/stdout is. */
  | { kind: 'descriptor'; descriptor: number }
  /** What only the system can follow: another process's descriptor, or a loop. */
  | { kind: 'opaque' }

function orUndefined<T>(call: () => T): T | undefined {
  try {
    return call()
  } catch {
    return undefined
  }
}

export const realPathOf = (path: string) =>
  orUndefined(() => nameFromBytes(realpathSync.native(systemName(path), 'buffer')))

/** What `path` leads to, if that can be reached. File numbers can be too large for a plain number. */
export const statsOf = (path: string) =>
  orUndefined(() => statSync(systemName(path), { bigint: true }))

const targetOf = (path: string) =>
  orUndefined(() => nameFromBytes(readlinkSync(systemName(path), 'buffer')))

export const inside = (folder: string, name: string): string =>
  folder.endsWith(sep) ? folder + name : folder + sep + name

/** The path of `name` in the folder that holds `path`. */
export function beside(path: string, name: string): string {
  // Windows tidies a path before it follows any link in it.
  const folder = (process.platform === 'win32' && realPathOf(dirname(path))) || dirname(path)
  return inside(folder, name)
}

export function follow(path: string): Place {
  for (let links = 0; links < MOST_LINKS; links++) {
    const folder =
      /^\d+$/.test(basename(path)) && DESCRIPTOR_FOLDER.exec(realPathOf(dirname(path)) ?? '')
    if (folder) {
      const isOwn = folder[1] === undefined || folder[1] === realPathOf('/proc/self')
      return isOwn ? { kind: 'descriptor', descriptor: Number(basename(path)) } : { kind: 'opaque' }
    }
    const target = targetOf(path)
    if (target === undefined) return { kind: 'name', path }
    path = isAbsolute(target) ? target : beside(path, target)
  }
  return { kind: 'opaque' }
}

/**
 * Whether Node opened the descriptor for itself, so that the user cannot have meant it. Those are
 * event queues, and pipes of which this process holds both ends.
 */
export function belongsToNode(descriptor: number): boolean {
  const target = descriptor > 2 ? targetOf(`${OWN_DESCRIPTORS}/${descriptor}`) : undefined
  if (!target?.startsWith('pipe:')) return target?.startsWith('anon_inode:') ?? false
  // The mode of each link tells whether that end reads or writes.
  const modes = readdirSync(OWN_DESCRIPTORS)
    .map((name) => `${OWN_DESCRIPTORS}/${name}`)
    .filter((link) => targetOf(link) === target)
    .map((link) => lstatSync(link).mode)
  return new Set(modes).size > 1
}
