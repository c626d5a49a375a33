import { nativeDecoder } from './native-decoder.js'

/** A BOM, an emoji, then sequences that are overlong, a surrogate, too high and cut short. */
export const UTF8_SAMPLE = [
  239, 187, 191, 240, 159, 152, 128, 240, 128, 128, 237, 160, 244, 144, 240, 144, 128, 65, 226, 130,
]

export const UTF8_SAMPLE_TEXT =
  '\ufeff\ud83d\ude00\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffdA\ufffd'

export const nativeUtf8 = /* @__PURE__ */ nativeDecoder('utf-8', UTF8_SAMPLE, UTF8_SAMPLE_TEXT)
