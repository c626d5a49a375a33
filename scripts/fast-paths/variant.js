// Bundles the compiled source for a target, with changes: a threshold switched off, or a probe added.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { backendModule, compiled } from '../build/bundle.js'
import { markupOf, proseOf } from '../lib/prose.js'

const ENTRIES = [
  'encoding',
  'charsets-lite',
  'charsets/dos',
  'hex',
  'base32',
  'base58',
  'base64',
  'base85',
]

/** What works.js cuts its input from. `html` is Japanese with its markup left in. */
export const readProse = () => ({
  ascii: proseOf('eng').replace(/[^\0-\x7f]/g, '-'),
  fra: proseOf('fra'),
  rus: proseOf('rus'),
  jpn: proseOf('jpn'),
  html: markupOf('jpn'),
})

const switchedOff = (code, threshold) =>
  code.replace(
    new RegExp(`(export const ${threshold} =).*`),
    `$1 ${threshold.startsWith('MOST') ? 0 : Infinity}`,
  )

/** An expression whose value holds the package's exports. `edit` sees each back-end file. */
export async function bundleVariant(target, { threshold, edit = (code) => code } = {}) {
  const variant = {
    name: 'variant',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^#backend\// }, ({ path }) => ({ path: backendModule(target, path) }))
      onLoad({ filter: /backends/ }, ({ path }) => {
        const code = readFileSync(path, 'utf8')
        return { contents: edit(threshold ? switchedOff(code, threshold) : code, path) }
      })
    },
  }
  const { outputFiles } = await build({
    stdin: {
      contents: ENTRIES.map((entry) => `export * from './${entry}.js'`).join('\n'),
      resolveDir: join(compiled, 'src/entries'),
    },
    bundle: true,
    globalName: 'ours',
    format: 'iife',
    external: ['node:*'],
    // package.json's sideEffects lists only what is in dist/.
    ignoreAnnotations: true,
    plugins: [variant],
    write: false,
  })
  return `(() => { ${outputFiles[0].text}; return ours })()`
}

/** An expression that evaluates `bundle` while the built-in at `path`, such as "btoa", is away. */
export function withoutBuiltIn(bundle, path) {
  const [, owner = 'globalThis', name] = /^(?:(.*)\.)?(\w+)$/.exec(path)
  return `(() => {
    const removed = ${owner}.${name}
    ${owner}.${name} = undefined
    try { return ${bundle} } finally { ${owner}.${name} = removed }
  })()`
}

/** As `bundleVariant`, with one of the list's fast paths switched off. */
export const bundleWithout = async ({ target, threshold, builtIn }, edit) => {
  const bundle = await bundleVariant(target, { threshold, edit })
  return builtIn ? withoutBuiltIn(bundle, builtIn) : bundle
}
