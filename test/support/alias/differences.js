// Every way in which a call may part from @exodus/bytes. Each key is the first cell of a row in
// docs/migrating.md. `explains` recognises a step of that kind, and `example` is a call that must make one.
import { runInNewContext } from 'node:vm'
import { pipe } from './calls.js'

const isForeign = (value) =>
  value?.[Symbol.toStringTag] === 'Uint8Array' && !(value instanceof Uint8Array)

const PADDED_READER = /^fromBase(32|64)/
const bothThrow = ({ ours, peer }) => ours.error && peer.error && ours.isAsync === peer.isAsync
const onlyWeThrow = ({ ours, peer }) => ours.error && !peer.error

/** A difference that lets through, in the functions that `names` matches, what the peer refuses. Here the call goes on, and may meet another fault. */
const accepted = (names, isOfKind, ...example) => ({
  explains: (step) =>
    step.peer.error === 'TypeError' && names.test(step.name) && isOfKind(...step.args),
  example,
})

const hasUnknownKey = (options) =>
  Object.keys(options ?? {}).some((key) => key !== 'format' && key !== 'padding')

export const DIFFERENCES = {
  'An error that is a plain `Error` there': {
    explains: (step) => bothThrow(step) && step.peer.error === 'Error',
    example: ['fromBase58checkSync', '11111'],
  },
  '`toBech32` and `toBech32m` over the limit': {
    explains: (step) =>
      bothThrow(step) && step.name.startsWith('toBech32') && step.ours.error === 'RangeError',
    example: ['toBech32', 'a', new Uint8Array(90)],
  },
  'Bad text together with a bad format or WIF version': {
    explains: ({ name, args: [, second], ...step }) =>
      bothThrow(step) &&
      (name.startsWith('fromWif')
        ? second !== undefined && !(typeof second === 'number' && second === (second & 0xff))
        : PADDED_READER.test(name) && typeof second === 'string'),
    example: ['fromWifStringSync', '0', 300],
  },
  '`toBase64` with `padding: null`': {
    explains: ({ name, args, ours, peer }) =>
      name === 'toBase64' &&
      args[1]?.padding === null &&
      ours.value?.replace(/=/g, '') === peer.value,
    example: ['toBase64', Uint8Array.of(1), { padding: null }],
  },
  '`getPrefix` where the prefix is not visible ASCII, or no checksum fits behind it': {
    explains: ({ name, args: [text], ...step }) =>
      onlyWeThrow(step) && name === 'getPrefix' && !/^[!-~]+1[^1]{6,}$/.test(text),
    example: ['getPrefix', 'abcdef1q'],
  },
  'base58 of more than 32 KiB': {
    explains: (step) =>
      onlyWeThrow(step) && /Base58/.test(step.name) && step.args[0]?.length > 0x8000,
    example: ['toBase58', new Uint8Array(0x8001)],
  },
  "`utf8fromString('', format)`, loose or not": {
    explains: ({ name, args, peer }) =>
      name.startsWith('utf8fromString') && args[0] === '' && peer.value?.type === 'Uint8Array',
    example: ['utf8fromString', '', 'arraybuffer'],
  },
  '`makeBase58check` with a hash that is no function': {
    explains: (step) =>
      onlyWeThrow(step) &&
      step.name === 'makeBase58check' &&
      [step.args[0], step.args[1] || Function].some((hash) => typeof hash !== 'function'),
    example: ['makeBase58check', 'sha256'],
  },
  '`fromBigInt` with a string or a function as its options': {
    explains: (step) =>
      onlyWeThrow(step) &&
      step.name === 'fromBigInt' &&
      /string|function/.test(typeof step.args[1]),
    example: ['fromBigInt', 1n, 'uint8'],
  },
  'A symbol written to `TextEncoderStream`': {
    explains: (step) =>
      onlyWeThrow(step) &&
      step.name.startsWith('TextEncoderStream') &&
      step.args.some((chunk) => typeof chunk === 'symbol'),
    example: ['TextEncoderStream', Symbol('chunk')],
    perform: (create, ...chunks) => pipe(create(), chunks),
  },

  'A Uint8Array from another realm': accepted(
    /./,
    (...args) => [...args, args[0]?.privateKey].some(isForeign),
    'toHex',
    runInNewContext('Uint8Array.of(1)'),
  ),
  'A DataView, or no format': accepted(
    /^typed/,
    (view, format) => view instanceof DataView || format === undefined,
    ...['typedView', Uint8Array.of(1)],
  ),
  '`null` as the options': accepted(
    /Base(32|64)|byteEncoder$|^TextDecoder/,
    (_, options) => options === null,
    ...['toBase64', Uint8Array.of(1), null],
  ),
  'A function as the options': accepted(
    /^TextDecoder/,
    (_, options) => typeof options === 'function',
    ...['TextDecoder', 'utf-8', () => {}],
  ),
  'An unknown option, or `padding: null`': accepted(
    PADDED_READER,
    (_, options) =>
      typeof options === 'object' && (hasUnknownKey(options) || options?.padding === null),
    ...['fromBase64', 'AA', { lenient: true }],
  ),
  "A format's name, or `''`, in place of the options": accepted(
    PADDED_READER,
    (_, options) => ['uint8', 'buffer', 'arraybuffer', ''].includes(options),
    ...['fromBase32', 'AA', 'buffer'],
  ),
  'A bech32 reader as the callback of `map`': {
    explains: ({ name, args, peer }) =>
      peer.error && /^(fromBech32|getPrefix)/.test(name) && Array.isArray(args[2]),
    example: ['fromBech32', 'a12uel5l', 0, []],
  },
  'A `spaceAsPlus` that is no boolean': accepted(
    /^percentEncode/,
    (...args) => !/boolean|undefined/.test(typeof args[3]),
    ...['percentEncodeAfterEncoding', 'utf-8', ' ', '', 1],
  ),
}
