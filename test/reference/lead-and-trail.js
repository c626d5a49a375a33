// Big5, EUC-JP, Shift_JIS and EUC-KR, whose decoders all remember one leading byte.
import { big5Pointer, indexCodePoint, indexPointer, shiftJisPointer } from './pointers.js'
import { CONTINUE, END, error, FINISHED, inRange, isAscii } from './process.js'
import { encoderOf } from './single-byte.js'

/** `onFirst` and `onTrailing` return a handler's result, or `{ leading }` to remember a byte. */
function decoderOf(onFirst, onTrailing) {
  let leading = 0x00
  return {
    isIdle: () => leading === 0x00,
    handler(queue, byte) {
      const held = leading
      leading = 0x00
      if (byte === END) return held === 0x00 ? FINISHED : error()
      const result = held === 0x00 ? onFirst(byte) : onTrailing(held, byte, queue)
      if (!result.leading) return result
      leading = result.leading
      return CONTINUE
    },
  }
}

export function codePointOrError(codePoint, byte, queue) {
  if (codePoint !== null) return [codePoint]
  if (isAscii(byte)) queue.restore(byte)
  return error()
}

const asciiOrLeading = (byte) =>
  isAscii(byte) ? [byte] : inRange(byte, 0x81, 0xfe) ? { leading: byte } : error()

// https://encoding.spec.whatwg.org/#big5-decoder
export const big5Decoder = () =>
  decoderOf(asciiOrLeading, (leading, byte, queue) => {
    let pointer = null
    const offset = byte < 0x7f ? 0x40 : 0x62
    if (inRange(byte, 0x40, 0x7e) || inRange(byte, 0xa1, 0xfe)) {
      pointer = (leading - 0x81) * 157 + (byte - offset)
    }
    if (pointer === 1133) return [0x00ca, 0x0304]
    if (pointer === 1135) return [0x00ca, 0x030c]
    if (pointer === 1164) return [0x00ea, 0x0304]
    if (pointer === 1166) return [0x00ea, 0x030c]
    return codePointOrError(indexCodePoint(pointer, 'big5'), byte, queue)
  })

// https://encoding.spec.whatwg.org/#big5-encoder
export const big5Encoder = () =>
  encoderOf((codePoint) => {
    const pointer = big5Pointer(codePoint)
    if (pointer === null) return error(codePoint)
    const trailing = pointer % 157
    return [Math.floor(pointer / 157) + 0x81, trailing + (trailing < 0x3f ? 0x40 : 0x62)]
  })

// https://encoding.spec.whatwg.org/#euc-jp-decoder
export function eucJpDecoder() {
  let jis0212 = false
  return decoderOf(
    (byte) => {
      if (isAscii(byte)) return [byte]
      return byte === 0x8e || byte === 0x8f || inRange(byte, 0xa1, 0xfe)
        ? { leading: byte }
        : error()
    },
    (leading, byte, queue) => {
      if (leading === 0x8e && inRange(byte, 0xa1, 0xdf)) return [0xff61 - 0xa1 + byte]
      if (leading === 0x8f && inRange(byte, 0xa1, 0xfe)) {
        jis0212 = true
        return { leading: byte }
      }
      let codePoint = null
      if (inRange(leading, 0xa1, 0xfe) && inRange(byte, 0xa1, 0xfe)) {
        codePoint = indexCodePoint(
          (leading - 0xa1) * 94 + byte - 0xa1,
          jis0212 ? 'jis0212' : 'jis0208',
        )
      }
      jis0212 = false
      return codePointOrError(codePoint, byte, queue)
    },
  )
}

// https://encoding.spec.whatwg.org/#euc-jp-encoder
export const eucJpEncoder = () =>
  encoderOf((codePoint) => {
    if (codePoint === 0x00a5) return [0x5c]
    if (codePoint === 0x203e) return [0x7e]
    if (inRange(codePoint, 0xff61, 0xff9f)) return [0x8e, codePoint - 0xff61 + 0xa1]
    const pointer = indexPointer(codePoint === 0x2212 ? 0xff0d : codePoint, 'jis0208')
    if (pointer === null) return error(codePoint)
    return [Math.floor(pointer / 94) + 0xa1, (pointer % 94) + 0xa1]
  })

// https://encoding.spec.whatwg.org/#shift_jis-decoder
export const shiftJisDecoder = () =>
  decoderOf(
    (byte) => {
      if (isAscii(byte) || byte === 0x80) return [byte]
      if (inRange(byte, 0xa1, 0xdf)) return [0xff61 - 0xa1 + byte]
      return inRange(byte, 0x81, 0x9f) || inRange(byte, 0xe0, 0xfc) ? { leading: byte } : error()
    },
    (leading, byte, queue) => {
      let pointer = null
      const offset = byte < 0x7f ? 0x40 : 0x41
      const leadingOffset = leading < 0xa0 ? 0x81 : 0xc1
      if (inRange(byte, 0x40, 0x7e) || inRange(byte, 0x80, 0xfc)) {
        pointer = (leading - leadingOffset) * 188 + byte - offset
      }
      if (inRange(pointer, 8836, 10715)) return [0xe000 - 8836 + pointer]
      return codePointOrError(indexCodePoint(pointer, 'jis0208'), byte, queue)
    },
  )

// https://encoding.spec.whatwg.org/#shift_jis-encoder
export const shiftJisEncoder = () =>
  encoderOf((codePoint) => {
    if (codePoint === 0x0080) return [codePoint]
    if (codePoint === 0x00a5) return [0x5c]
    if (codePoint === 0x203e) return [0x7e]
    if (inRange(codePoint, 0xff61, 0xff9f)) return [codePoint - 0xff61 + 0xa1]
    const pointer = shiftJisPointer(codePoint === 0x2212 ? 0xff0d : codePoint)
    if (pointer === null) return error(codePoint)
    const leading = Math.floor(pointer / 188)
    const trailing = pointer % 188
    return [leading + (leading < 0x1f ? 0x81 : 0xc1), trailing + (trailing < 0x3f ? 0x40 : 0x41)]
  })

// https://encoding.spec.whatwg.org/#euc-kr-decoder
export const eucKrDecoder = () =>
  decoderOf(asciiOrLeading, (leading, byte, queue) => {
    const pointer = inRange(byte, 0x41, 0xfe) ? (leading - 0x81) * 190 + (byte - 0x41) : null
    return codePointOrError(indexCodePoint(pointer, 'euc-kr'), byte, queue)
  })

// https://encoding.spec.whatwg.org/#euc-kr-encoder
export const eucKrEncoder = () =>
  encoderOf((codePoint) => {
    const pointer = indexPointer(codePoint, 'euc-kr')
    if (pointer === null) return error(codePoint)
    return [Math.floor(pointer / 190) + 0x81, (pointer % 190) + 0x41]
  })
