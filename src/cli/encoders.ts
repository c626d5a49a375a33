// One encoder for a whole run, so that several files make one text.
import { finished } from 'node:stream/promises'
import type { EncodeTextOptions } from 'web-encoding-polyfill/charsets'
import { createEncoder, labelToName } from 'web-encoding-polyfill/encoding'
import type { Conversion } from './arguments.js'
import { signSpeller } from './signs.js'

type Encode = (text: string, isLast: boolean) => Uint8Array | Promise<Uint8Array>

export interface Encoder {
  /** For an unmappable character, it throws an error whose `index` counts from the first text. */
  encode(text: string): Promise<Uint8Array>
  /** The bytes that it held back, and those that end the text. It may follow an error. */
  end(): Promise<Uint8Array>
  /** How many code units it has taken. */
  readonly length: number
  /** How many characters it has replaced or dropped. */
  readonly lost: number
}

async function openCharsetEncoder(name: string, options: EncodeTextOptions): Promise<Encode> {
  const { createEncodeStream } = await import('web-encoding-polyfill/node-streams')
  const pieces: Uint8Array[] = []
  const stream = createEncodeStream(name, { ...options, bom: false })
    .on('data', (piece: Uint8Array) => pieces.push(piece))
    // The write that fails is given the same error.
    .on('error', () => {})
  const write = (text: string) =>
    new Promise<void>((resolve, reject) => {
      stream.write(text, (error) => (error ? reject(error) : resolve()))
    })
  return async (text, isLast) => {
    await (isLast ? finished(stream.end(text)) : write(text))
    return Buffer.concat(pieces.splice(0))
  }
}

async function openEncode(
  name: string,
  unmappable: 'throw' | 'closest' | (() => string),
): Promise<Encode> {
  if (unmappable === 'closest') {
    const encode = await openCharsetEncoder(name, { unmappable })
    const spellSigns = await signSpeller(name)
    return (text, isLast) => encode(spellSigns(text), isLast)
  }
  if (labelToName(name) !== name) return openCharsetEncoder(name, { unmappable })
  const encoder = createEncoder(name, { unmappable })
  return (text, isLast) => encoder.encode(text, { stream: !isLast })
}

export async function openEncoder({ to, unmappable }: Conversion): Promise<Encoder> {
  const replaceWith = (replacement: string) => () => {
    encoder.lost++
    return replacement
  }
  const policies = {
    stop: 'throw',
    closest: 'closest',
    replace: replaceWith('?'),
    drop: replaceWith(''),
  } as const
  const open = () => openEncode(to.name, policies[unmappable])
  const encode: Encode = await open()
  let lastEncoded = ''
  let hasFailed = false
  const encoder = {
    length: 0,
    lost: 0,
    async encode(text: string) {
      encoder.length += text.length
      try {
        const bytes = await encode(text, false)
        lastEncoded = text || lastEncoded
        return bytes
      } catch (error) {
        hasFailed = true
        throw error
      }
    },
    async end() {
      if (!hasFailed) return encode('', true)
      // An error loses the encoder's state. The last text that was written brings a new one to it.
      const encodeAgain = await open()
      await encodeAgain(lastEncoded, false)
      return encodeAgain('', true)
    },
  }
  return encoder
}
