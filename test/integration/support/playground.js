// Drives the playground in a browser as a person would.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { launchBrowser } from '../../../scripts/lib/browser.js'
import { temporaryFolder } from '../../support/project.js'

/** Gives a function from an action to the `{ name, bytes }` of the download that it causes. */
async function watchDownloads(page, folder) {
  const downloads = await page.browser().target().createCDPSession()
  await downloads.send('Browser.setDownloadBehavior', {
    behavior: 'allowAndName',
    downloadPath: folder,
    eventsEnabled: true,
  })
  return async (action) => {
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
  }
}

/** Puppeteer cannot follow Firefox's downloads, so this takes the blob from the link instead. */
const watchLinks = (page) => async (action) => {
  await page.evaluate(() => {
    let blob
    const { createObjectURL } = URL
    URL.createObjectURL = (given) => {
      blob = given
      URL.createObjectURL = createObjectURL
      return createObjectURL(given)
    }
    window.offered = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = async function () {
        resolve({ name: this.download, bytes: [...new Uint8Array(await blob.arrayBuffer())] })
      }
    })
  })
  await action()
  const { name, bytes } = await page.evaluate(() => window.offered)
  return { name, bytes: new Uint8Array(bytes) }
}

export async function startDriver(engine) {
  const browser = await launchBrowser(engine)
  const folder = temporaryFolder()
  const page = await browser.openPage()
  page.setDefaultTimeout(60_000)

  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))

  const download = await (engine === 'chromium' ? watchDownloads(page, folder) : watchLinks(page))

  const ready = () => page.waitForSelector('#result[data-state=ready]')
  const texts = (selector) => page.$$eval(selector, (all) => all.map((one) => one.textContent))

  function writeFile(name, bytes) {
    writeFileSync(join(folder, name), bytes)
    return join(folder, name)
  }
  const choosePath = async (path) => (await page.$('#file')).uploadFile(path)

  async function pick(selector, query) {
    await page.click(selector)
    await page.keyboard.type(query)
    await page.keyboard.press('Enter')
  }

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
    pick,
    async readAs(encoding) {
      await pick('#read-as', encoding)
      await ready()
    },
    async click(selector) {
      await page.click(selector)
      await ready()
    },
    isShown: (selector) => page.$eval(selector, (node) => node.checkVisibility()),
    download,
    close: () => browser.close(),
  }
}
