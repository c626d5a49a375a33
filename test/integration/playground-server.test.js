import assert from 'node:assert/strict'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { get } from 'node:http'
import { join } from 'node:path'
import { after, before, test } from 'node:test'
import { root } from '../../scripts/lib/project.js'
import { servePlayground } from '../../scripts/playground/server.js'

const COMMAND = join(root, 'scripts/playground/playground.js')

let server, url
before(async () => ({ server, url } = await servePlayground()))
after(() => server.close())

/** Unlike `fetch`, this sends the path as it is written. */
async function statusOf(path) {
  const request = get({ host: '127.0.0.1', port: server.address().port, path, agent: false })
  const [response] = await once(request, 'response')
  return response.resume().statusCode
}

test('it listens on loopback, and its root leads to the page', async () => {
  assert.equal(server.address().address, '127.0.0.1')
  const response = await fetch(new URL('/', url))
  assert.equal(response.url, url)
  assert.match(await response.text(), /<title>Encoding playground/)
})

test('it serves the page and its build, and nothing else', async () => {
  assert.equal(await statusOf('/dist/esm/web/entries/detect.js'), 200)
  for (const path of [
    '/package.json',
    '/docs/api.md',
    '/dist/cli.js',
    '/docs/playground/../../package.json',
    '/docs/playground/%2e%2e/%2e%2e/package.json',
    '/docs/playground/%',
  ]) {
    assert.equal(await statusOf(path), 404, path)
  }
})

test('the command prints its address, on another port if its own is taken', async () => {
  const child = spawn(process.execPath, [COMMAND, '--port', String(server.address().port)])
  try {
    const [printed] = /http:\S+/.exec(await once(child.stdout, 'data'))
    assert.notEqual(printed, url)
    assert.equal((await fetch(printed)).status, 200)
  } finally {
    child.kill()
  }
})

test('the command refuses a port that is no number', () => {
  const { status, stderr } = spawnSync(process.execPath, [COMMAND, '--port', 'x'])
  assert.equal(status, 1)
  assert.match(String(stderr), /The port must be a number/)
})
