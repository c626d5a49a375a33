// Each library behind one face. A missing member means that it does not do that job.
import * as exodus from '@exodus/bytes/encoding.js'
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js'
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js'
import { Buffer } from 'buffer'
import iconv from 'iconv-lite'
import textEncoding from 'text-encoding'
import * as ours from 'web-encoding-polyfill'

const STREAM = { stream: true }

function standard({ TextDecoder, TextEncoder }) {
  const encoder = TextEncoder && new TextEncoder()
  return {
    decode(label, bytes) {
      const decoder = new TextDecoder(label)
      return () => decoder.decode(bytes)
    },
    decodeFatally(label, bytes) {
      const decoder = new TextDecoder(label, { fatal: true })
      return () => decoder.decode(bytes)
    },
    decodeAfresh(label, bytes) {
      void new TextDecoder(label)
      return () => new TextDecoder(label).decode(bytes)
    },
    decodeChunks(label, chunks) {
      const decoder = new TextDecoder(label)
      return () => {
        let text = ''
        for (let at = 0; at < chunks.length; at++) text += decoder.decode(chunks[at], STREAM)
        return text + decoder.decode()
      }
    },
    encode: encoder && ((text) => () => encoder.encode(text)),
    encodeInto: encoder?.encodeInto && ((text, window) => () => encoder.encodeInto(text, window)),
  }
}

export const asBuffer = (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)

const iconvLite = {
  decode(label, bytes) {
    const buffer = asBuffer(bytes)
    iconv.getCodec(label)
    return () => iconv.decode(buffer, label)
  },
  decodeAfresh: (label, bytes) => iconvLite.decode(label, bytes),
  decodeChunks(label, chunks) {
    const buffers = chunks.map(asBuffer)
    iconv.getCodec(label)
    return () => {
      const decoder = iconv.getDecoder(label)
      let text = ''
      for (let at = 0; at < buffers.length; at++) text += decoder.write(buffers[at])
      return text + (decoder.end() ?? '')
    }
  },
  // No `encode`: its short results are views of a shared pool, which TextEncoder's may not be.
  encodeLegacy(label, text) {
    iconv.getCodec(label)
    return () => iconv.encode(text, label)
  },
}

export const textLibraries = {
  ours: {
    ...standard(ours),
    encodeLegacy(label, text) {
      const encoder = ours.createEncoder(label)
      return () => encoder.encode(text)
    },
  },
  '@exodus/bytes': {
    ...standard(exodus),
    encodeLegacy(label, text) {
      const create = label.startsWith('windows') ? createSinglebyteEncoder : createMultibyteEncoder
      const encode = create(label)
      return () => encode(text)
    },
  },
  'iconv-lite': iconvLite,
  'text-encoding': standard(textEncoding),
  engine: standard(globalThis),
}

/** Each library's action for a job; undefined where it lacks the job or the encoding. */
export function contendersFor(job, ...args) {
  const actions = {}
  for (const [name, library] of Object.entries(textLibraries)) {
    try {
      actions[name] = library[job]?.(...args)
    } catch {
      actions[name] = undefined
    }
  }
  return actions
}
