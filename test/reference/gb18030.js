import { codePointOrError } from './lead-and-trail.js'
import { indexCodePoint, indexPointer, rangesCodePoint, rangesPointer } from './pointers.js'
import { CONTINUE, END, error, FINISHED, inRange, isAscii } from './process.js'
import { encoderOf } from './single-byte.js'

// https://encoding.spec.whatwg.org/#gb18030-decoder
export function gb18030Decoder() {
  let [first, second, third] = [0x00, 0x00, 0x00]
  const isIdle = () => first === 0x00 && second === 0x00 && third === 0x00
  return {
    isIdle,
    handler(queue, byte) {
      if (byte === END && isIdle()) return FINISHED
      if (byte === END) {
        first = second = third = 0x00
        return error()
      }
      if (third !== 0x00) {
        if (!inRange(byte, 0x30, 0x39)) {
          queue.restore(second, third, byte)
          first = second = third = 0x00
          return error()
        }
        const codePoint = rangesCodePoint(
          (first - 0x81) * (10 * 126 * 10) +
            (second - 0x30) * (10 * 126) +
            (third - 0x81) * 10 +
            byte -
            0x30,
        )
        first = second = third = 0x00
        return codePoint === null ? error() : [codePoint]
      }
      if (second !== 0x00) {
        if (inRange(byte, 0x81, 0xfe)) {
          third = byte
          return CONTINUE
        }
        queue.restore(second, byte)
        first = second = 0x00
        return error()
      }
      if (first !== 0x00) {
        if (inRange(byte, 0x30, 0x39)) {
          second = byte
          return CONTINUE
        }
        const leading = first
        first = 0x00
        let pointer = null
        const offset = byte < 0x7f ? 0x40 : 0x41
        if (inRange(byte, 0x40, 0x7e) || inRange(byte, 0x80, 0xfe)) {
          pointer = (leading - 0x81) * 190 + (byte - offset)
        }
        return codePointOrError(indexCodePoint(pointer, 'gb18030'), byte, queue)
      }
      if (isAscii(byte)) return [byte]
      if (byte === 0x80) return [0x20ac]
      if (!inRange(byte, 0x81, 0xfe)) return error()
      first = byte
      return CONTINUE
    },
  }
}

const ASYMMETRIC = new Map([
  ...[0xd9, 0xda, 0xdb, 0xdc, 0xdd, 0xde, 0xdf, 0xec, 0xed, 0xf3].map((byte, at) => [
    0xe78d + at,
    [0xa6, byte],
  ]),
  [0xe81e, [0xfe, 0x59]],
  [0xe826, [0xfe, 0x61]],
  [0xe82b, [0xfe, 0x66]],
  [0xe82c, [0xfe, 0x67]],
  [0xe832, [0xfe, 0x6d]],
  [0xe843, [0xfe, 0x7e]],
  [0xe854, [0xfe, 0x90]],
  [0xe864, [0xfe, 0xa0]],
])

export function fourBytesOf(pointer) {
  let rest = pointer
  const byte1 = Math.floor(rest / (10 * 126 * 10))
  rest %= 10 * 126 * 10
  const byte2 = Math.floor(rest / (10 * 126))
  rest %= 10 * 126
  return [byte1 + 0x81, byte2 + 0x30, Math.floor(rest / 10) + 0x81, (rest % 10) + 0x30]
}

// https://encoding.spec.whatwg.org/#gb18030-encoder
export const gb18030Encoder = (isGbk) =>
  encoderOf((codePoint) => {
    if (codePoint === 0xe5e5) return error(codePoint)
    if (isGbk && codePoint === 0x20ac) return [0x80]
    if (ASYMMETRIC.has(codePoint)) return ASYMMETRIC.get(codePoint)
    const pointer = indexPointer(codePoint, 'gb18030')
    if (pointer !== null) {
      const trailing = pointer % 190
      return [Math.floor(pointer / 190) + 0x81, trailing + (trailing < 0x3f ? 0x40 : 0x41)]
    }
    return isGbk ? error(codePoint) : fourBytesOf(rangesPointer(codePoint))
  })
