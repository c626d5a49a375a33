// The one pipeline for decoding. The one-shot calls and the streams all come here.
import type { BufferSource } from '../../api/decoder-common.js'
import { toBufferSource, toDictionary } from '../../api/web-idl/conversions.js'
import { globalObject } from '../../support/global-object.js'
import { decodeNext, startDecoding } from './chunks.js'
import type { CharsetDetection, InputDecoder, PrepareDetecting } from './input-decoder.js'
import { chooseCharset, openNamedDecoder } from './named.js'
import { type DecodeSettings, toDecodeSettings } from './settings.js'

export interface CharsetDecoder {
  /** Decodes the next bytes. Without `stream` it ends the input, and the next call starts afresh. */
  decode(input?: BufferSource, options?: { stream?: boolean | undefined } | null): string
  /** The canonical name of the charset that it reads, or null while it is still detecting. */
  readonly charset: string | null
  /** How that charset was chosen, as `detectCharset` tells it. Null until the choice is final. */
  readonly detection: CharsetDetection | null
}

/** The options, checked before any input is read. */
export interface DecodePlan {
  readonly settings: DecodeSettings
  readonly openDetecting: ((settings: DecodeSettings) => InputDecoder) | undefined
}

export function planDecoding(
  options: unknown,
  prepareDetecting?: PrepareDetecting,
  ownType?: string,
): DecodePlan {
  const openDetecting = prepareDetecting?.(options, ownType)
  const settings = toDecodeSettings(options)
  if (settings.charset || openDetecting) return { settings, openDetecting }
  throw new TypeError(
    "charsets-lite cannot detect: give a charset, or import from 'web-encoding-polyfill/charsets'",
  )
}

const openInput = ({ settings, openDetecting }: DecodePlan): InputDecoder =>
  settings.charset ? openNamedDecoder(settings.charset, settings) : openDetecting!(settings)

/** With a named charset, a whole input needs none of the state that chunks do. */
export function decodeWhole(plan: DecodePlan, bytes: Uint8Array): string {
  const { settings } = plan
  if (!settings.charset) return openInput(plan).decode(bytes, true)
  const charset = chooseCharset(bytes, settings.charset, settings.bom)
  return decodeNext(startDecoding(charset, settings), settings, bytes, true)
}

export function createDecoder(plan: DecodePlan): CharsetDecoder {
  let input = openInput(plan)
  let hasEnded = false
  return {
    decode(source, options) {
      const bytes =
        source === undefined ? new Uint8Array() : toBufferSource(globalObject, source, 'input')
      const isLast = !toDictionary(globalObject, options)?.stream
      // The input that ended is kept until now, so that its charset can still be read.
      if (hasEnded) input = openInput(plan)
      hasEnded = isLast
      return input.decode(bytes, isLast)
    },
    get charset() {
      return input.charsetName()
    },
    get detection() {
      return input.detection()
    },
  }
}
