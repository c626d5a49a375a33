// Drives the playground in Chromium as a person would.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { launchBrowser } from '../../../scripts/lib/browser.js'
import { temporaryFolder } from '../../support/project.js'

export async function startDriver() {
  const browser = await launchBrowser()
  const folder = temporaryFolder()
  const page = await browser.openPage()
  page.setDefaultTimeout(120_000)

  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))

  const downloads = await page.browser().target().createCDPSession()
  await downloads.send('Browser.setDownloadBehavior', {
    behavior: 'allowAndName',
    downloadPath: folder,
    eventsEnabled: true,
  })

  const ready = () => page.waitForSelector('#result[data-state=ready]')
  const texts = (selector) => page.$$eval(selector, (all) => all.map((one) => one.textContent))

  function writeFile(name, bytes) {
    writeFileSync(join(folder, name), bytes)
    return join(folder, name)
  }
  const choosePath = async (path) => (await page.$('#file')).uploadFile(path)

  return {
    page,
    ready,
    texts,
    writeFile,
    choosePath,
    text: async (selector) => (await texts(selector))[0],
    rows: (selector) =>
      page.$$eval(`${selector} tr`, (rows) =>
        rows.map((row) => Array.from(row.cells, (cell) => cell.textContent)),
      ),
    async visit(url) {
      problems.length = 0
      await page.setViewport({ width: 1200, height: 900 })
      await page.goto(url)
      await ready()
    },
    assertNoProblems: () => assert.deepEqual(problems, []),
    async choose(bytes, name = 'input.txt') {
      await choosePath(writeFile(name, bytes))
      await ready()
    },
    async readAs(encoding) {
      await page.select('#read-as', encoding)
      await ready()
    },
    /** The `{ name, bytes }` of the download that `action` causes. */
    async download(action) {
      const finished = new Promise((resolve) => {
        let name
        downloads.on('Browser.downloadWillBegin', (event) => (name = event.suggestedFilename))
        downloads.on('Browser.downloadProgress', ({ state, guid }) => {
          if (state !== 'inProgress') resolve({ name, guid })
        })
      })
      await action()
      const { name, guid } = await finished
      downloads.removeAllListeners()
      return { name, bytes: new Uint8Array(readFileSync(join(folder, guid))) }
    },
    close: () => browser.close(),
  }
}
