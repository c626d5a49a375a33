// Nothing here may import the full entry, so its list comes from another process.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { test } from 'node:test'
import * as lite from 'web-encoding-polyfill/charsets-lite'
import { TextDecoder } from 'web-encoding-polyfill/encoding-lite'
import { root } from '../../scripts/lib/project.js'
import { hex, thrown } from '../support/bytes.js'
import { env } from '../support/project.js'

const PRINT_LIST = `import('web-encoding-polyfill/charsets').then(({ listCharsets }) =>
  console.log(JSON.stringify(listCharsets())))`
const ALL = JSON.parse(execFileSync(process.execPath, ['-e', PRINT_LIST], { cwd: root, env }))

const namesOf = ({ name, aliases }) => [name, ...aliases]

function isWebLabel(label) {
  try {
    return !!new TextDecoder(label)
  } catch {
    return false
  }
}

test('it must be told the charset, and says where detection is', () => {
  const message = /give a charset, or import from 'web-encoding-polyfill\/charsets'/
  assert.throws(() => lite.decodeText(hex('41')), message)
  assert.throws(() => lite.createCharsetDecoder({}), message)
  assert.throws(() => new lite.CharsetDecoderStream(), message)
  assert.equal(lite.decodeText(hex('E9'), { encoding: 'koi8-r' }), 'И')
  assert.throws(() => lite.encodeText('a', 'klingon'), RangeError)
})

test('each name that is not loaded names its import, and works after it', async () => {
  const webLabels = ALL.flatMap(namesOf).filter(isWebLabel)
  const loaded = lite.listCharsets().map(({ name }) => name)
  const namesByImport = new Map()
  for (const charset of ALL.filter(({ name }) => !loaded.includes(name))) {
    const { family } = charset
    const entry = family === 'standard' ? `encodings/${charset.name}` : `charsets/${family}`
    const message = new RegExp(`import 'web-encoding-polyfill/${entry}'`)
    for (const name of namesOf(charset)) {
      assert.equal(lite.findCharset(name), null)
      assert.match(thrown(() => lite.encodeText('a', name)).message, message)
      assert.match(thrown(() => lite.createCharsetDecoder({ charset: name })).message, message)
    }
    namesByImport.set(entry, [...(namesByImport.get(entry) ?? []), ...namesOf(charset)])
  }
  assert.ok(namesByImport.has('charsets/dos') && namesByImport.has('encodings/shift_jis'))
  assert.throws(() => lite.encodeText('a', 850), /charsets\/dos/)

  for (const [entry, names] of namesByImport) {
    await import(`web-encoding-polyfill/${entry}`)
    for (const charset of names) {
      assert.equal(lite.decodeText(lite.encodeText('a', charset), { charset }), 'a')
    }
  }
  assert.deepEqual(lite.listCharsets(), ALL)
  assert.deepEqual(ALL.flatMap(namesOf).filter(isWebLabel), webLabels)
  assert.equal(isWebLabel('ibm850'), false)
})
