// Gives each input of --out-dir or --in-place its output, and makes sure that they are all apart.
import * as fs from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { BAD_USAGE, codeOf, Failure, systemFailure } from './failure.js'
import { LOST_BYTES, mayHaveLostBytes, nameFromBytes, systemName } from './file-names.js'
import { follow, inside, realPathOf, statsOf } from './links.js'

export interface Destination {
  readonly input: string
  readonly output: string
}

/** The path without links, as it will be once its missing folders have been made. */
function futurePathOf(path: string): string {
  const real = realPathOf(path)
  if (real !== undefined || dirname(path) === path) return real ?? path
  const joined = resolve(futurePathOf(dirname(path)), basename(path))
  return realPathOf(joined) ?? joined
}

/** Two paths to one file get one identity, whether it exists yet or not. */
function locate(path: string): { identity: string; freePath?: string } {
  const place = follow(path)
  const future = futurePathOf(place.kind === 'name' ? place.path : path)
  const stats = statsOf(future)
  // Some file systems give every file the number 0.
  if (stats?.ino) return { identity: `${stats.dev}:${stats.ino}` }
  return { identity: future, freePath: future }
}

/** The same for any two names that some file system takes for one. */
const folded = (path: string): string =>
  path
    .normalize('NFD')
    .toUpperCase()
    .toLowerCase()
    .replace(/[. ]+$/, '')

/** Only the file system knows whether it tells "a" from "A", so this tries both in a scratch folder. */
function areOneName(first: string, second: string): boolean {
  if (dirname(first) !== dirname(second)) return false
  let folder = dirname(first)
  while (!statsOf(folder) && dirname(folder) !== folder) folder = dirname(folder)
  let scratch: string | undefined
  try {
    const prefix = systemName(inside(folder, '.web-encoding-')) as string
    scratch = nameFromBytes(fs.mkdtempSync(prefix, 'buffer'))
    fs.writeFileSync(systemName(inside(scratch, basename(first))), '')
    return fs.existsSync(systemName(inside(scratch, basename(second))))
  } catch {
    // Refusing loses nothing.
    return true
  } finally {
    if (scratch) fs.rmSync(systemName(scratch), { recursive: true, force: true })
  }
}

const refusal = (cause: string): Failure => new Failure(BAD_USAGE, `${cause}. Nothing was written`)

function refuseSharedOutputs(destinations: Destination[]): void {
  const inputsByOutput = new Map<string, string>()
  const lookAlikes = new Map<string, string[]>()
  for (const { input, output } of destinations) {
    const { identity, freePath } = locate(output)
    let other = inputsByOutput.get(identity)
    if (other === undefined && freePath !== undefined) {
      const similar = lookAlikes.get(folded(freePath)) ?? []
      const twin = similar.find((path) => areOneName(path, freePath))
      other = twin && inputsByOutput.get(twin)
      lookAlikes.set(folded(freePath), [...similar, freePath])
    }
    if (other !== undefined) {
      const clash = input === output ? 'are one file' : `would both be written to ${output}`
      throw refusal(`${other} and ${input} ${clash}`)
    }
    inputsByOutput.set(identity, input)
  }
}

/** An input that is missing counts too, or it would be made and then converted again. */
function refuseOverwrittenInputs(destinations: Destination[], files: string[]): void {
  const inputs = new Map(files.map((input) => [locate(input).identity, input]))
  for (const { input, output } of destinations) {
    const victim = inputs.get(locate(output).identity)
    if (victim === input) {
      throw refusal(`${input} is its own output, ${output}. To replace it, use --in-place`)
    }
    if (victim !== undefined) {
      throw refusal(`${input} would be written to ${output}, which is the input ${victim}`)
    }
  }
}

function makeFolder(folder: string): void {
  if (mayHaveLostBytes(folder)) throw refusal(`cannot write to ${folder}: ${LOST_BYTES}`)
  try {
    fs.mkdirSync(systemName(folder), { recursive: true })
  } catch (error) {
    if (codeOf(error) === 'EEXIST') {
      throw refusal(`cannot write to ${folder}: it is not a directory`)
    }
    throw systemFailure(BAD_USAGE, `make the directory ${folder}`, error)
  }
}

/** Makes `folder` if it is missing. Without one, each file is its own output. */
export function prepareDestinations(files: string[], folder: string | undefined): Destination[] {
  const destinations = files.map((input) => ({
    input,
    output: folder === undefined ? input : inside(folder, basename(input)),
  }))
  // An input that is missing or a directory fails in its turn, and has no output.
  const readable = destinations.filter(({ input }) => statsOf(input)?.isDirectory() === false)
  refuseSharedOutputs(readable)
  if (folder !== undefined) {
    refuseOverwrittenInputs(readable, files)
    makeFolder(folder)
  }
  return destinations
}
