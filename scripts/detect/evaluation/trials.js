// Puts each input to the detectors. A guess is right if it gives the true text.
import { decodeText, detectCharset } from 'web-encoding-polyfill/charsets'

/** Undefined for a name that no charset has. */
export function read(bytes, charset) {
  try {
    return decodeText(bytes, { charset, bom: 'keep' })
  } catch (error) {
    if (error.code === 'ERR_ENCODING_NOT_SUPPORTED') return undefined
    throw error
  }
}

function isRight({ bytes, charset }, guess) {
  if (!guess || !charset) return !guess && !charset
  return guess === charset || read(bytes, guess) === read(bytes, charset)
}

/** Names of jschardet's for supersets that this package lacks. */
const OTHER_NAMES = [
  [/^iso.?2022.?jp/i, 'iso-2022-jp'],
  [/^euc.?jis/i, 'euc-jp'],
  [/^shift.?jis/i, 'shift_jis'],
]

const ownName = (name) => OTHER_NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? name

export async function loadPeers() {
  const { default: jschardet } = await import('jschardet')
  const { default: chardet } = await import('chardet')
  return {
    jschardet: (bytes) => ownName(jschardet.detect(Buffer.from(bytes)).encoding),
    chardet: (bytes) => ownName(chardet.detect(bytes)),
  }
}

export function runTrial(input, peers, withLocale) {
  const {
    charset: guess,
    confident,
    alternatives,
  } = detectCharset(input.bytes, {
    // This type keeps an example of a declaration, in the text of a page, from counting as one.
    contentType: 'text/plain',
    locale: withLocale && input.charset ? input.language : undefined,
  })
  const right = isRight(input, guess)
  return {
    ...input,
    guess,
    confident,
    right,
    inFirstFive: right || alternatives.slice(0, 4).some((other) => isRight(input, other)),
    rightPeers: Object.keys(peers).filter((name) => isRight(input, peers[name](input.bytes))),
  }
}
