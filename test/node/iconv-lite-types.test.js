import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { bin, root } from '../../scripts/lib/project.js'
import { createProject } from '../support/project.js'

const ENTRY = 'web-encoding-polyfill/iconv-lite'

const USES = `
const options: iconv.DecodeOptions = { stripBOM: false, defaultEncoding: 'utf16be' }
const name: iconv.Encoding = 'win1251'
const decoder: iconv.DecoderStream = iconv.getDecoder(name, options)
export const text: string = decoder.write(iconv.encode('a', name, { addBOM: true })) + decoder.end()
export const codec: iconv.Codec = iconv.getCodec(name)
// @ts-expect-error
iconv.encode(1, name)
`
const NODE_USES = `
export const buffer: Buffer = iconv.encode('a', name)
process.stdin.pipe(iconv.decodeStream(name)).pipe(iconv.encodeStream(name)).pipe(process.stdout)
import('node:stream').then(iconv.enableStreamingAPI)
`

for (const types of [[], ['node']]) {
  test(`code written for iconv-lite compiles ${types.length ? 'with' : 'without'} Node's types`, () => {
    const { folder, write } = createProject()
    const uses = USES + (types.length > 0 ? NODE_USES : '')
    const assigns = "iconv.defaultCharUnicode = '?'"
    const byName = `import { decode, type EncodeOptions } from '${ENTRY}'
      export const all: [EncodeOptions, string] = [{}, decode(new Uint8Array(), 'utf8')]`
    const typeRoots = [join(root, 'node_modules/@types')]
    write({
      'default.mts': `import iconv from '${ENTRY}'${uses}${assigns}`,
      'default.cts': `import iconv from '${ENTRY}'${uses}${assigns}`,
      'require.cts': `import iconv = require('${ENTRY}')${uses}${assigns}`,
      'namespace.mts': `import * as iconv from '${ENTRY}'${uses}`,
      'namespace.cts': `import * as iconv from '${ENTRY}'${uses}`,
      'named.mts': byName,
      'named.cts': byName,
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          module: 'nodenext',
          strict: true,
          noEmit: true,
          lib: ['es2022'],
          types,
          typeRoots,
        },
      }),
    })
    mkdirSync(join(folder, 'node_modules'), { recursive: true })
    symlinkSync(root, join(folder, 'node_modules/web-encoding-polyfill'), 'junction')
    const { stdout, status } = spawnSync(process.execPath, [bin('tsc')], {
      cwd: folder,
      encoding: 'utf8',
    })
    assert.deepEqual({ stdout, status }, { stdout: '', status: 0 })
  })
}
