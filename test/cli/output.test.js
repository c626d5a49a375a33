import assert from 'node:assert/strict'
import { once } from 'node:events'
import { statSync } from 'node:fs'
import { test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { folderWith, start, webEncoding } from './command.js'
import { AS_ANOTHER_USER, commandForAnyone, needsLinux, needsRoot, shell } from './shell.js'

test('a short last write fails every job', needsLinux, () => {
  const a = 'QUJD'.repeat(3500)
  const jobs = ['a', 'base64 -d a', 'hex a', '--help', '--list', 'a -o /dev/stdout']
  for (const job of jobs) {
    const { status, stderr } = shell(`ulimit -f 1; W ${job} > out`, { a })
    assert.match(stderr, /cannot write .*: file too large/, job)
    assert.equal(status, 1, job)
  }
  const nearlyFull = shell('ulimit -f 1; W detect a >> out', { a, out: 'x'.repeat(1020) })
  assert.equal(nearlyFull.status, 1)
  const replacing = shell('ulimit -f 1; W a -o out', { a, out: 'old' })
  assert.deepEqual(
    [replacing.status, replacing.read('out'), replacing.listing()],
    [1, 'old', ['a', 'out']],
  )
})

test('a slow pipe that does not block gets every byte', needsLinux, () => {
  // The first message makes Node stop blocking on standard error, which shares the pipe.
  const script = 'W --verbose a -o /dev/fd/3 3>&1 2>&1 | (sleep 1; tail -n 1 | wc -c)'
  assert.equal(shell(script, { a: 'a'.repeat(1e6) }).stdout, '1000000\n')
})

test('-o follows links and ".." as the system does', needsLinux, () => {
  const tree = 'mkdir -p real/sub; ln -s real/sub ld; ln -s ../out real/sub/link'
  for (const output of ['ld/link', 'ld/../out']) {
    const { read } = shell(`${tree}; echo new | W -o ${output}`, { out: 'old' })
    assert.deepEqual([read('out'), read('real/out')], ['old', 'new\n'])
  }
})

test('-o refuses a path that the system refuses', needsLinux, () => {
  for (const output of ['loop', 'new/', 'out/', 'slash', 'missing/../out', 'astray', "''"]) {
    const links = 'ln -s loop loop; ln -s new/ slash; ln -s missing/../out astray'
    const { status, read, listing } = shell(`${links}; echo new | W -o ${output}`, { out: 'old' })
    assert.deepEqual(
      [status, read('out'), listing()],
      [2, 'old', ['astray', 'loop', 'out', 'slash']],
      output,
    )
  }
})

test('a name need not be UTF-8', needsLinux, () => {
  const { stdout } = shell(String.raw`
    echo 1 | W -o $'m\xfcller'; echo 2 | W --output=$'m\xf6ller'
    ln -s $'caf\xe9' link; echo 3 | W -o link; echo 4 | W -o $'\xef\xbf\xbd'
    cat $'m\xfcller' $'m\xf6ller' $'caf\xe9' $'\xef\xbf\xbd'
    W hex $'caf\xe9'; W detect $'caf\xe9'`)
  assert.match(stdout, /^1\n2\n3\n4\n330A\ncaf\\xe9: utf-8/)
})

test('a name whose bytes are lost is refused, with the cause', needsLinux, () => {
  for (const run of [
    String.raw`"$NODE" --title=w "$COMMAND" -o $'m\xfcller'`,
    String.raw`"$NODE" --title=w "$COMMAND" $'m\xfcller'`,
    String.raw`npm_execpath=npm W -o $'m\xef\xbf\xbdller'`,
  ]) {
    const { status, stderr, listing } = shell(run)
    assert.match(stderr, /its name seems not to be UTF-8/)
    assert.deepEqual([status, listing()], [2, []])
  }
})

test("a descriptor's name means the descriptor", needsLinux, () => {
  const { read } = shell(
    `W a -o /dev/stdout >> log; W a -o /dev/stderr 2>> log; W a -o /dev/fd/7 7>> log
    ln -s /proc/self/fd/1 link; W a -o link >> log
    exec 8>> log; W a -o /proc/$$/fd/8
    { echo before; W a -o /dev/stdout; echo after; } > shared`,
    { a: 'a', log: 'log ' },
  )
  assert.deepEqual([read('log'), read('shared')], ['log aaaaa', 'before\naafter\n'])
  assert.equal(String(webEncoding(['/dev/stdin', '-o', '/dev/stdout'], 'socket').stdout), 'socket')
})

test('a descriptor that was not given is refused', needsLinux, () => {
  const script = 'for n in 3 4 5 6 7 99; do W a -o /dev/fd/$n; echo $?; done'
  assert.equal(shell(script, { a: 'a' }).stdout, '2\n'.repeat(6))
})

test('-o writes into a named pipe', needsLinux, () => {
  assert.equal(shell('mkfifo pipe; W a -o pipe & cat pipe', { a: 'text' }).stdout, 'text')
})

test('an input that is also the output is refused', needsLinux, () => {
  const s = 'text'.repeat(70_000)
  for (const job of ['s', '< s', 'base64 s', 'base64 -d s', 's -o /dev/stdout']) {
    const { status, stderr, read } = shell(`ulimit -f 2000; W ${job} >> s`, { s })
    assert.match(stderr, /it is also the output/, job)
    assert.deepEqual([status, read('s') === s], [2, true], job)
  }
})

test('the text before a failure is written whole, and ended', () => {
  const { folder } = folderWith({ abc: 'abc', kana: 'あ', bad: Buffer.of(0xff), emoji: '😀' })
  for (const [to, first, second, expected] of [
    ['ascii//TRANSLIT', 'abc', 'missing', 'abc'],
    ['ascii//TRANSLIT', 'abc', 'bad', 'abc'],
    ['iso-2022-jp', 'kana', 'missing', '\x1b$B$"\x1b(B'],
    ['iso-2022-jp', 'kana', 'bad', '\x1b$B$"\x1b(B'],
    ['iso-2022-jp', 'kana', 'emoji', '\x1b$B$"\x1b(B'],
  ]) {
    const { status, stdout } = webEncoding(['-t', to, first, second], '', folder)
    assert.deepEqual([status, String(stdout)], [second === 'missing' ? 2 : 1, expected])
  }
})

test('-o keeps the owner, group and mode of a shared file', needsRoot, () => {
  const command = commandForAnyone()
  for (const [options, text] of [
    ['', 'root'],
    ['-r ./member.cjs', 'new'],
    ['-r ./member.cjs', 'longer than the old text'],
  ]) {
    const { status, path, read, listing } = shell(
      `chmod 777 . a; chown 7:50 out; chmod 660 out; "$NODE" ${options} "${command}" a -o out`,
      { a: text, out: 'old text', 'member.cjs': AS_ANOTHER_USER },
    )
    const { uid, gid, mode } = statSync(path('out'))
    assert.deepEqual([status, uid, gid, mode & 0o777, read('out')], [0, 7, 50, 0o660, text])
    assert.deepEqual(listing(), ['a', 'member.cjs', 'out'])
  }
})

test('other hard links keep the old content', needsLinux, () => {
  const { read } = shell('ln out other; W a -o out', { a: 'new', out: 'old' })
  assert.deepEqual([read('out'), read('other')], ['new', 'old'])
})

test('a standard error that is full or closed stops nothing', needsLinux, () => {
  const brokenPipe = 'mkfifo pipe; exec 8<> pipe 9> pipe 8<&-'
  for (const redirection of ['2> /dev/full', '2>&-', '2>&9']) {
    const { stdout, read } = shell(
      `${brokenPipe}; W -f auto a a -o out ${redirection}; echo $?; W missing ${redirection}; echo $?`,
      { a: 'café' },
    )
    assert.deepEqual([stdout, read('out')], ['0\n2\n', 'cafécafé'], redirection)
  }
})

test('no signal that can be caught leaves a temporary file', needsLinux, async () => {
  const names = 'HUP QUIT ABRT ALRM VTALRM PROF USR2 XCPU SYS TRAP IO PWR STKFLT'.split(' ')
  for (const signal of names.map((name) => `SIG${name}`)) {
    const { folder, listing } = folderWith({})
    const child = start(['-o', 'out'], folder)
    while (listing().length === 0) await sleep(10)
    child.kill(signal)
    assert.notEqual((await once(child, 'exit'))[0], 0)
    // A signal may leave a core dump.
    assert.deepEqual(
      listing().filter((name) => !name.startsWith('core')),
      [],
      signal,
    )
  }
})

test('folders among the inputs use up no descriptors', needsLinux, () => {
  const { stdout, stderr } = shell(`ulimit -n 64; W ${'. '.repeat(200)} a`, { a: 'text' })
  assert.equal(stderr.match(/it is a directory/g).length, 200)
  assert.equal(stdout, 'text')
})
