import type { Codec } from '../encodings/contract.js'
import { register } from '../encodings/registry.js'
import { requireEncoding } from './labels.js'

const loadChinese = () =>
  import('../encodings/gb18030.js').then(({ gb18030, gbk }) => [gb18030, gbk])

const LOADERS: Record<string, (() => Promise<Codec[]>) | undefined> = {
  big5: () => import('../encodings/big5.js').then(({ big5 }) => [big5]),
  'euc-jp': () => import('../encodings/euc-jp.js').then(({ eucJp }) => [eucJp]),
  'euc-kr': () => import('../encodings/euc-kr.js').then(({ eucKr }) => [eucKr]),
  gb18030: loadChinese,
  gbk: loadChinese,
  'iso-2022-jp': () => import('../encodings/iso-2022-jp.js').then(({ iso2022Jp }) => [iso2022Jp]),
  shift_jis: () => import('../encodings/shift-jis.js').then(({ shiftJis }) => [shiftJis]),
}

/**
 * Makes a label's encoding usable from `encoding-lite`, importing its tables if it has any.
 * An unknown label rejects with a RangeError.
 *
 * @example
 * const { TextDecoder } = await import('web-encoding-polyfill/encoding-lite')
 * await loadEncoding('sjis')
 * new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0)) // => 'あ'
 */
export async function loadEncoding(label: string): Promise<void> {
  const load = LOADERS[requireEncoding(label).id]
  if (load) register(...(await load()))
}
