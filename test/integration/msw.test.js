// msw 2 under Jest with jsdom. It needs fetch and Streams too, which are not ours to supply.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { jestMswConfig } from './snippets.js'
import { createApp } from './support/app.js'
import { jestRunner } from './support/jest.js'
import { toolPath } from './support/tools.js'

const app = createApp('msw', 'jest-fixed-jsdom')
const runJest = jestRunner(app, 30)

app.write({
  // The part of @babel/preset-env that matters here.
  'babel.config.json': JSON.stringify({
    plugins: [toolPath('@babel/plugin-transform-modules-commonjs')],
  }),
  'mock.test.js': `
    const { http, HttpResponse } = require('msw')
    const { setupServer } = require('msw/node')

    // A request that msw fails to catch ends here, and nowhere else.
    const fallback = require('node:http').createServer((_, response) => response.end('Not mocked'))
    const server = setupServer(http.get('*/price', () => new HttpResponse(Uint8Array.of(0x80, 0x35))))
    let url
    beforeAll(async () => {
      await new Promise((resolve) => fallback.listen(0, '127.0.0.1', resolve))
      url = 'http://127.0.0.1:' + fallback.address().port + '/price'
      server.listen({ onUnhandledRequest: 'error' })
    })
    afterAll(() => {
      server.close()
      fallback.close()
    })

    test('decodes a mocked response', async () => {
      const bytes = await (await fetch(url)).arrayBuffer()
      expect(new TextDecoder('windows-1252').decode(bytes)).toBe('€5')
    })

    test('pipes one', async () => {
      const { body } = await fetch(url)
      const reader = body.pipeThrough(new TextDecoderStream('windows-1252')).getReader()
      expect((await reader.read()).value).toBe('€5')
    })

    test("encodes to the test's own Uint8Array", () => {
      expect(new TextEncoder().encode('a')).toBeInstanceOf(Uint8Array)
    })`,
})

test('the documented set-up runs msw', () => {
  assert.deepEqual(runJest(jestMswConfig, 'mock.test'), { passed: 3, failures: [] })
})

test('fetch comes from the environment, not from us', () => {
  const { failures } = runJest(jestMswConfig.replace('jest-fixed-jsdom', 'jsdom'), 'mock.test')
  assert.match(failures.join(), /(Request|Response) is not defined/)
})

test("without us, the environment's encoder gives another realm's arrays", () => {
  const { failures } = runJest(jestMswConfig.replace(/setupFiles.*/, ''), 'mock.test')
  assert.match(failures.join(), /encodes to the test's own Uint8Array/)
})
