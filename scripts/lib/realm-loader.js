import { createRequire } from 'node:module'
import { buildSync } from 'esbuild'
import { root } from './project.js'

const require = createRequire(import.meta.url)

/**
 * Bundles `source` once. The function returned loads it in the realm of `evaluate`, and gives its
 * exports. The Node build gets `require`, which does not become a global there.
 */
export function realmLoader(source) {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: root },
    bundle: true,
    format: 'cjs',
    platform: 'neutral',
    external: ['node:*'],
    write: false,
  })
  const code = `(function (module, require) {'use strict';${outputFiles[0].text}\n})`
  return (evaluate) => {
    const module = {}
    evaluate(code)(module, require)
    return module.exports
  }
}
