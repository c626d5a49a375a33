// Usage: node scripts/playground/screenshot.js, after `npm run build`
// Writes the picture of the playground that the README shows.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { launchBrowser } from '../lib/browser.js'
import { root } from '../lib/project.js'
import { servePlayground } from './server.js'

const { server, url } = await servePlayground()
const browser = await launchBrowser()
try {
  const page = await browser.openPage(url)
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }])
  await page.setViewport({ width: 1200, height: 800 })
  const result = await page.waitForSelector('#result[data-state=ready]')
  // The picture ships in the package, so it stops after the first other reading.
  const { x, y, width } = await result.boundingBox()
  const last = await (await page.$('#readings > :nth-child(2)')).boundingBox()
  const clip = { x, y, width, height: Math.round(last.y + last.height - y) }
  // Chromium compresses for speed. Text on flat colour packs best with no row filter.
  const picture = PNG.sync.read(Buffer.from(await page.screenshot({ clip })))
  const packed = PNG.sync.write(picture, { colorType: 2, filterType: 0, deflateStrategy: 0 })
  writeFileSync(join(root, 'docs/playground/screenshot.png'), packed)
} finally {
  await browser.close()
  server.close()
}
