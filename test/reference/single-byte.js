import { indexCodePoint, indexPointer } from './pointers.js'
import { END, error, FINISHED, inRange, isAscii } from './process.js'

const decoderOf = (decodeHighByte) => ({
  isIdle: () => true,
  handler: (_, byte) => (byte === END ? FINISHED : isAscii(byte) ? [byte] : decodeHighByte(byte)),
})

/** The two steps that every encoder but ISO-2022-JP's starts with. */
export const encoderOf = (encodeNonAscii) => (_, codePoint) =>
  codePoint === END ? FINISHED : isAscii(codePoint) ? [codePoint] : encodeNonAscii(codePoint)

// https://encoding.spec.whatwg.org/#single-byte-decoder
export const singleByteDecoder = (index) =>
  decoderOf((byte) => {
    const codePoint = indexCodePoint(byte - 0x80, index)
    return codePoint === null ? error() : [codePoint]
  })

// https://encoding.spec.whatwg.org/#single-byte-encoder
export const singleByteEncoder = (index) =>
  encoderOf((codePoint) => {
    const pointer = indexPointer(codePoint, index)
    return pointer === null ? error(codePoint) : [pointer + 0x80]
  })

// https://encoding.spec.whatwg.org/#x-user-defined
export const userDefinedDecoder = () => decoderOf((byte) => [0xf780 + byte - 0x80])

export const userDefinedEncoder = () =>
  encoderOf((codePoint) =>
    inRange(codePoint, 0xf780, 0xf7ff) ? [codePoint - 0xf780 + 0x80] : error(codePoint),
  )
