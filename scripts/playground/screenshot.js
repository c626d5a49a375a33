// Usage: node scripts/playground/screenshot.js, after `npm run build`
// Writes the picture of the playground that the README shows.
import { join } from 'node:path'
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
  await page.screenshot({ clip, path: join(root, 'docs/playground/screenshot.webp'), quality: 75 })
} finally {
  await browser.close()
  server.close()
}
