// Stand-ins for the partial globals that users meet, each with the probe that should catch it.
import { isomorphicDecode, TextDecoder, TextEncoder } from 'web-encoding-polyfill'

const knowingOnly = (pattern) =>
  class extends TextDecoder {
    constructor(label, options) {
      super(label, options)
      if (!pattern.test(this.encoding)) throw new RangeError(`Unknown encoding: ${label}`)
    }
  }

const decodingWith = (decode) =>
  class extends TextDecoder {
    decode(input, options) {
      return decode(input, options, (...args) => super.decode(...args), this.encoding)
    }
  }

export const BROKEN_DECODERS = {
  'knows only UTF-8': ['windows-1252', knowingOnly(/^utf-8$/)],
  'lacks CJK': ['shift_jis', knowingOnly(/^(?!shift|euc|gb|big5|iso-2022)/)],
  'reads windows-1252 as Latin-1': [
    'windows-1252',
    decodingWith((input, options, decode, id) =>
      id === 'windows-1252' ? isomorphicDecode(input) : decode(input, options),
    ),
  ],
  'ignores stream': ['stream', decodingWith((input, _, decode) => decode(input))],
  "ignores a view's offset": [
    'buffer sources',
    decodingWith((input, options, decode) => decode(input?.buffer ?? input, options)),
  ],
  'refuses fatal': [
    'fatal',
    class extends TextDecoder {
      constructor(label, options) {
        if (options?.fatal) throw new Error('fatal is not supported')
        super(label, options)
      }
    },
  ],
}

export const BROKEN_ENCODERS = {
  'lacks encodeInto': [
    'encodeInto',
    class extends TextEncoder {
      encodeInto = undefined
    },
  ],
  'stops short in long text, as Node 26 does': [
    'encodeInto',
    class extends TextEncoder {
      encodeInto(text, destination) {
        return super.encodeInto(text, text.length > 32 ? destination.subarray(0, -1) : destination)
      }
    },
  ],
  'returns plain arrays': [
    'realm',
    class extends TextEncoder {
      encode(text) {
        return Array.from(super.encode(text))
      }
    },
  ],
}
