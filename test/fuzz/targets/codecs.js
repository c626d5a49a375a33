// A decoder and an encoder for each charset of the catalogue.
import { referenceDecode, referenceEncode } from '../../reference/reference.js'
import { decodeChunks, encodeChunks, EVERY_BYTE } from '../../support/charset-samples.js'
import { cutUp, pick, toBytes, toText, unitsOf } from '../inputs.js'
import { holds, isInvalidData, outcome, same, sameOnEveryPath } from '../oracles.js'
import { bytesOfCharset, WORDS } from './tokens.js'

const STREAM = { stream: true }

const hasReference = ({ name, family }) =>
  /^utf-(8|16[bl]e)$/.test(name) ||
  (family === 'standard' && !['binary', 'us-ascii', 'iso-8859-1'].includes(name))

/** A single-byte charset is one loop over a table, so the others get most of the inputs. */
const isMultiByte = (name) => /^(utf|cesu|gb|big5|euc|shift|iso-2022|cp5022)/.test(name)

function checkBadSequences(library, bytes, options, text, draw) {
  function reported(decode) {
    const sequences = []
    const malformed = (sequence) => {
      sequences.push(sequence)
      return '\ufffd'
    }
    same('malformed changes only the replacement', decode({ ...options, malformed }), text)
    return sequences
  }
  const whole = (settings) => library.decodeText(bytes, settings)
  const chunked = (settings) =>
    decodeChunks(library.createCharsetDecoder(settings), cutUp(bytes, draw))

  const sequences = reported(whole)
  same('chunked equals whole', reported(chunked), sequences)
  let previous = 0
  for (const { offset, length, bytes: own } of sequences) {
    holds('bad sequences are in order', offset >= previous && own.length === length, sequences)
    same('a bad sequence has its own bytes', own, bytes.subarray(offset, offset + length))
    previous = offset + length
  }
  const { value, error } = outcome(
    () => pick(draw, [whole, chunked])({ ...options, fatal: true }),
    isInvalidData,
  )
  same('malformed and fatal agree', error?.offset ?? value, sequences[0]?.offset ?? text)
  return sequences[0]?.offset
}

function decoderTarget(builds, info) {
  const { main } = builds
  const charset = info.name
  const modes = ['keep', 'strip', 'override'].map((bom) => ({
    options: { charset, bom },
    decoder: main.createCharsetDecoder({ charset, bom }),
  }))
  return {
    group: 'decoders',
    name: charset,
    tokens: bytesOfCharset(main, charset),
    batch: isMultiByte(charset) ? 24_000 : 1200,
    call: (units, draw) => main.decodeText(toBytes(units, draw), { charset, malformed: () => '' }),
    check(units, draw, isThorough) {
      const { options, decoder } = pick(draw, modes)
      const bytes = toBytes(units, draw)
      const text = main.decodeText(bytes, options)
      const cut = draw(bytes.length + 1)
      const head = decoder.decode(bytes.subarray(0, cut), STREAM)
      same('chunked equals whole', head + decoder.decode(bytes.subarray(cut)), text)
      if (!isThorough) return

      holds('decoded text is well-formed', text.isWellFormed(), text)
      const errorOffset = checkBadSequences(main, bytes, options, text, draw)
      const mixed = { ...options, fallback: 'windows-1252' }
      const rescued = decodeChunks(main.createCharsetDecoder(mixed), cutUp(bytes, draw))
      same('chunked equals whole', rescued, main.decodeText(bytes, mixed))
      sameOnEveryPath(builds, draw, text, (library) => library.decodeText(bytes, options))
      if (options.bom !== 'keep' || !hasReference(info)) return
      same('the reference agrees', { text, errorOffset }, referenceDecode(charset, bytes))
      const { TextDecoder } = pick(draw, [main, ...builds.others])
      const standard = new TextDecoder(charset, { ignoreBOM: true })
      same('TextDecoder agrees', decodeChunks(standard, cutUp(bytes, draw)), text)
    },
  }
}

/** Characters that a charset's specification writes as another, or reports as U+FFFD. */
const FOLDED = [
  [/^(shift_jis|euc-jp)$/, /[¥‾−]/],
  [/^(iso-2022-jp|cp50220)$/, /[\x0e\x0f\x1b−\uff61-\uff9f]/],
  [/^cp5022[12]$/, /[\x0e\x0f\x1b−]/],
  [/^eucjp-ms$/, /[¥‾−〜‖—¢£¬¦]/],
  [/^gb/, /[\ue78d-\ue796\ue81e-\ue864]/],
  [/^iso-8859-1$/, /[\x80-\x9f]/],
]

function checkRoundTrip({ encodeText, decodeText }, charset, text) {
  const folded = FOLDED.find(([names]) => names.test(charset))?.[1]
  const lacking = new Set()
  const exact = Array.from(text.toWellFormed()).filter((character) => !folded?.test(character))
  const unmappable = (codePoint) => {
    lacking.add(String.fromCodePoint(codePoint))
    return ''
  }
  const bytes = encodeText(exact.join(''), charset, { unmappable })
  // A name that leaves the byte order open is written with a BOM.
  const bom = /^utf-(16|32)$/.test(charset) ? 'strip' : 'keep'
  const decoded = decodeText(bytes, { charset, bom, fatal: true })
  // Big5-HKSCS has two accents only behind certain letters, so a character may be kept and lacking.
  const kept = (characters) => characters.filter((character) => !lacking.has(character)).join('')
  same('what was encoded decodes to the same text', kept(Array.from(decoded)), kept(exact))
}

function checkField(library, charset, options, text, draw) {
  const field = new Uint8Array(draw(2 * text.length + 8)).fill(0xaa)
  const { read, written } = library.createCharsetEncoder(charset, options).encodeInto(text, field)
  const expected = new Uint8Array(field.length).fill(0xaa)
  if (written > 0) expected.set(library.encodeText(text.slice(0, read), charset, options))
  same('encodeInto writes what it read, and nothing else', field, expected)
}

const isUnmappable = (error) =>
  error.name === 'TypeError' && Number.isInteger(error.codePoint) && Number.isInteger(error.index)

function isJoined(whole, head, tail) {
  if (whole.length !== head.length + tail.length) return false
  for (let at = 0; at < whole.length; at++) {
    if (whole[at] !== (at < head.length ? head[at] : tail[at - head.length])) return false
  }
  return true
}

function encoderTarget(builds, info) {
  const { main } = builds
  const charset = info.name
  const modes = ['replace', 'html', 'closest', () => 'x'].map((unmappable) => ({
    options: { unmappable },
    encoder: main.createCharsetEncoder(charset, { unmappable }),
  }))
  const own = main.decodeText(EVERY_BYTE, { charset, bom: 'keep' }).match(/[^]{1,8}/g)
  return {
    group: 'encoders',
    name: charset,
    tokens: [...WORDS, ...own].map(unitsOf),
    isText: true,
    batch: isMultiByte(charset) ? 5000 : 400,
    call: (units, draw) => main.encodeText(toText(units), charset, pick(draw, modes).options),
    check(units, draw, isThorough) {
      const { options, encoder } = pick(draw, modes)
      const text = toText(units)
      const bytes = main.encodeText(text, charset, options)
      const cut = draw(text.length + 1)
      const head = encoder.encode(text.slice(0, cut), STREAM)
      const tail = encoder.encode(text.slice(cut))
      if (!isJoined(bytes, head, tail)) same('chunked equals whole', [...head, ...tail], bytes)
      if (!isThorough) return

      const chunks = encodeChunks(encoder, cutUp(text, draw))
      same('chunked equals whole', Buffer.concat(chunks), bytes)
      sameOnEveryPath(builds, draw, bytes, (library) => library.encodeText(text, charset, options))
      checkRoundTrip(main, charset, text)
      checkField(main, charset, options, text, draw)
      const { value, error } = outcome(() => main.encodeText(text, charset), isUnmappable)
      if (error) {
        const codePoint = text.toWellFormed().codePointAt(error.index)
        // ISO-2022-JP reports the controls that would shift it as U+FFFD.
        const isShift = error.codePoint === 0xfffd && [0x0e, 0x0f, 0x1b].includes(codePoint)
        if (!isShift) same('an error points at its character', error.codePoint, codePoint)
      } else same('a policy changes only what is unmappable', bytes, value)
      if (options.unmappable !== 'html' || !hasReference(info)) return
      const unmappable = error?.codePoint
      const expected = referenceEncode(charset, text)
      same('the reference agrees', bytes, expected.bytes)
      same('the reference agrees', unmappable === undefined, expected.unmappable === undefined)
    },
  }
}

export const codecTargets = (builds) =>
  builds.main
    .listCharsets()
    .flatMap((info) => [decoderTarget(builds, info), encoderTarget(builds, info)])
