// --out-dir and --in-place.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { encodeText } from 'web-encoding-polyfill/charsets'
import { proseOf } from '../../scripts/lib/prose.js'
import { concat, hex, spell } from '../support/bytes.js'
import { assertFails, COMMAND, folderWith, start, webEncoding } from './command.js'
import {
  AS_ANOTHER_USER,
  commandForAnyone,
  needsLinux,
  needsRoot,
  needsTerminal,
  shell,
} from './shell.js'

const FRENCH = 'un café très sucré, à côté de la fenêtre\r\n'
const JAPANESE = '東京は日本の首都です。\n'
const western = (text) => encodeText(text, 'cp1252')

/** Runs it in a new folder that holds `files`. */
function run(args, files) {
  const { folder, listing, path } = folderWith(files)
  const read = (name) => readFileSync(path(name))
  const isIntact = (name) => read(name).equals(Buffer.from(files[name]))
  return { ...webEncoding(args, '', folder), folder, listing, path, read, isIntact }
}

test('--out-dir converts each file on its own, into a folder that it makes', () => {
  const files = { a: western(FRENCH), 'sub/b': encodeText(JAPANESE, 'sjis'), empty: '' }
  const args = ['-f', 'auto', '-t', 'utf-16le', '--bom', '--out-dir', 'new/out']
  const { status, stdout, stderr, read, isIntact } = run([...args, ...Object.keys(files)], files)
  assert.deepEqual([status, stdout.length], [0, 0])
  assert.deepEqual(
    ['a', 'b', 'empty'].map((name) => read(`new/out/${name}`).toString('utf16le')),
    [`\ufeff${FRENCH}`, `\ufeff${JAPANESE}`, '\ufeff'],
  )
  assert.ok(Object.keys(files).every(isIntact))
  assert.match(stderr, /: 3 files: 3 converted\n$/)
})

test('a file that fails is left as it was, and the rest go on', () => {
  const files = { a: 'é', bad: concat(Buffer.alloc(200_000, 'é'), hex('FF')), wide: 'é東', z: 'é' }
  const names = Object.keys(files)
  const inPlace = run(['-t', 'cp1252', '--in-place', ...names], files)
  assert.deepEqual([inPlace.status, inPlace.listing()], [1, names])
  assert.deepEqual(names.map(inPlace.isIntact), [false, true, true, false])
  assert.match(
    inPlace.stderr,
    /bad: offset 200000.*\n.*wide: offset 2.*\n.*4 files: 2 converted, 2 failed\n$/,
  )

  const args = ['-t', 'cp1252', '--out-dir', 'out', 'missing', 'out', ...names]
  const { status, stderr, path, read } = run(args, { ...files, 'out/bad': 'old' })
  assert.deepEqual([status, readdirSync(path('out')).sort()], [2, ['a', 'bad', 'z']])
  assert.deepEqual([String(read('out/bad')), spell(read('out/z'))], ['old', 'E9'])
  assert.match(stderr, /6 files: 2 converted, 4 failed\n$/)
})

test('-s leaves out the summary, unless a file failed, and a warning about -t comes once', () => {
  const files = { a: 'é', b: 'é', bad: hex('FF') }
  assert.equal(run(['-s', '--in-place', 'a'], files).stderr, '')
  assert.match(run(['-s', '--in-place', 'a', 'bad'], files).stderr, /1 unchanged, 1 failed\n$/)
  const { stderr } = run(['-t', 'ascii', '--in-place', 'a', 'b'], files)
  assert.equal(stderr.match(/means windows-1252/g).length, 1)
})

test('outputs that clash are refused before anything is written', needsLinux, () => {
  for (const [script, cause] of [
    ['W --out-dir new first x/a y/a', /x\/a and y\/a would both be written to new\/a/],
    ['ln -s first y/b; W --out-dir y first x/b', /would both be written/],
    ['W --in-place first x/a ./x/a', /x\/a and .\/x\/a are one file/],
    ['ln -s ../x/a y/b; W --in-place first x/a y/b', /are one file/],
    ['ln x/a y/b; W --in-place first x/a y/b', /are one file/],
    ['ln -s ../x/b y/first; W --out-dir y first x/b', /y\/first, which is the input x\/b/],
    ['W --out-dir x first x/a', /x\/a is its own output.*--in-place/],
    ['W --out-dir new/../x first x/a', /x\/a is its own output/],
    ['W --out-dir y first y/first', /which is the input y\/first/],
    ['W --out-dir first x/a', /it is not a directory/],
  ]) {
    const files = { first: 'é', 'x/a': 'é', 'x/b': 'é', 'y/a': 'é' }
    const { status, stderr, listing, read } = shell(script.replace('W', 'W -t cp1252'), files)
    assert.match(stderr, cause)
    assert.deepEqual([status, listing()], [2, ['first', 'x', 'y']], script)
    assert.deepEqual(Object.keys(files).map(read), Object.values(files), script)
  }
})

test('names that differ in case clash only where the file system says so', needsLinux, () => {
  const foldingCase = `
    const fs = require('node:fs'), { writeFileSync, existsSync } = fs
    const fold = (path) => path.replace(/[^/]+$/, (name) => name.toLowerCase())
    fs.writeFileSync = (path, ...rest) => writeFileSync(fold(path), ...rest)
    fs.existsSync = (path) => existsSync(fold(path))
    require('node:module').syncBuiltinESMExports()`
  const files = { 'x/Data': '1', 'y/data': '2', 'fold.cjs': foldingCase }
  const apart = shell('W --out-dir out x/Data y/data', files)
  assert.deepEqual([apart.read('out/Data'), apart.read('out/data')], ['1', '2'])
  const folded = shell('"$NODE" -r ./fold.cjs "$COMMAND" --out-dir out x/Data y/data', files)
  assert.match(folded.stderr, /would both be written/)
  assert.deepEqual([folded.status, folded.listing()], [2, ['fold.cjs', 'x', 'y']])
})

test('options that contradict each other are refused', () => {
  for (const [args, cause] of [
    ['--in-place --out-dir d a', /--in-place does not go with --out-dir/],
    ['--in-place -o b a', /does not go with --output/],
    ['--out-dir d -o - a', /does not go with --output/],
    ['--check --in-place a', /--check does not go with --in-place/],
    ['--in-place', /cannot take standard input/],
    ['--out-dir d a -', /cannot take standard input/],
    ['--out-dir= a', /needs a folder/],
    ['--in-place --json a', /--json goes with detect or --check/],
    ['detect --in-place a', /does not go with detect/],
    ['hex --out-dir d a', /does not go with hex/],
  ]) {
    const { folder, listing } = folderWith({ a: 'é' })
    assertFails(2, args.split(' '), '', cause, folder)
    assert.deepEqual(listing(), ['a'])
  }
})

test('a file that would not change is not rewritten', () => {
  const long = 'plain\n'.repeat(50_000)
  const files = { same: long, empty: '', late: `${long}é`, shorter: `${long}東`, marked: '\ufeff' }
  const { folder, path } = folderWith({ ...files, 'out/same': long, 'out/empty': 'old' })
  const versions = () =>
    ['same', 'empty', 'out/same']
      .map((name) => statSync(path(name)))
      .map(({ ino, mtimeMs }) => [ino, mtimeMs])
  const before = versions()
  const copied = webEncoding(['--out-dir', 'out', 'same', 'empty'], '', folder)
  assert.match(copied.stderr, /1 converted, 1 unchanged\n$/)
  const args = ['-c', '-t', 'cp1252', '--in-place', ...Object.keys(files)]
  assert.match(webEncoding(args, '', folder).stderr, /3 converted, 2 unchanged\n$/)
  assert.deepEqual(versions(), before)
  const contents = ['late', 'shorter', 'marked', 'out/empty'].map((name) =>
    readFileSync(path(name), 'latin1'),
  )
  assert.ok(contents.join() === [`${long}é`, long, '', ''].join())
})

test('--in-place skips an unsure guess, and names the alternatives', () => {
  const files = { unsure: hex('61 E8 62'), sure: western(FRENCH) }
  for (const more of [[], ['--lossy'], ['-s']]) {
    const args = ['-f', 'auto', '--in-place', ...more, 'unsure', 'sure']
    const { status, stderr, isIntact, read } = run(args, files)
    assert.deepEqual([status, isIntact('unsure'), String(read('sure'))], [1, true, FRENCH])
    assert.match(stderr, /unsure: skipped.*\n {2}windows-1252 +aèb\n(.*\n)* {2}windows-1250 +ačb\n/)
    assert.match(stderr, /1 converted, 1 skipped\n$/)
  }
  const copied = run(['-f', 'auto', '--out-dir', 'out', 'unsure'], files)
  assert.deepEqual([copied.status, String(copied.read('out/unsure'))], [0, 'aèb'])
})

test('--in-place skips data that is not text, whatever the options', () => {
  const packed = gzipSync(proseOf('fra'))
  const files = {
    packed,
    key: packed.subarray(100, 400).filter((byte) => byte !== 0),
    image: hex('89 50 4E 47 0D 0A 1A 0A 00 00 00 0D 49 48 44 52 00 00 01 00 00 00 01 00 08 06'),
    document: concat(western(FRENCH.repeat(150)), packed),
    installer: concat(western(FRENCH.repeat(5000)), packed),
  }
  const names = Object.keys(files)
  for (const options of [
    '-f auto',
    '-f auto --lossy',
    '-f latin1',
    '-f cp437',
    '-c',
    '--fallback l1',
  ]) {
    const { status, stderr, isIntact } = run([...options.split(' '), '--in-place', ...names], files)
    assert.deepEqual([status, names.filter(isIntact)], [1, names], options)
    assert.match(stderr, /packed: skipped, because it does not look like text[^]*: 5 skipped\n$/)
  }
})

test('--in-place takes text that has a few controls, in any charset', () => {
  const text = `\x1b[1m${FRENCH}\f${FRENCH.repeat(3).replaceAll(' ', '\x1f')}\x1a`
  for (const charset of ['cp1252', 'cp297', 'utf-16be', 'utf-32le']) {
    const { status, read } = run(['-f', charset, '--in-place', 'a'], {
      a: encodeText(text, charset),
    })
    assert.deepEqual([status, String(read('a'))], [0, text], charset)
  }
})

test('--in-place does not convert a file twice', () => {
  const page = '<meta charset="koi8-r"><p>Привет, мир</p>\n'
  for (const [from, text, charset] of [
    ['cp1252', FRENCH, 'cp1252'],
    ['auto', page, 'koi8-r'],
  ]) {
    const args = ['-f', from, '--in-place', 'a']
    const { folder, read, status } = run(args, { a: encodeText(text, charset) })
    assertFails(1, args, '', /skipped, because it looks like UTF-8/, folder)
    assert.deepEqual([status, String(read('a'))], [0, text])
  }
})

test('--in-place skips a guess that later rows belie, but trusts a name', () => {
  const a = concat(western(FRENCH.repeat(5000)), Buffer.from(FRENCH))
  const { status, stderr, isIntact } = run(['-f', 'auto', '--in-place', 'a'], { a })
  assert.deepEqual([status, isIntact('a')], [1, true])
  assert.match(stderr, /skipped, because it seems to mix/)
  const named = run(['--lossy', '--in-place', 'a'], { a: western('café au lait') })
  assert.deepEqual([named.status, String(named.read('a'))], [0, 'caf\ufffd au lait'])
})

test('links, modes and names that are not UTF-8 are kept', needsLinux, () => {
  const { stdout } = shell(
    String.raw`chmod 640 a; ln -s a link; ln a hard; cp a $'n\xe9'; mkfifo pipe
    W --out-dir $'d\xfc' $'n\xe9'; W -t ascii//TRANSLIT --in-place link pipe $'n\xe9'; echo $?
    stat -c '%a %F' a link; cat a $'n\xe9'; cmp hard $'d\xfc/n\xe9' && echo old`,
    { a: 'é\n' },
  )
  assert.equal(stdout, '2\n640 regular file\n777 symbolic link\ne\ne\nold\n')
})

test('a read-only file fails only if it would change, and an owner is kept', needsRoot, () => {
  const { stdout, stderr, read } = shell(
    `chmod 777 .; chmod 444 same locked; chown 7:50 shared; chmod 660 shared
    "$NODE" -r ./user.cjs "${commandForAnyone()}" -t ascii//TRANSLIT --in-place same locked shared
    echo $?; stat -c '%u %g %a' shared; ls -A | wc -l`,
    { same: 'e', locked: 'é', shared: 'é', 'user.cjs': AS_ANOTHER_USER },
  )
  assert.match(
    stderr,
    /cannot write locked: permission denied\n.*1 converted, 1 unchanged, 1 failed/,
  )
  assert.deepEqual([stdout, read('locked'), read('shared')], ['2\n7 50 660\n5\n', 'é', 'e'])
})

test("a user's own read-only file is not replaced, although a rename could", needsRoot, () => {
  const { stderr, read } = shell(
    `chmod 777 .; chmod 444 own; chown 1234:1234 own
    "$NODE" -r ./user.cjs "${commandForAnyone()}" -t ascii//TRANSLIT --in-place own`,
    { own: 'é', 'user.cjs': AS_ANOTHER_USER },
  )
  assert.match(stderr, /cannot write own: permission denied/)
  assert.equal(read('own'), 'é')
})

test(
  'many files use up no descriptors, and a full disk stops only the large one',
  needsLinux,
  () => {
    const small = Object.fromEntries(Array.from({ length: 150 }, (_, at) => [`f${at}`, 'é']))
    const { stderr, listing } = shell('ulimit -n 64 -f 1; W -t cp1252 --in-place f*', {
      ...small,
      f: 'é'.repeat(5000),
    })
    assert.match(stderr, /^.*cannot write f: file too large\n.*150 converted, 1 failed\n$/)
    assert.equal(listing().length, 151)
  },
)

/** Starts on three files, and returns once the long second one is being written. */
async function startBatch() {
  const files = folderWith({ first: 'é', long: 'é'.repeat(5e7), last: 'é' })
  const child = start(['-t', 'utf-16le', '--in-place', 'first', 'long', 'last'], files.folder)
  let stderr = ''
  child.stderr.on('data', (text) => (stderr += text))
  const isWriting = () => readFileSync(files.path('first'))[1] === 0 && files.listing().length > 3
  while (!isWriting()) await sleep(1)
  return { ...files, child, stderr: () => stderr }
}

test('a signal leaves each file old or new, and says how far it got', needsLinux, async () => {
  const { child, listing, path, stderr } = await startBatch()
  child.kill('SIGINT')
  assert.deepEqual(await once(child, 'close'), [null, 'SIGINT'])
  assert.deepEqual(listing(), ['first', 'last', 'long'])
  assert.ok(readFileSync(path('long')).equals(Buffer.alloc(1e8, 'é')))
  assert.match(stderr(), /3 files: 1 converted, 2 not done\n$/)
})

test('--in-place keeps a file that changes while it is converted', needsLinux, async () => {
  const { child, path, stderr } = await startBatch()
  appendFileSync(path('long'), 'é')
  assert.deepEqual(await once(child, 'close'), [1, null])
  assert.match(stderr(), /long: skipped, because another program changed it/)
  assert.ok(readFileSync(path('long')).equals(Buffer.alloc(1e8 + 2, 'é')))
})

test('progress counts files as well as bytes', needsTerminal, () => {
  // With this clock, every step takes long.
  const clock = 'let now = 0; Date.now = () => (now += 1000)'
  const { folder } = folderWith({ a: 'a'.repeat(1e6), b: 'b'.repeat(3e6), 'clock.cjs': clock })
  for (const job of ['--out-dir out', '--in-place', '--check']) {
    const command = `"${process.execPath}" -r ./clock.cjs "${COMMAND}" -s ${job} a b`
    const shown = String(
      spawnSync('script', ['-qec', command, '/dev/null'], { cwd: folder }).stdout,
    )
    assert.ok(shown.includes('\x1b[Kfile 1 of 2, 1 of 4 MB (25%)\r'), job)
    assert.ok(shown.endsWith('\x1b[Kfile 2 of 2, 4 of 4 MB (100%)\r\x1b[K'), job)
  }
})
