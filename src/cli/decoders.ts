// A decoder with TextDecoder's manners for every encoding, those beyond the Standard included.
import { labelToName, TextDecoder } from 'web-encoding-polyfill/encoding'

interface Decoder {
  decode(chunk?: Uint8Array, options?: { stream: boolean }): string
}

export type OpenDecoder = (options: { fatal?: boolean; ignoreBOM?: boolean }) => Decoder

/**
 * UTF-32 and the DOS code pages have no state, and characters of one width. So whole characters can
 * be decoded a chunk at a time.
 */
async function fixedWidthDecoders(charset: string): Promise<OpenDecoder> {
  const { decodeText, encodeText } = await import('web-encoding-polyfill/charsets')
  // A space goes in front of each chunk, so that its first bytes never pass for a byte order mark.
  const space = encodeText(' ', charset)
  const width = space.length

  return ({ fatal, ignoreBOM }) => {
    let unfinished = new Uint8Array()
    let done = 0
    return {
      decode(chunk = new Uint8Array(), options) {
        const bytes = Buffer.concat([space, unfinished, chunk])
        const end = bytes.length - (options?.stream ? bytes.length % width : 0)
        try {
          const text = decodeText(bytes.subarray(0, end), { charset, fatal }).slice(1)
          const dropsBOM = done === 0 && !ignoreBOM && text[0] === '\ufeff'
          unfinished = bytes.subarray(end)
          done += end - width
          return dropsBOM ? text.slice(1) : text
        } catch (error) {
          const invalid = error as { offset?: number }
          if (invalid.offset !== undefined) invalid.offset += done - width
          throw error
        }
      },
    }
  }
}

export const decodersOf = async (encoding: string): Promise<OpenDecoder> =>
  labelToName(encoding)
    ? (options) => new TextDecoder(encoding, options)
    : fixedWidthDecoders(encoding)
