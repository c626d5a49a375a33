// Grades the characters of the double-byte encodings by how common they are.
import { TextDecoder } from 'web-encoding-polyfill'
import { EAST_ASIAN } from './languages.js'
import { frequencies, textsOf } from './training-text.js'

/** In the order of GRADE_COSTS in src/detect/content/multi-byte.ts. */
const [BAD, RARE, ORDINARY, COMMON, FREQUENT, COMMONEST] = [0, 1, 2, 3, 4, 5]

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at)
const pairs = (leads, trails) => leads.flatMap((lead) => trails.map((trail) => [lead, trail]))
const LEADS = range(0x81, 0xfe)

/**
 * Each set's sequences in the order of the Standard's pointers, and the range in which its own
 * standard puts the characters of everyday use.
 */
const SETS = {
  japanese: {
    encoding: 'shift_jis',
    sequences: pairs(
      [...range(0x81, 0x9f), ...range(0xe0, 0xfc)],
      [...range(0x40, 0x7e), ...range(0x80, 0xfc)],
    ),
    isEveryday: (lead, trail) => lead * 256 + trail >= 0x889f && lead * 256 + trail <= 0x9872,
  },
  simplified: {
    encoding: 'gbk',
    sequences: pairs(LEADS, [...range(0x40, 0x7e), ...range(0x80, 0xfe)]),
    isEveryday: (lead, trail) => lead >= 0xb0 && lead <= 0xd7 && trail >= 0xa1,
  },
  traditional: {
    encoding: 'big5',
    sequences: pairs(LEADS, [...range(0x40, 0x7e), ...range(0xa1, 0xfe)]),
    isEveryday: (lead, trail) => lead >= 0xa4 && lead * 256 + trail <= 0xc67e,
  },
  korean: {
    encoding: 'euc-kr',
    sequences: pairs(LEADS, range(0x41, 0xfe)),
    isEveryday: (lead, trail) => lead >= 0xb0 && lead <= 0xc8 && trail >= 0xa1,
  },
}

const sharesOf = (language) =>
  frequencies(textsOf(EAST_ASIAN[language]), (text) => text.match(/[^\0-\x7f]/gu) ?? [])

// The training text is mostly lists of words, so it has too few of these.
const PUNCTUATION = /[\u3000、。，：！？（）「」“”…・～]/
const SYMBOLS =
  /[０-９Ａ-Ｚ；．／－＋＝％＆＊＠［］＜＞『』【】《》〈〉‘’—―─━·※★☆●○■□◆◇▲△▼▽◎→←♪①-⑤×℃々ㅋㅎㅠㅜ]/

function gradeOf(character, share, isEveryday, language) {
  if (/[\ufffd\p{Co}]/u.test(character)) return BAD
  if (share > 1 / 160) return COMMONEST
  if (PUNCTUATION.test(character)) return language === 'korean' ? COMMON : FREQUENT
  if (language === 'japanese' && /[ぁ-んァ-ヶ]/.test(character)) return FREQUENT
  if (SYMBOLS.test(character)) return COMMON
  if (!/[\p{Script=Han}\p{Script=Hangul}]/u.test(character)) return RARE
  if (share > 1 / 1200) return FREQUENT
  if (share > 1 / 6500) return COMMON
  return isEveryday ? ORDINARY : RARE
}

export function gradesOf(language) {
  const { encoding, sequences, isEveryday } = SETS[language]
  const decoder = new TextDecoder(encoding)
  const shares = sharesOf(language)
  return sequences.map((sequence) => {
    const character = decoder.decode(Uint8Array.from(sequence))
    return gradeOf(character, shares.get(character) ?? 0, isEveryday(...sequence), language)
  })
}

/** For U+4E00 to U+D7FF, which hold Han and Hangul, 1 where some language uses it commonly. */
export function commonCodePoints() {
  const languages = Object.keys(EAST_ASIAN).map(sharesOf)
  return range(0x4e00, 0xd7ff).map((codePoint) =>
    Number(languages.some((shares) => shares.get(String.fromCharCode(codePoint)) > 1 / 1600)),
  )
}
