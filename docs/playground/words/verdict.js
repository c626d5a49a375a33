// What the result's card says of the reading that is chosen.
import { nameOf, readerOf, titleOf } from '../shared/encodings.js'
import { findCharset } from '../shared/library.js'
import { counted, nameOfReading, number, spacedHex } from './format.js'

/** The web's encodings of these names have more characters than the national standards do. */
const VARIANTS = {
  shift_jis: 'Windows’ variant, code page 932',
  'euc-kr': 'Windows’ variant, code page 949',
}

function subtitleOf(charset) {
  const reader = readerOf(charset)
  if (reader !== charset) return `${titleOf(charset)} · read as ${nameOf(reader)}, as on the web`
  return [titleOf(charset), VARIANTS[charset]].filter(Boolean).join(' · ')
}

function describeDeclaration({ label, reading: { charset } }) {
  if (!label) return 'The text starts with an XML declaration in this encoding.'
  const meaning =
    findCharset(label) === charset ? '' : `, which browsers read as ${nameOf(charset)}`
  return `The text declares “${label}”${meaning}. That is believed, even if the content disagrees.`
}

/** Gives a short verdict, its tone, and a sentence or two of reasons. */
function describeDetection(file) {
  const { charset, source, confident } = file.detection
  if (file.size === 0) return ['No bytes', 'doubt', 'There is nothing to read.']
  if (!charset) {
    const reason =
      'The bytes look like an image, an archive or other data. They are shown as UTF-8, and you can read them in any encoding.'
    return ['Binary data', 'doubt', reason]
  }
  if (source === 'bom') {
    const reason = `The first bytes, ${spacedHex(file.bom)}, are this encoding’s byte order mark.`
    return ['Byte order mark', 'good', reason]
  }
  if (source === 'declaration') return ['Declared', 'good', describeDeclaration(file)]
  if (file.isAscii) {
    const reason = 'Every byte is ASCII, which UTF-8 and most other encodings read alike.'
    return ['Plain ASCII', 'good', reason]
  }
  const guessed = 'This is a guess from the content.'
  return confident
    ? ['Confident', 'good', `${guessed} No other reading comes close.`]
    : ['Not sure', 'doubt', `${guessed} It may be wrong, so look at the text closely.`]
}

function describeChoice({ detection: { charset, source }, label }, reading) {
  if (reading.fallback) {
    return `Bytes that are not valid ${nameOf(reading.charset)} are read as ${nameOf(reading.fallback)}.`
  }
  if (!charset) return 'The bytes do not look like text.'
  if (source === 'bom') return `The file starts with the byte order mark of ${nameOf(charset)}.`
  if (source === 'declaration') return `The text declares “${label ?? nameOf(charset)}”.`
  return `The guess from the content was ${nameOf(charset)}.`
}

export const isSameReading = (a, b) => a.charset === b.charset && a.fallback === b.fallback

/** `file` is what file/identify.js gives. */
export function describeReading(file, reading) {
  const heading = { title: nameOfReading(reading), subtitle: subtitleOf(reading.charset) }
  if (!isSameReading(reading, file.reading)) {
    const reason = describeChoice(file, reading)
    return { ...heading, verdict: 'Your choice', tone: 'chosen', reason }
  }
  const [verdict, tone, reason] = describeDetection(file)
  if (file.size > 0 && file.detection.charset) return { ...heading, verdict, tone, reason }
  return { title: file.size === 0 ? 'Empty' : 'Not text', verdict, tone, reason }
}

/** The first argument is what file/inspect.js gives. */
export function describeFindings({ bad, fallbackCount }, { charset, fallback }) {
  const name = nameOf(readerOf(charset))
  if (bad.count + fallbackCount === 0) return `Every byte is valid ${name}.`
  const sentences = []
  if (fallbackCount > 0) {
    sentences.push(`Read ${counted(fallbackCount, 'sequence')} as ${nameOf(fallback)}.`)
  }
  if (bad.count === 0) sentences.push(`The rest is valid ${name}.`)
  else if (fallback) sentences.push(`Neither encoding has ${counted(bad.count, 'byte')}.`)
  else sentences.push(`${counted(bad.count, 'bad sequence')} in ${name}.`)
  if (bad.count > bad.listed.length) {
    sentences.push(`The list has the first ${number(bad.listed.length)}.`)
  }
  return sentences.join(' ')
}
