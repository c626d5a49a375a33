// A partial copy would not show whether the patterns suit the whole of upstream's folder.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { NOT_RUN } from '../../wpt/exclusions.js'

const isExcluded = (name) => NOT_RUN.some(({ files }) => files.test(`encoding/${name}`))

test('each kind of upstream test that needs a browser is excluded', () => {
  const names = [
    'big5-encoder.html',
    'bom-handling.html',
    'idlharness-shadowrealm.window.js',
    'legacy-mb-japanese/euc-jp/eucjp-decode.html',
    'legacy-mb-japanese/iso-2022-jp/iso2022jp-encode-form-errors-stateful.html',
    'legacy-mb-japanese/shift_jis/sjis-decode-errors.html',
    'legacy-mb-korean/euc-kr/euckr-decode-ks_c_5601-1987.html',
    'legacy-mb-korean/euc-kr/euckr-encode-href.html',
    'legacy-mb-schinese/gb18030/gb18030-encoder.html',
    'legacy-mb-tchinese/big5/big5-enc-ascii.html',
    'replacement-encodings.any.js',
    'single-byte-decoder.window.js?XMLHttpRequest',
    'single-byte-decoder.window.js?document',
    'streams/realms.window.js',
    'unsupported-encodings.any.js',
    'unsupported-labels.window.js',
  ]
  for (const name of names) assert.ok(isExcluded(name), name)
})

test('tests of the API and pages of vectors are not excluded', () => {
  const names = [
    'api-replacement-encodings.any.js',
    'idlharness.any.js',
    'legacy-mb-schinese/gbk/gbk-decoder.any.js',
    'legacy-mb-tchinese/big5/resources/big5_chars.html',
    'legacy-mb-tchinese/big5/big5_errors.html',
    'sharedarraybuffer.https.html',
    'single-byte-decoder.window.js?TextDecoder',
    'streams/decode-utf8.any.js',
  ]
  for (const name of names) assert.ok(!isExcluded(name), name)
})
