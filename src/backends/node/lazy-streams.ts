// Node loads its web streams when one of their globals is first read. That takes some 25 modules,
// and nearly as long as loading the whole polyfill.
import { attempt } from '../../support/attempt.js'
import { globalObject, readGlobal } from '../../support/global-object.js'
import type * as web from '../web/lazy-streams.js'

interface Process {
  /** The inner modules that Node has loaded. Bun and Deno leave it empty. */
  moduleLoadList: string[]
  getBuiltinModule(id: string): Record<string, unknown>
}

/** Unlike asking for the property's descriptor, this never makes Node load its value. */
function getterOf(name: string): unknown {
  const owner = globalObject as unknown as { __lookupGetter__(name: string): unknown }
  return owner.__lookupGetter__(name)
}

/** Node makes the getters of all its stream classes from one source. */
const looksUnread = (name: string): boolean =>
  !!getterOf(name) && String(getterOf(name)) === String(getterOf('ReadableStream'))

function hasUnloadedStreams(process: Process): boolean {
  // In a sandbox such as Jest's, `process` is of another realm. Nothing is put off there, because
  // Jest reads the globals after its teardown.
  if (!(process instanceof Object)) return false
  const { moduleLoadList: loaded } = process
  const hasLoadedStreams = loaded.some((id) => id.includes('webstreams/readablestream'))
  if (loaded.length === 0 || hasLoadedStreams) return false
  const util = process.getBuiltinModule('node:util')
  return ['TextDecoder', 'TextEncoder'].every(
    (name) => readGlobal(name) === util[name] && looksUnread(`${name}Stream`),
  )
}

export const findStreamsLoader: typeof web.findStreamsLoader = () =>
  attempt(() => {
    const process = readGlobal<Process>('process')!
    if (!hasUnloadedStreams(process)) return undefined
    return () => process.getBuiltinModule('node:stream/web')
  })
