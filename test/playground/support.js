// Runs the playground's jobs without a worker.
import iconv from 'iconv-lite'
import { identify } from '../../docs/playground/file/identify.js'
import { inspect } from '../../docs/playground/file/inspect.js'
import { save } from '../../docs/playground/file/save.js'

export const CHUNK_BYTES = 2 ** 18
export const RUSSIAN = 'Утром пошёл снег, и весь город стал белым и тихим.'
export const UTF_8 = { charset: 'utf-8' }

export const encoded = (text, encoding = 'utf-8') => new Uint8Array(iconv.encode(text, encoding))

const outcomeOf = (job) => [...job].at(-1)

export const opened = (bytes) => outcomeOf(identify(bytes)).opened
export const findingsOf = (bytes, reading = UTF_8) => outcomeOf(inspect(bytes, reading)).findings
export const askToSave = (bytes, options) => outcomeOf(save(bytes, { reading: UTF_8, ...options }))

export async function saved(bytes, options) {
  const { blob } = askToSave(bytes, { acceptsLosses: true, ...options }).saved
  return new Uint8Array(await blob.arrayBuffer())
}
