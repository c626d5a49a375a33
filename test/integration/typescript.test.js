import assert from 'node:assert/strict'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { root } from '../../scripts/lib/project.js'
import { copyPackage, createApp, specifiers } from './support/app.js'
import { toolPath } from './support/tools.js'

const app = createApp()

const COMPILERS = {
  5.6: toolPath('typescript-5.6/bin/tsc'),
  5.9: toolPath('typescript-5.9/bin/tsc'),
  newest: join(root, 'node_modules/typescript/bin/tsc'),
}

// Each is a folder of the app, so that each sees only its own @types/node.
copyPackage(join(root, 'node_modules/@types/node'), join(app.folder, 'node-20'))
copyPackage(toolPath('types-node-newest'), join(app.folder, 'node-newest'))

const SETTINGS = {
  'no ambient types': { folder: 'plain', dom: false, node: false },
  DOM: { folder: 'plain', dom: true, node: false },
  'Node 20': { folder: 'node-20', dom: false, node: true },
  'newest Node': { folder: 'node-newest', dom: false, node: true },
  'DOM and Node 20': { folder: 'node-20', dom: true, node: true },
  'DOM and newest Node': { folder: 'node-newest', dom: true, node: true },
}

const RESOLUTIONS = {
  node16: { module: 'node16', files: ['user.mts', 'user.cts'] },
  bundler: { module: 'esnext', files: ['user.ts'] },
  node10: { module: 'commonjs', files: ['user.ts'] },
}

const ANYWHERE = `
  ${specifiers.map((path, at) => `import * as entry${at} from '${path}'`).join('\n')}
  import * as ours from 'web-encoding-polyfill'

  // Unlike an annotation, this refuses any and never.
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
  const isString = <T,>(_: T, __: Same<T, string>) => {}

  const decoder = new TextDecoder('latin1', { fatal: true })
  isString(decoder.decode(new TextEncoder().encode('a'), { stream: true }), true)
  isString(new globalThis.TextDecoderStream().encoding, true)
  isString(new TextEncoderStream().encoding.trim(), true)
  const annotated: [TextDecoder, TextEncoder] = [decoder, new TextEncoder()]
  isString(annotated[0].decode(annotated[1].encode('a')), true)
  // @ts-expect-error
  new TextDecoder().decode('text')
  // @ts-expect-error
  new ours.TextEncoder().encode(1)
`

const WITH_PLATFORM = `
  for (const bytes of [
    new ours.TextEncoder().encode('a'),
    new TextEncoder().encode('a'),
    ours.createEncoder('sjis').encode('a'),
    ours.legacyHookEncode('a', 'sjis'),
    ours.isomorphicEncode('a'),
  ]) {
    crypto.subtle.digest('SHA-256', bytes)
    new Blob([bytes])
  }

  async function pipe(body: NonNullable<Response['body']>, text: ReadableStream<string>) {
    for (const decoded of [
      body.pipeThrough(new ours.TextDecoderStream()),
      body.pipeThrough(new TextDecoderStream()),
      text.pipeThrough(new ours.TextEncoderStream()).pipeThrough(new ours.TextDecoderStream()),
    ]) {
      const next = await decoded.getReader().read()
      if (!next.done) isString(next.value, true)
    }
  }
`

function compile(tsc, { folder, dom, node }, moduleResolution) {
  const { module, files } = RESOLUTIONS[moduleResolution]
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    target: 'es2022',
    lib: dom ? ['es2022', 'dom'] : ['es2022'],
    types: node ? ['node'] : [],
    module,
    moduleResolution,
  }
  const source = ANYWHERE + (dom || node ? WITH_PLATFORM : '')
  app.write({
    [`${folder}/tsconfig.json`]: JSON.stringify({ compilerOptions, files }),
    ...Object.fromEntries(files.map((file) => [`${folder}/${file}`, source])),
  })
  assert.equal(app.run(process.execPath, tsc, '--project', folder), '')
}

for (const [version, tsc] of Object.entries(COMPILERS)) {
  describe(`TypeScript ${version}`, () => {
    for (const [name, setting] of Object.entries(SETTINGS)) {
      test(`node16 in both formats, with ${name}`, () => compile(tsc, setting, 'node16'))
    }

    // TypeScript 7 has no node10.
    for (const resolution of version === 'newest' ? ['bundler'] : ['bundler', 'node10']) {
      test(`${resolution}, with no ambient types`, () =>
        compile(tsc, SETTINGS['no ambient types'], resolution))
    }
  })
}
