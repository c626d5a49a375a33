// A project that declares the Streams globals itself keeps its own types beside `polyfill-streams`.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import * as streamsPolyfill from 'web-streams-polyfill'
import { bin, root } from '../../scripts/lib/project.js'
import { copyPackage, createApp } from './support/app.js'
import { toolPath } from './support/tools.js'

const app = createApp()
copyPackage(join(root, 'node_modules/@types/node'), app.folder)

const COMPILERS = {
  5.6: toolPath('typescript-5.6/bin/tsc'),
  5.9: toolPath('typescript-5.9/bin/tsc'),
  newest: bin('tsc'),
}

const CLASSES = Object.keys(streamsPolyfill).filter((name) => /^[A-Z]/.test(name))

// Every entry's types declare these two interfaces, which fixes their type parameters' names.
const PARAMETERS = { ReadableStream: '<R>', WritableStream: '<W>' }

const generic = (name) => name + (PARAMETERS[name] ?? '<Chunk>')
const constructorOf = (name) => `{ new <T>(own: T): ${name}<T> }`
const members = '{ own: number; locked: string }'
const variable = (keyword) => (name, declare) =>
  `interface ${generic(name)} ${members}\n${declare} ${keyword} ${name}: ${constructorOf(name)}`

const FORMS = {
  var: variable('var'),
  let: variable('let'),
  const: variable('const'),
  class: (name, declare) =>
    `${declare} class ${generic(name)} { constructor(own: unknown); own: number; locked: string }`,
  any: (name, declare) => `interface ${generic(name)} ${members}\n${declare} var ${name}: any`,
}

// The forms take turns among the classes, so that five programs give each class each form.
const declarations = (turn, declare) =>
  CLASSES.map((name, at) => Object.values(FORMS)[(at + turn) % 5](name, declare)).join('\n')

const IMPORT = "import 'web-encoding-polyfill/polyfill-streams'"
const USE = CLASSES.map((name) => {
  return `const a${name}: ${name}<number> = { own: new ${name}(1).own, locked: '' }`
}).join('\n')

const script = (turn) => declarations(turn, 'declare')
const augmentation = (turn) => `export {}\ndeclare global {\n${declarations(turn, '')}\n}`
const user = `${IMPORT}\n${USE}`

/** Each lists its files in the order in which the compiler is given them. */
const PLACES = {
  'a .d.ts before the import': (turn) => ({ 'own.d.ts': script(turn), 'user.ts': user }),
  'a .d.ts after the import': (turn) => ({ 'user.ts': user, 'own.d.ts': script(turn) }),
  'a module before the import': (turn) => ({ 'own.ts': augmentation(turn), 'user.ts': user }),
  'a module after the import': (turn) => ({ 'user.ts': user, 'own.d.ts': augmentation(turn) }),
  'the module that imports': (turn) => ({ 'user.ts': `${user}\n${augmentation(turn)}` }),
}

function compile(tsc, files, options) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    lib: ['es2022'],
    types: [],
    module: 'node16',
    ...options,
  }
  const config = JSON.stringify({ compilerOptions, files: Object.keys(files) })
  app.write({ ...files, 'tsconfig.json': config })
  assert.equal(app.run(process.execPath, tsc, '--project', '.'), '')
}

for (const [version, tsc] of Object.entries(COMPILERS)) {
  describe(`TypeScript ${version}`, () => {
    Object.entries(PLACES).forEach(([place, filesFor], at) => {
      test(`declared in ${place}`, () => {
        // The older compilers are slow, so each place gets one turn of theirs.
        for (const turn of version === 'newest' ? [0, 1, 2, 3, 4] : [at]) {
          compile(tsc, filesFor(turn), { skipLibCheck: turn === 4 })
        }
      })
    })

    test('the classes that a project leaves out have our types', () => {
      const source = `${IMPORT}
        declare global { var TransformStream: { own: number } }
        const own: number = globalThis.TransformStream.own
        const locked: boolean = new ReadableStream<string>().locked
        globalThis.WritableStream = WritableStream
        // @ts-expect-error
        new WritableStream<string>().getWriter().write(1)`
      compile(tsc, { 'user.ts': source }, { isolatedModules: true })
    })

    test("a project may repeat the types of Node's globals", () => {
      const source = `${IMPORT}
        declare global { var ReadableStream: typeof import('node:stream/web').ReadableStream }
        const locked: boolean = new ReadableStream<string>().locked`
      compile(tsc, { 'user.ts': source }, { types: ['node'], skipLibCheck: true })
    })
  })
}

describe('the limits that the manual states', () => {
  for (const [code, source] of Object.entries({
    TS2428: 'declare global { class ReadableStream<R = unknown> {} }',
    TS2430: 'declare global { interface ReadableStream<R> { locked: string } }',
    TS2339: 'declare global { interface TransformStream {} }\n(a: TransformStream) => a.readable',
    TS2631: 'ReadableStream = ReadableStream',
  })) {
    test(code, () => {
      const attempt = () => compile(COMPILERS.newest, { 'user.ts': `${IMPORT}\n${source}` })
      assert.throws(attempt, new RegExp(code))
    })
  }
})
