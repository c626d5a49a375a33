import { nextTask } from '#backend/scheduler'
import { assertFitsInString } from '../support/string-limit.js'
import { newView } from '../support/views.js'
import { type AlphabetOptions, base64Decoder, base64Encoder } from './base64-options.js'
import { assertString, ifObject, toBytes } from './shared/arguments.js'
import { relocated } from './shared/errors.js'
import { type Format, formatOption, type Formatted, inFormat } from './shared/format.js'
import type { DecodeOptions, EncodeOptions } from './shared/padded.js'

export interface AsyncOptions extends AlphabetOptions {
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: { readonly aborted: boolean; readonly reason?: unknown } | undefined
  /** Told now and then how much of the input is done, and last of all when all is. */
  onProgress?: ((done: number, total: number) => void) | undefined
}

/**
 * A multiple of both 3 bytes and 4 symbols, and about a millisecond's work even on an interpreter.
 */
const FIRST_SLICE = 12 * 1024
const LONGEST_SLICE = 768 * 1024

const MILLISECONDS_PER_TASK = 2

/**
 * On Cloudflare Workers the clock does not advance within a task, so a task also ends after this
 * much input.
 */
const MOST_PER_TASK = LONGEST_SLICE

/** Calls `convert` on slices of the input, and lets other tasks run between. */
async function inSlices(
  total: number,
  options: AsyncOptions | undefined,
  convert: (start: number, end: number) => void,
): Promise<void> {
  const { signal, onProgress } = options ?? {}
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw new TypeError('onProgress must be a function')
  }
  let done = 0
  for (let slice = FIRST_SLICE; ; await nextTask()) {
    if (signal?.aborted) {
      // React Native's signals have no reason.
      throw (
        signal.reason ??
        Object.assign(new Error('The operation was aborted'), { name: 'AbortError' })
      )
    }
    const start = Date.now()
    const taskEnd = Math.min(total, done + MOST_PER_TASK)
    let slices = 0
    do {
      const end = Math.min(taskEnd, done + slice)
      convert(done, end)
      done = end
      slices++
    } while (done < taskEnd && Date.now() - start < MILLISECONDS_PER_TASK)
    if (slices > 1 && slice < LONGEST_SLICE) slice *= 2
    onProgress?.(done, total)
    if (done === total) return
  }
}

/**
 * As `toBase64`, without holding up other tasks. Leave `bytes` unchanged until it settles.
 *
 * @example
 * await toBase64Async(Uint8Array.of(0xfb, 0xff)) // => '+/8='
 */
export async function toBase64Async(
  bytes: Uint8Array,
  options?: (EncodeOptions & AsyncOptions) | null,
): Promise<string> {
  const input = toBytes(bytes)
  const settings = ifObject(options)
  const encode = base64Encoder(settings)
  const { length } = input
  const inLastGroup = length % 3
  assertFitsInString(((length - inLastGroup) / 3) * 4 + encode(new Uint8Array(inLastGroup)).length)
  let text = ''
  await inSlices(length, settings, (start, end) => {
    text += encode(newView(input, start, end))
  })
  return text
}

/**
 * As `fromBase64`, without holding up other tasks.
 *
 * @example
 * await fromBase64Async('+/8=') // => Uint8Array.of(0xfb, 0xff)
 */
export async function fromBase64Async<F extends Format = 'uint8'>(
  text: string,
  options?: (DecodeOptions<F> & AsyncOptions) | null,
): Promise<Formatted<F>> {
  assertString(text)
  const settings = ifObject(options)
  const decode = base64Decoder(settings)
  const padding = text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0
  const bytes = new Uint8Array(Math.floor(((text.length - padding) * 3) / 4))
  await inSlices(text.length, settings, (start, end) => {
    // Only the last slice may end in padding. If another does, the next group is included, so that
    // it throws as the whole text would.
    const piece = text.slice(start, text[end - 1] === '=' ? end + 4 : end)
    try {
      const decoded = decode(piece)
      bytes.set(decoded, (start / 4) * 3)
      // The bytes may be secret, so the temporary copy is zeroed.
      decoded.fill(0)
    } catch (error) {
      throw relocated(error, (position) => start + position)
    }
  }).catch((error: unknown) => {
    bytes.fill(0)
    throw error
  })
  return inFormat(bytes, formatOption(options))
}
