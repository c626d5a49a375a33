import { rangeOf } from './bytes.js'
import { ONLY_ASCII } from './char-codes.js'
import { BLOCK_LENGTH, type FastDecodeAll, type FastPaths } from './fast-paths.js'
import { engineFirst } from './native-decoder.js'
import { nativeUtf8 } from './native-utf8.js'

declare function escape(text: string): string

/**
 * On an interpreter, three passes in the engine's C++ beat one in JavaScript. They need some ten
 * bytes of memory for each, so they take a block at a time.
 */
const decodeAsUri: FastDecodeAll = (bytes) => {
  let text = ''
  try {
    for (let at = 0, end = bytes.length, stop; at < end; at = stop) {
      stop = end - at > BLOCK_LENGTH ? at + BLOCK_LENGTH : end
      while (bytes[stop] >> 6 === 0b10) stop++
      const block = String.fromCharCode.apply(null, rangeOf(bytes, at, stop) as unknown as number[])
      text += ONLY_ASCII.test(block) ? block : decodeURIComponent(escape(block))
    }
    return text
  } catch {
    // A bad sequence, or too little stack for a block of arguments.
    return undefined
  }
}

export const utf8FastPaths: FastPaths = /* @__PURE__ */ engineFirst(nativeUtf8, decodeAsUri)

/** `decodeAsUri` declines instead. */
export const REPLACES_UNFINISHED: boolean = false
