// A headless Chromium or Firefox, driven by Puppeteer.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { engines, requireEnginePackage } from './engines.js'

const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
]

const LAUNCH_OPTIONS = {
  chromium: { browser: 'chrome', args: CHROMIUM_FLAGS },
  firefox: { browser: 'firefox' },
}

/** An empty page. Isolation is what gives it SharedArrayBuffer and a precise clock. */
async function serveIsolatedPage() {
  const server = createServer((_, response) => {
    response.writeHead(200, {
      'Content-Type': 'text/html; charset=utf-8',
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    })
    response.end('<!doctype html><title>Empty</title>')
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return server
}

/**
 * Starts "chromium" or "firefox". `openPage()` gives a Puppeteer page at an empty, cross-origin
 * isolated document, and `openPage(url)` one at that address. Always call `close()`.
 */
export async function launchBrowser(name = 'chromium') {
  const { path, absence } = engines[name]
  if (!path) throw new Error(`No ${name}: ${absence}`)
  const browser = await requireEnginePackage('puppeteer-core').launch({
    ...LAUNCH_OPTIONS[name],
    executablePath: path,
    // One evaluation may be a whole benchmark.
    protocolTimeout: 3_600_000,
  })
  const server = await serveIsolatedPage()

  return {
    async openPage(url) {
      const page = await browser.newPage()
      await page.goto(url ?? `http://127.0.0.1:${server.address().port}/`)
      if (!url && !(await page.evaluate('crossOriginIsolated'))) {
        throw new Error(`${name} did not isolate the page`)
      }
      return page
    },
    async close() {
      await browser.close()
      server.close()
    },
  }
}
