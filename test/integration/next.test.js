// A Next.js edge route, whose sandbox defines Node's globals as functions that throw.
import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { createApp, linkTool } from './support/app.js'
import { toolPath } from './support/tools.js'

const SIZE = 12_000_000

const app = createApp()
for (const tool of ['next', 'react', 'react-dom']) linkTool(app, tool)

app.write({
  'no-telemetry.js': "process.env.NEXT_TELEMETRY_DISABLED = '1'",
  // Otherwise a build may ask the network whether Next.js needs an upgrade.
  'next.config.js': 'module.exports = { experimental: { agentUpgrade: false } }',
  'app/route.js': `
    import 'web-encoding-polyfill/polyfill'
    import { toBase64Async } from 'web-encoding-polyfill/streams'

    export const runtime = 'edge'

    export async function GET() {
      let setImmediateThrows = false
      try { globalThis['set' + 'Immediate'](() => {}) } catch { setImmediateThrows = 'setImmediate' in globalThis }
      const base64 = await toBase64Async(new Uint8Array(${SIZE}).map((_, at) => at % 251))
      const decoded = new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))
      return Response.json({ setImmediateThrows, decoded, base64 })
    }`,
  // Serves the built app for one request, and saves the answer.
  'request.js': `
    const { createServer } = require('node:http')
    const { writeFileSync } = require('node:fs')
    const server = createServer().listen(0, '127.0.0.1', async () => {
      const { port } = server.address()
      const app = require('next')({ hostname: '127.0.0.1', port })
      await app.prepare()
      server.on('request', app.getRequestHandler())
      const response = await fetch('http://127.0.0.1:' + port)
      writeFileSync('answer.json', await response.text())
      process.exit(response.ok ? 0 : 1)
    })`,
})

const digest = (text) => createHash('sha256').update(text).digest('hex')

test('an edge route decodes, and gives toBase64Async of 12 MB', () => {
  // Turbopack refuses links that lead out of the project.
  app.run(
    process.execPath,
    '--require=./no-telemetry.js',
    toolPath('next/dist/bin/next'),
    'build',
    '--webpack',
  )
  app.run(process.execPath, '--require=./no-telemetry.js', 'request.js')
  const { base64, ...rest } = JSON.parse(readFileSync(join(app.folder, 'answer.json'), 'utf8'))
  assert.deepEqual(rest, { setImmediateThrows: true, decoded: 'あ' })
  const bytes = Buffer.alloc(SIZE).map((_, at) => at % 251)
  assert.equal(digest(base64), digest(bytes.toString('base64')))
})
