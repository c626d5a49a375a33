import { indexCodePoint, indexPointer } from './pointers.js'
import { CONTINUE, END, error, FINISHED, inRange, isAscii } from './process.js'

const isShiftOrEscape = (value) => [0x0e, 0x0f, 0x1b].includes(value)

// https://encoding.spec.whatwg.org/#iso-2022-jp-decoder
export function iso2022JpDecoder() {
  let [state, outputState, leading, output] = ['ASCII', 'ASCII', 0x00, false]

  /** The rows that the first four states have in common. */
  const textState = (onByte) => (byte) => {
    if (byte === 0x1b) {
      state = 'escape start'
      return CONTINUE
    }
    if (byte === END) return FINISHED
    output = false
    return onByte(byte)
  }
  const asciiByte = (byte) => (isAscii(byte) && !isShiftOrEscape(byte) ? [byte] : error())

  const states = {
    ASCII: textState(asciiByte),
    Roman: textState((byte) =>
      byte === 0x5c ? [0x00a5] : byte === 0x7e ? [0x203e] : asciiByte(byte),
    ),
    katakana: textState((byte) => (inRange(byte, 0x21, 0x5f) ? [0xff61 - 0x21 + byte] : error())),
    'leading byte': textState((byte) => {
      if (!inRange(byte, 0x21, 0x7e)) return error()
      leading = byte
      state = 'trailing byte'
      return CONTINUE
    }),
    'trailing byte'(byte) {
      state = byte === 0x1b ? 'escape start' : 'leading byte'
      if (!inRange(byte, 0x21, 0x7e)) return error()
      const codePoint = indexCodePoint((leading - 0x21) * 94 + byte - 0x21, 'jis0208')
      return codePoint === null ? error() : [codePoint]
    },
    'escape start'(byte, queue) {
      if (byte === 0x24 || byte === 0x28) {
        leading = byte
        state = 'escape'
        return CONTINUE
      }
      if (byte !== END) queue.restore(byte)
      output = false
      state = outputState
      return error()
    },
    escape(byte, queue) {
      const held = leading
      leading = 0x00
      let next = null
      if (held === 0x28 && byte === 0x42) next = 'ASCII'
      if (held === 0x28 && byte === 0x4a) next = 'Roman'
      if (held === 0x28 && byte === 0x49) next = 'katakana'
      if (held === 0x24 && (byte === 0x40 || byte === 0x42)) next = 'leading byte'
      if (next !== null) {
        state = outputState = next
        const wasOutput = output
        output = true
        return wasOutput ? error() : CONTINUE
      }
      if (byte === END) queue.restore(held)
      else queue.restore(held, byte)
      output = false
      state = outputState
      return error()
    },
  }
  return {
    isIdle: () => state === outputState,
    handler: (queue, byte) => states[state](byte, queue),
  }
}

// https://encoding.spec.whatwg.org/#iso-2022-jp-encoder
export function iso2022JpEncoder() {
  const ESCAPES = {
    ASCII: [0x1b, 0x28, 0x42],
    Roman: [0x1b, 0x28, 0x4a],
    jis0208: [0x1b, 0x24, 0x42],
  }
  let state = 'ASCII'
  return (queue, item) => {
    let codePoint = item
    const switchTo = (next) => {
      if (codePoint !== END) queue.restore(codePoint)
      state = next
      return ESCAPES[next]
    }
    if (codePoint === END) return state === 'ASCII' ? FINISHED : switchTo('ASCII')
    if (state !== 'jis0208' && isShiftOrEscape(codePoint)) return error(0xfffd)
    if (state === 'ASCII' && isAscii(codePoint)) return [codePoint]
    if (state === 'Roman') {
      if (isAscii(codePoint) && codePoint !== 0x5c && codePoint !== 0x7e) return [codePoint]
      if (codePoint === 0x00a5) return [0x5c]
      if (codePoint === 0x203e) return [0x7e]
    }
    if (isAscii(codePoint) && state !== 'ASCII') return switchTo('ASCII')
    if ((codePoint === 0x00a5 || codePoint === 0x203e) && state !== 'Roman') {
      return switchTo('Roman')
    }
    if (codePoint === 0x2212) codePoint = 0xff0d
    if (inRange(codePoint, 0xff61, 0xff9f)) {
      codePoint = indexCodePoint(codePoint - 0xff61, 'iso-2022-jp-katakana')
    }
    const pointer = indexPointer(codePoint, 'jis0208')
    if (pointer === null) return state === 'jis0208' ? switchTo('ASCII') : error(codePoint)
    if (state !== 'jis0208') return switchTo('jis0208')
    return [Math.floor(pointer / 94) + 0x21, (pointer % 94) + 0x21]
  }
}
