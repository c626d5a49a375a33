// Hardened JavaScript, where harden() freezes everything that its argument leads to.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createApp, linkTool } from './support/app.js'

const app = createApp()
linkTool(app, 'ses')

app.write({
  'main.js': `
    require('ses')
    if (process.argv[2] === 'bare') {
      for (const name of ['TextDecoder', 'TextEncoder', 'TextDecoderStream', 'TextEncoderStream']) delete globalThis[name]
    }
    lockdown()
    require('web-encoding-polyfill/polyfill')
    const { createEncoder } = require('web-encoding-polyfill')

    const text = 'a日本'.repeat(10000)
    const labels = ['utf-8', 'shift_jis', 'gb18030', 'iso-2022-jp']
    const encoders = labels.map((label) => createEncoder(label))
    const decoders = labels.map((label) => new TextDecoder(label))
    const roundTrips = () => decoders.map((decoder, at) => {
      const bytes = encoders[at].encode(text)
      return decoder.decode(bytes.subarray(0, 2), { stream: true }) + decoder.decode(bytes.subarray(2)) === text
    })

    const before = roundTrips()
    const encoder = new TextEncoder()
    harden([TextDecoder, TextEncoder, TextDecoderStream, TextEncoderStream])
    harden([decoders, encoders, encoder, new TextDecoderStream(), new TextEncoderStream()])

    console.log(JSON.stringify({
      areHardened: [TextDecoder.prototype, decoders[0]].every(Object.isFrozen),
      isGlobalExtensible: Object.isExtensible(globalThis),
      before,
      after: roundTrips(),
      firstUse: new TextDecoder('big5').decode(Uint8Array.of(0xa4, 0x40)) + encoder.encode('é'),
    }))`,
})

for (const platform of ['node', 'browser', 'react-native']) {
  for (const [globals, where] of [
    ['react-native', 'over'],
    ['bare', 'without'],
  ]) {
    test(`the ${platform} build, ${where} Node's classes, works hardened and spares the global object`, () => {
      const output = app.run(process.execPath, `--conditions=${platform}`, 'main.js', globals)
      assert.deepEqual(JSON.parse(output), {
        areHardened: true,
        isGlobalExtensible: true,
        before: [true, true, true, true],
        after: [true, true, true, true],
        firstUse: '一195,169',
      })
    })
  }
}
