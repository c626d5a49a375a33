import { encodeText } from 'web-encoding-polyfill/charsets'
import { testRecorded } from './record.js'

/** Blocks that newer versions of Unicode leave as they are. */
const RANGES = [
  [0x20, 0x6ff],
  [0x1e00, 0x22ff],
  [0x3000, 0x30ff],
  [0xfb00, 0xfb4f],
  [0xfeff, 0xffef],
]

const characters = RANGES.flatMap(([first, last]) =>
  Array.from({ length: last - first + 1 }, (_, at) => String.fromCharCode(first + at)),
)

const CHARSETS = 'us-ascii latin1 ibm437 ibm864 ibm866 windows-1250 windows-1256 windows-1258'
  .concat(' shift_jis euc-kr big5')
  .split(' ')

testRecorded('the closest match of each character', () =>
  CHARSETS.flatMap((charset) =>
    characters.map((character) => encodeText(character, charset, { unmappable: 'closest' }).join()),
  ),
)
