import { CONTINUE, END, error, FINISHED, inRange, isAscii } from './process.js'

// https://encoding.spec.whatwg.org/#utf-8-decoder
export function utf8Decoder() {
  let [codePoint, seen, needed, lower, upper] = [0, 0, 0, 0x80, 0xbf]
  return {
    isIdle: () => needed === 0,
    handler(queue, byte) {
      if (byte === END && needed !== 0) {
        needed = 0
        return error()
      }
      if (byte === END) return FINISHED
      if (needed === 0) {
        if (isAscii(byte)) return [byte]
        if (inRange(byte, 0xc2, 0xdf)) {
          needed = 1
          codePoint = byte & 0x1f
        } else if (inRange(byte, 0xe0, 0xef)) {
          if (byte === 0xe0) lower = 0xa0
          if (byte === 0xed) upper = 0x9f
          needed = 2
          codePoint = byte & 0xf
        } else if (inRange(byte, 0xf0, 0xf4)) {
          if (byte === 0xf0) lower = 0x90
          if (byte === 0xf4) upper = 0x8f
          needed = 3
          codePoint = byte & 0x7
        } else return error()
        return CONTINUE
      }
      const isInBounds = inRange(byte, lower, upper)
      lower = 0x80
      upper = 0xbf
      if (!isInBounds) {
        codePoint = needed = seen = 0
        queue.restore(byte)
        return error()
      }
      codePoint = (codePoint << 6) | (byte & 0x3f)
      seen += 1
      if (seen !== needed) return CONTINUE
      const result = [codePoint]
      codePoint = needed = seen = 0
      return result
    },
  }
}

// https://encoding.spec.whatwg.org/#utf-8-encoder
export const utf8Encoder = () => (_, codePoint) => {
  if (codePoint === END) return FINISHED
  if (isAscii(codePoint)) return [codePoint]
  const [count, offset] =
    codePoint <= 0x7ff ? [1, 0xc0] : codePoint <= 0xffff ? [2, 0xe0] : [3, 0xf0]
  const bytes = [(codePoint >> (6 * count)) + offset]
  for (let left = count; left > 0; left--) {
    bytes.push(0x80 | ((codePoint >> (6 * (left - 1))) & 0x3f))
  }
  return bytes
}

const bytesOf = (unit, isBigEndian) =>
  isBigEndian ? [unit >> 8, unit & 0xff] : [unit & 0xff, unit >> 8]

// https://encoding.spec.whatwg.org/#shared-utf-16-decoder
export function utf16Decoder(isBigEndian) {
  let leadingByte = null
  let leadingSurrogate = null
  const isIdle = () => leadingByte === null && leadingSurrogate === null
  return {
    isIdle,
    handler(queue, byte) {
      if (byte === END && !isIdle()) {
        leadingByte = leadingSurrogate = null
        return error()
      }
      if (byte === END) return FINISHED
      if (leadingByte === null) {
        leadingByte = byte
        return CONTINUE
      }
      const codeUnit = isBigEndian ? (leadingByte << 8) + byte : (byte << 8) + leadingByte
      leadingByte = null
      if (leadingSurrogate !== null) {
        const leading = leadingSurrogate
        leadingSurrogate = null
        if (inRange(codeUnit, 0xdc00, 0xdfff)) {
          return [0x10000 + ((leading - 0xd800) << 10) + (codeUnit - 0xdc00)]
        }
        queue.restore(...bytesOf(codeUnit, isBigEndian))
        return error()
      }
      if (inRange(codeUnit, 0xd800, 0xdbff)) {
        leadingSurrogate = codeUnit
        return CONTINUE
      }
      return inRange(codeUnit, 0xdc00, 0xdfff) ? error() : [codeUnit]
    },
  }
}

// Not in the Standard: this is Unicode's definition of UTF-16.
export const utf16Encoder = (isBigEndian) => (_, codePoint) => {
  if (codePoint === END) return FINISHED
  if (codePoint < 0x10000) return bytesOf(codePoint, isBigEndian)
  const rest = codePoint - 0x10000
  return [
    ...bytesOf(0xd800 + (rest >> 10), isBigEndian),
    ...bytesOf(0xdc00 + (rest % 1024), isBigEndian),
  ]
}
