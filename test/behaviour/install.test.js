import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as ours from 'web-encoding-polyfill'
import { install } from 'web-encoding-polyfill/install'
import { hex } from '../support/bytes.js'
import { BROKEN_DECODERS, BROKEN_ENCODERS } from '../support/broken-classes.js'
import { pipe } from '../support/streams.js'

const NAMES = ['TextDecoder', 'TextEncoder', 'TextDecoderStream', 'TextEncoderStream']
const statuses = (report) => NAMES.map((name) => report[name].status).join()

function assertPlatformProperty(target, name) {
  const { value, ...attributes } = Object.getOwnPropertyDescriptor(target, name)
  assert.equal(typeof value, 'function')
  assert.deepEqual(attributes, { writable: true, enumerable: false, configurable: true })
}

test('missing classes are added, as the platform defines its own, and only once', async () => {
  const target = {}
  assert.equal(statuses(install(target)), 'added,added,added,added')
  for (const name of NAMES) assertPlatformProperty(target, name)
  assert.equal(new target.TextDecoder('sjis').decode(hex('82 A0')), 'あ')
  assert.deepEqual(await pipe([hex('82 A0')], new target.TextDecoderStream('sjis')), ['あ'])
  const { TextDecoder } = target
  assert.equal(statuses(install(target)), 'kept,kept,kept,kept')
  assert.equal(target.TextDecoder, TextDecoder)
})

test('right classes are kept, each on its own merits, unless forced', () => {
  const right = () => Object.fromEntries(NAMES.map((name) => [name, class extends ours[name] {}]))
  assert.equal(statuses(install(right())), 'kept,kept,kept,kept')
  assert.equal(statuses(install({ TextEncoder: right().TextEncoder })), 'added,kept,added,added')
  const report = install(right(), { force: true })
  assert.deepEqual(report.TextEncoder, { status: 'replaced', failedProbe: 'forced' })
})

for (const [what, [failedProbe, TextDecoder]] of Object.entries(BROKEN_DECODERS)) {
  test(`a decoder that ${what} is replaced`, () => {
    const target = { TextDecoder }
    assert.deepEqual(install(target).TextDecoder, { status: 'replaced', failedProbe })
    assertPlatformProperty(target, 'TextDecoder')
    assert.equal(new target.TextDecoder('ascii').decode(hex('80 E9')), '€é')
  })
}

for (const [what, [failedProbe, TextEncoder]] of Object.entries(BROKEN_ENCODERS)) {
  test(`an encoder that ${what} is replaced`, () => {
    assert.deepEqual(install({ TextEncoder }).TextEncoder, { status: 'replaced', failedProbe })
  })
}

test('a stream class goes with its faulty sibling', () => {
  const [, TextDecoder] = BROKEN_DECODERS['reads windows-1252 as Latin-1']
  const report = install({
    TextDecoder,
    TextDecoderStream: class extends ours.TextDecoderStream {},
  })
  assert.equal(report.TextDecoderStream.failedProbe, 'TextDecoder: windows-1252')
})

test('a getter becomes a plain value, whether it throws or is right', () => {
  const Right = class extends ours.TextEncoder {}
  const target = {
    get TextDecoder() {
      throw new Error('torn down')
    },
    get TextEncoder() {
      return Right
    },
  }
  const report = install(target)
  assert.deepEqual(report.TextDecoder, { status: 'replaced', failedProbe: 'getter' })
  assert.equal(target.TextEncoder, Right)
  for (const name of NAMES) assertPlatformProperty(target, name)
})

test('a target that cannot be changed gets a clear error, and no half of the change', () => {
  assert.throws(() => install(Object.freeze({})), /Cannot install TextDecoder.*not extensible/)
  const locked = Object.defineProperty({}, 'TextEncoder', { value: 'nonsense' })
  assert.throws(() => install(locked), /Cannot install TextEncoder.*read-only/)
  assert.equal('TextDecoder' in locked, false)
  assert.throws(() => install(null), /must be an object/)
})

test('a property that is writable but not configurable, as var makes, is replaced', () => {
  const target = Object.defineProperty({}, 'TextDecoder', { value: null, writable: true })
  install(target)
  assert.equal(new target.TextDecoder().encoding, 'utf-8')
})
