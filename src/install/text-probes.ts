// Each probe looks for a bug that some engine or polyfill has shipped.
import type { TextDecoderStreamConstructor } from '../api/text-decoder-stream.js'
import type { TextDecoderConstructor } from '../api/text-decoder.js'
import type { TextEncoderStreamConstructor } from '../api/text-encoder-stream.js'
import type { TextEncoderConstructor } from '../api/text-encoder.js'
import type { Realm } from '../support/realm.js'
import { encodesAwkwardText } from '../support/surrogates.js'
import { isTransformStream, tryTransformStream } from '../support/web-streams.js'
import { errorFrom, type Probes } from './probes.js'

/**
 * For each encoding, bytes in hex and the text that they must decode to. The samples avoid making
 * an engine load its large tables, unless the known bug is in those tables.
 */
const SAMPLES: Record<string, readonly [string, string]> = {
  'utf-8': ['efbbbff09f9880f08080eda0f09080', '\ud83d\ude00' + '\ufffd'.repeat(6)],
  'windows-1252': ['808192e9', '\u20ac\x81\u2019\xe9'],
  'utf-16le': ['fffe00d83dd800de00dc41', '\ufffd\ud83d\ude00\ufffd\ufffd'],
  'utf-16be': ['feffd8000041', '\ufffdA'],
  ibm866: ['1a7f80', '\x1a\x7f\u0410'],
  'koi8-u': ['ae', '\u045e'],
  'windows-874': ['db', '\ufffd'],
  'windows-1253': ['aa', '\ufffd'],
  'windows-1255': ['ca', '\u05ba'],
  'iso-8859-16': ['aa', '\u0218'],
  'x-user-defined': ['80', '\uf780'],
  shift_jis: ['b1807ff0408122', '\uff71\x80\x7f\ue000\ufffd"'],
  'euc-jp': ['8eb180a141', '\uff71\ufffd\ufffdA'],
  'iso-2022-jp': ['1b2849311b284a5c', '\uff71\xa5'],
  gbk: ['8130813080', '\x80\u20ac'],
  gb18030: ['a6d99439fc36', '\ufe10\ud83d\ude00'],
  big5: ['835c8745a440', '\ufffd\\\ud85c\ude67\u4e00'],
  'euc-kr': ['8141b0a180', '\uac02\uac00\ufffd'],
}

const bytesOf = (realm: Realm, hex: string): Uint8Array =>
  realm.Uint8Array.from(hex.match(/../g)!, (pair) => parseInt(pair, 16))

export function decoderProbes(realm: Realm): Probes<TextDecoderConstructor> {
  const probes: Probes<TextDecoderConstructor> = {
    'buffer sources'(Decoder) {
      const bytes = bytesOf(realm, '4142')
      const inputs = [bytes.subarray(1), new DataView(bytes.buffer, 1), bytes.buffer, undefined]
      return inputs.map((input) => new Decoder().decode(input)).join() === 'B,B,AB,'
    },
    fatal(Decoder) {
      const decoder = new Decoder('utf-8', { fatal: true })
      return (
        decoder.fatal &&
        errorFrom(() => decoder.decode(bytesOf(realm, 'ff'))) instanceof realm.TypeError
      )
    },
    stream(Decoder) {
      const decoder = new Decoder()
      const chunks = ['ef', 'bbbfe282', 'ac', 'efbbbfe2'].map((hex) => bytesOf(realm, hex))
      const texts = chunks.map((chunk) => decoder.decode(chunk, { stream: true }))
      return texts.concat(decoder.decode()).join() === ',,\u20ac,\ufeff,\ufffd'
    },
    ignoreBOM: (Decoder) =>
      new Decoder('utf-8', { ignoreBOM: true }).decode(bytesOf(realm, 'efbbbf')) === '\ufeff',
  }
  Object.keys(SAMPLES).forEach((label) => {
    const { 0: hex, 1: text } = SAMPLES[label]
    probes[label] = (Decoder) => new Decoder(label).decode(bytesOf(realm, hex)) === text
  })
  probes.labels = (Decoder) =>
    [undefined, ' ASCII', 'latin1'].map((label) => new Decoder(label).encoding).join() ===
      'utf-8,windows-1252,windows-1252' && errorFrom(() => new Decoder('replacement')) !== undefined
  return probes
}

export const encoderProbes = (realm: Realm): Probes<TextEncoderConstructor> => ({
  encode(Encoder) {
    const encoder = new Encoder()
    const seen = [encoder.encoding, encoder.encode(0 as never), encoder.encode()]
    return seen.join(' ') === 'utf-8 48 ' && encodesAwkwardText((text) => encoder.encode(text), 32)
  },
  realm: (Encoder) =>
    ['', 'a'.repeat(256)].every((text) => new Encoder().encode(text) instanceof realm.Uint8Array),
  encodeInto(Encoder) {
    const into = (room: number) => {
      const window = new realm.Uint8Array(room)
      const { read, written } = new Encoder().encodeInto('\ud83d\ude00', window)
      return [read, written, window].join()
    }
    // Node 26 takes another path for long text, which leaves out the last character that would fit.
    const { read } = new Encoder().encodeInto('\u044f'.repeat(40), new realm.Uint8Array(64))
    return into(3) === '0,0,0,0,0' && into(4) === '2,4,240,159,152,128' && read === 32
  },
})

/** Whether `pipeThrough` in this realm would take the stream. */
function isOfRealm(realm: Realm, stream: { readable: object; writable: object }): boolean {
  const sample = tryTransformStream<typeof stream>(realm)
  return sample ? stream.readable instanceof sample.readable.constructor : isTransformStream(stream)
}

// Installing is synchronous and a stream's output is not, so the probes below check only
// construction and attributes.

export const decoderStreamProbes = (realm: Realm): Probes<TextDecoderStreamConstructor> => ({
  // Streams are slow to construct, so this tries only the labels that are most often missing.
  labels: (Stream) =>
    ['x-user-defined', 'shift_jis'].every((id) => {
      const { encoding, fatal } = new Stream(id, { fatal: true })
      return encoding === id && fatal
    }),
  realm: (Stream) => isOfRealm(realm, new Stream()),
})

export const encoderStreamProbes = (realm: Realm): Probes<TextEncoderStreamConstructor> => ({
  encoding: (Stream) => new Stream().encoding === 'utf-8',
  realm: (Stream) => isOfRealm(realm, new Stream()),
})
