import { assertString } from '../bytes/shared/arguments.js'
import { type Literals, percentEncode } from '../bytes/shared/percent-encode.js'
import { wholeTextCall } from '../encodings/driver/encode.js'
import { unsupportedLabelError } from '../encodings/driver/errors.js'
import { outputEncoding } from '../encodings/indexes/labels.js'
import { globalObject } from '../support/global-object.js'
import { assertFitsInString } from '../support/string-limit.js'
import { requireEncoder } from './find-encoder.js'
import { requireEncoding } from './labels.js'

// A URL parser uses the same few percent-encode sets again and again, so their tables are cached.
const MOST_SETS = 64
const literalsBySet = /* @__PURE__ */ new Map<string, [plain: Literals, withPlus: Literals]>()

function createLiterals(set: string): [Literals, Literals] {
  const literals = new Uint8Array(256).map((_, byte) => (byte >= 0x20 && byte <= 0x7e ? byte : 0))
  for (let at = 0, previous = 0x1f; at < set.length; at++) {
    const unit = set.charCodeAt(at)
    if (unit <= previous || unit > 0x7e) {
      throw new TypeError('The percent-encode set must be increasing characters from 0x20 to 0x7E')
    }
    literals[unit] = 0
    previous = unit
  }
  return [literals, literals.slice().fill(0x2b, 0x20, 0x21)]
}

function literalsOf(set: string, spaceAsPlus: boolean): Literals {
  let literals = literalsBySet.get(set)
  if (!literals) {
    if (literalsBySet.size >= MOST_SETS) literalsBySet.clear()
    literalsBySet.set(set, (literals = createLiterals(set)))
  }
  return literals[spaceAsPlus ? 1 : 0]
}

/**
 * The URL Standard's "percent-encode after encoding". `percentEncodeSet` lists, in increasing order,
 * the characters to encode besides the C0 control set. UTF-16 and `replacement` are a RangeError.
 *
 * @example
 * percentEncodeAfterEncoding('latin1', 'é あ', ' ', true) // => '%E9+%26%2312354%3B'
 */
export function percentEncodeAfterEncoding(
  encoding: string,
  input: string,
  percentEncodeSet: string,
  spaceAsPlus: boolean = false,
): string {
  const found = requireEncoding(encoding)
  if (outputEncoding(found) !== found) throw unsupportedLabelError(globalObject, String(encoding))
  assertString(input, 'input')
  assertString(percentEncodeSet, 'percent-encode set')
  const literals = literalsOf(percentEncodeSet, spaceAsPlus)

  // https://url.spec.whatwg.org/#string-percent-encode-after-encoding
  // An unmappable character becomes "%26%23N%3B" whatever the set is, so that text is spliced in
  // after percent-encoding. Until then an "&" marks its place, which also makes ISO-2022-JP leave
  // its two-byte mode.
  const references: { codePoint: number; at: number }[] = []
  const replace = (codePoint: number, at: number) => {
    references.push({ codePoint, at })
    return '&'
  }
  const bytes = requireEncoder(found.id)(input, wholeTextCall(found.name, replace))

  const pieces: string[] = []
  let start = 0
  for (const { codePoint, at } of references) {
    const ampersand = bytes.indexOf(0x26, at)
    pieces.push(percentEncode(bytes, start, ampersand, literals), `%26%23${codePoint}%3B`)
    start = ampersand + 1
  }
  const last = percentEncode(bytes, start, bytes.length, literals)
  if (pieces.length === 0) return last
  assertFitsInString(pieces.reduce((length, piece) => length + piece.length, last.length))
  return pieces.join('') + last
}
