import { attempt } from './attempt.js'
import { isAsciiText } from './char-codes.js'
import { BLOCK_LENGTH, type FastPaths } from './fast-paths.js'
import { engineFirst } from './native-decoder.js'
import { nativeUtf8, UTF8_SAMPLE } from './native-utf8.js'
import { once } from './once.js'
import { rangeOf } from './views.js'

declare function escape(text: string): string

/**
 * On an interpreter, three passes in the engine's C++ beat one in JavaScript. They need some ten
 * bytes of memory for each, so they take a block at a time.
 */
const decodeAsUri = (bytes: Uint8Array): string | undefined => {
  let text = ''
  try {
    for (let at = 0, end = bytes.length, stop; at < end; at = stop) {
      stop = end - at > BLOCK_LENGTH ? at + BLOCK_LENGTH : end
      while (bytes[stop] >> 6 === 0b10) stop++
      const block = String.fromCharCode.apply(null, rangeOf(bytes, at, stop) as unknown as number[])
      text += isAsciiText(block) ? block : decodeURIComponent(escape(block))
    }
    return text
  } catch {
    // A bad sequence, or too little stack for a block of arguments.
    return undefined
  }
}

/** Sequences that are overlong, a surrogate, too high and cut short. */
const BAD_SEQUENCES = ['%C0%80', '%ED%A0%80', '%F4%90%80%80', '%E2%82']

/** We rely on the engine to refuse every bad sequence, and to keep a BOM. */
const isUriDecoderRight = /* @__PURE__ */ once(
  () =>
    decodeAsUri(Uint8Array.from(UTF8_SAMPLE.slice(0, 7))) === '\ufeff\ud83d\ude00' &&
    !BAD_SEQUENCES.some((sequence) => attempt(() => decodeURIComponent(sequence))),
)

export const utf8FastPaths: FastPaths = /* @__PURE__ */ engineFirst(nativeUtf8, (bytes) =>
  isUriDecoderRight() ? decodeAsUri(bytes) : undefined,
)

/** `decodeAsUri` declines instead. */
export const REPLACES_UNFINISHED: boolean = false
