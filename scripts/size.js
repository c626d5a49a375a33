// `npm run size`: what each import adds to a bundle, minified and gzipped. Fails over budget.
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { fail, manifest, root } from './lib/project.js'

const CLASSES = 'TextDecoder, TextEncoder, TextDecoderStream, TextEncoderStream'
const BROWSER_NAMES = `${CLASSES}, labelToName, normalizeEncoding, getBOMEncoding, legacyHookDecode`
const TEN_NAMES = `${BROWSER_NAMES}, isomorphicDecode, isomorphicEncode`

const PLATFORMS = {
  browser: { platform: 'browser' },
  'React Native': {
    platform: 'neutral',
    conditions: ['react-native'],
    mainFields: ['react-native', 'browser', 'main'],
  },
}

const from = (names, entry) => (name) => `export { ${names} } from '${name}/${entry}.js'`

const ROWS = [
  { title: 'encoding', budget: 80, source: from(TEN_NAMES, 'encoding') },
  { title: 'encoding-lite', budget: 8, source: from(TEN_NAMES, 'encoding-lite') },
  {
    title: 'lite and encodings/shift_jis',
    budget: 22,
    source: (name) =>
      `${from(TEN_NAMES, 'encoding-lite')(name)}\nimport '${name}/encodings/shift_jis'`,
    peerSource: from(TEN_NAMES, 'encoding'),
  },
  { title: 'TextEncoder from lite', budget: 2, source: from('TextEncoder', 'encoding-lite') },
  {
    title: 'encoding-browser',
    budget: 1,
    source: from(BROWSER_NAMES, 'encoding-browser'),
    only: 'browser',
  },
  {
    title: 'hex',
    budget: 1.5,
    source: (name) => `export * from '${name}/hex.js'`,
    only: 'browser',
  },
  {
    title: 'base64',
    budget: 3,
    source: (name) => `export * from '${name}/base64.js'`,
    only: 'browser',
  },
]

function kibibytes(contents, options) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1024
}

const rounded = (size) => Number(size.toFixed(2))

const table = {}
const overBudget = []
for (const { title, budget, source, peerSource = source, only } of ROWS) {
  for (const platform of only ? [only] : Object.keys(PLATFORMS)) {
    const size = kibibytes(source(manifest.name), PLATFORMS[platform])
    const peerSize = kibibytes(peerSource('@exodus/bytes'), PLATFORMS[platform])
    table[`${title}, ${platform}`] = {
      KiB: rounded(size),
      budget,
      '@exodus/bytes': rounded(peerSize),
    }
    if (size > budget) overBudget.push(`${title}, ${platform}`)
  }
}
console.table(table)

for (const peer of ['iconv-lite', 'text-encoding']) {
  const size = kibibytes(`export { default } from '${peer}'`, PLATFORMS.browser)
  console.log(`${peer}, browser: ${rounded(size)} KiB`)
}
if (overBudget.length > 0) fail(`Over budget: ${overBudget.join('; ')}`)
