import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as metro from '../../../scripts/lib/metro.js'
import { expoFolder, node24 } from './expo.js'
import { toolsFolder } from './tools.js'

export const bundleWithMetro = (app, entry, settings) =>
  metro.bundleWithMetro(app, entry, { tools: toolsFolder, ...settings })

/** The same with the Metro that Expo brings, which needs a process of its own on Node 24. */
export function bundleWithNewestMetro(app, entry, settings) {
  const args = [{ folder: app.folder }, entry, { ...settings, tools: expoFolder }]
  const script = `
    import { writeFileSync } from 'node:fs'
    import { bundleWithMetro } from ${JSON.stringify(import.meta.url)}
    writeFileSync('metro.out', JSON.stringify(await bundleWithMetro(...${JSON.stringify(args)})))`
  app.write({ 'run-metro.mjs': script })
  app.run(node24, 'run-metro.mjs')
  return JSON.parse(readFileSync(join(app.folder, 'metro.out'), 'utf8'))
}

/** The folders of the package's dist/ that `files` come from, such as "cjs/react-native". */
export function buildsAmong(files) {
  // The large tables are data that every build shares.
  const code = files.filter((file) => !file.includes('/dist/cjs/web/tables/'))
  const folders = code.flatMap((file) => /polyfill\/dist\/(\w+\/[\w-]+)\//.exec(file)?.[1] ?? [])
  return [...new Set(folders)].toSorted()
}
