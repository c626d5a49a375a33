import assert from 'node:assert/strict'
import { test } from 'node:test'
import { buildSync } from 'esbuild'
import { root } from '../../scripts/lib/project.js'

/** The names that a program which uses one export of `charsets` takes from the code for repairs. */
function repairCodeWith(name, platform) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${name} } from 'web-encoding-polyfill/charsets'`,
      resolveDir: root,
    },
    bundle: true,
    format: 'esm',
    platform,
    write: false,
  })
  const names = ['repairText', 'findDamage', 'misreadings', 'KINDS', 'LESS_USUAL', 'NEXT_WORD']
  return names.filter((one) => new RegExp(`(?:var|function) ${one}\\b`).test(outputFiles[0].text))
}

for (const platform of ['browser', 'node']) {
  test(`${platform}: only a program that calls repairText bundles it`, () => {
    assert.equal(repairCodeWith('repairText', platform).length, 6)
    assert.deepEqual(repairCodeWith('decodeText', platform), [])
  })
}
