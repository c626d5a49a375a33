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
  const { y, height } = await result.boundingBox()
  await page.setViewport({ width: 1200, height: Math.round(y + height) + 30 })
  // On a layer of its own, text is smoothed in grey and not in colour, which makes a smaller file.
  await page.$eval('body', (body) => (body.style.willChange = 'transform'))
  await page.screenshot({ path: join(root, 'docs/playground/screenshot.png') })
} finally {
  await browser.close()
  server.close()
}
