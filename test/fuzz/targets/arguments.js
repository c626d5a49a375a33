// The command's arguments. They are only parsed, so no file is read or written.
import { toText, unitsOf } from '../inputs.js'
import { holds } from '../oracles.js'
import { wordsOf } from './tokens.js'

const VALUES = wordsOf(
  'auto detect base64 hex z85 base58 - -- a.txt 0 76 sjis latin1 ascii// utf-16//IGNORE ' +
    'cp850//TRANSLIT,ignore // 437 cp850,cp1252 hr-HR iso-2022-cn __proto__ constructor',
)
const PAIRS = ['-f auto', '-f sjis', '-t 437', '--fallback cp1252', '--among koi8-r', '--locale ru']

export function argumentsTarget({ main }) {
  const flags = [...new Set(main.HELP.match(/(?<=[ [|])--?[a-zA-Z][a-z-]*/g))]
  const jobFlags = flags.filter((flag) => !/^(-[hVl]|--(help|version|list))$/.test(flag))
  // No argument can hold a NUL, so that parts them.
  const words = [...flags, ...jobFlags, ...VALUES, ...PAIRS, ...PAIRS, ...PAIRS]
  const tokens = [...words.map((word) => `${word.replace(' ', '\0')}\0`), '-f', '-t', '--among=']

  async function parse(units) {
    // Node's own parseArgs slows down past some thousands of options, apart or grouped as in -ddd.
    const args = toText(units).replace(/\0$/, '').split('\0', 1000)
    try {
      return await main.parseCommand(
        args.map((one) => (/^-[^-]/.test(one) ? one.slice(0, 30) : one)),
      )
    } catch (error) {
      if (!(error instanceof main.Failure)) throw error
      holds('bad usage exits with 2, and says why', error.exitCode === 2 && error.message, error)
      return {}
    }
  }

  return {
    group: 'arguments',
    name: 'parseCommand',
    tokens: tokens.map(unitsOf),
    isText: true,
    isAsync: true,
    damagedEvery: 12,
    batch: 3000,
    thoroughEvery: 1,
    timings: 10,
    call: parse,
    async check(units) {
      // The library must take whatever the parser has let through, and throws if it does not.
      const { from, fallback, hints, to, format, wrap = 0 } = await parse(units)
      main.createCharsetDecoder({ ...hints, charset: from, fallback })
      if (to) main.createCharsetEncoder(to.charset)
      if (format) main.getFormat(format)
      holds('a width is a whole number', Number.isSafeInteger(wrap) && wrap >= 0, wrap)
    },
  }
}
