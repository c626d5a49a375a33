import { atob, btoa } from '../api/html-base64.js'
import { prototypeMethods, staticMethods } from '../api/uint8array-methods.js'
import { globalObject } from '../support/global-object.js'
import { errorFrom, failedProbe, type Probes } from './probes.js'
import { applyChanges, planChange } from './target.js'

type Method = (this: unknown, ...args: unknown[]) => unknown

const refuses = (name: string, action: () => unknown): boolean =>
  (errorFrom(action) as Error).name === name

/** Calls a `setFrom…` method on three bytes, and describes its result and what it wrote. */
function describeWrite(method: Method, text: string): string {
  const bytes = new Uint8Array(3)
  const { read, written } = method.call(bytes, text) as { read: number; written: number }
  return [read, written, bytes].join(' ')
}

const PROBES: Record<string, Probes<Method>> = {
  atob: {
    // Early Hermes refuses unpadded input.
    forgiving: (decode) =>
      ['YQ', ' Y\nR== ', '/w=='].map((text) => decode(text)).join() === 'a,a,\xff',
    strict: (decode) =>
      ['YQ=', 'Y', 'YQ\v', '-_8='].every((text) =>
        refuses('InvalidCharacterError', () => decode(text)),
      ),
  },
  btoa: {
    bytes: (encode) => encode('\xfb\xff') === '+/8=' && encode(null) === 'bnVsbA==',
    strict: (encode) => refuses('InvalidCharacterError', () => encode('\u0100')),
  },
  fromBase64: {
    alphabet: (decode) => String(decode('-_ 8', { alphabet: 'base64url' })) === '251,255',
    lastChunkHandling: (decode) =>
      refuses('SyntaxError', () => decode('YR==', { lastChunkHandling: 'strict' })) &&
      refuses('SyntaxError', () => decode('Y')) &&
      String(decode('YWJjYQ=', { lastChunkHandling: 'stop-before-partial' })) === '97,98,99',
  },
  fromHex: {
    strict: (decode) =>
      String(decode('fBFf')) === '251,255' &&
      ['123', '1g', '\xff0'].every((text) => refuses('SyntaxError', () => decode(text))),
  },
  toBase64: {
    options: (encode) =>
      encode.call(Uint8Array.of(251, 255)) === '+/8=' &&
      encode.call(Uint8Array.of(251, 255), { alphabet: 'base64url', omitPadding: true }) === '-_8',
  },
  toHex: { bytes: (encode) => encode.call(Uint8Array.of(251, 1)) === 'fb01' },
  setFromBase64: { 'partial writes': (set) => describeWrite(set, 'YWJjYQ==') === '4 3 97,98,99' },
  setFromHex: { 'partial writes': (set) => describeWrite(set, '61626364') === '6 3 97,98,99' },
}

const planFunctions = (owner: object, functions: object) =>
  Object.entries(functions).map(([name, ours]) =>
    planChange(
      owner,
      name,
      (present: Method) => failedProbe(PROBES[name], present),
      () => ours,
    ),
  )

/** Adds `atob`, `btoa` and the six Uint8Array methods, where they are missing or wrong. */
export function installBase64Functions(): void {
  applyChanges([
    ...planFunctions(globalObject, { atob, btoa }),
    ...planFunctions(Uint8Array, staticMethods),
    ...planFunctions(Uint8Array.prototype, prototypeMethods),
  ])
}
