import assert from 'node:assert/strict'
import { test } from 'node:test'
import { encodeText } from 'web-encoding-polyfill/charsets'
import { assertFails, outputOf, outputWith } from './command.js'

const NAME = 'Ana Babić\n'
const CROATIAN = encodeText(NAME, 'windows-1250')

const convert = (options, input) => String(outputOf(['-s', '-f', 'auto', ...options], input))
const detect = (options, input) =>
  /: (\S+)/.exec(outputWith(/^$|in these ways/, ['detect', ...options], input))[1]

test('--among limits the guess of -f auto and of detect, and may be repeated', () => {
  assert.equal(convert(['--among', 'cp1250,utf-8'], CROATIAN), NAME)
  assert.equal(detect(['--among', 'utf-8, 1257'], CROATIAN), 'windows-1257')
  assert.equal(detect(['--among', 'latin2', '--among', 'cp1250'], CROATIAN), 'iso-8859-2')
})

test('a name in --among means what it does after -f', () => {
  assert.equal(convert(['--among', 'ascii'], encodeText('“Zoë”', 'windows-1252')), '“Zoë”')
})

test('a file may declare UTF-7 only if it is in --among', () => {
  const page = '<meta charset="utf-7">+AKM-1'
  assertFails(1, ['-f', 'auto'], page, /list "utf-7" in --among/)
  assert.equal(convert(['--among', 'utf-8,utf-7'], page), '<meta charset="utf-7">£1')
  assert.equal(detect(['--among', 'utf-8,utf-7'], page), 'utf-7')
})

test('neither option overrules a byte order mark', () => {
  const marked = encodeText(NAME, 'utf-16be', { bom: true })
  assert.equal(convert(['--among', 'cp850', '--locale', 'ja_JP.UTF-8'], marked), NAME)
})

test('a mistake in either is bad usage, and its cause is named', () => {
  for (const [args, message] of [
    ['--among cp850', /--among goes with -f auto or detect/],
    ['-f cp850 --locale de', /--locale goes with -f auto or detect/],
    ['base64 --locale de', /--locale goes with -f auto or detect/],
    ['detect --among cp850,shift_jsi', /unknown encoding "shift_jsi". Did you mean "shift_jis"/],
    ['detect --among cp850,', /--among needs encodings/],
    ['-f auto --among auto', /--among needs encodings/],
    ['-f auto --locale 1250', /--locale needs a language tag, such as hr-HR, not "1250"/],
    ['detect --locale', /--locale/],
  ]) {
    assertFails(2, args.split(' '), 'text', message)
  }
})

test('--locale settles a close call, for -f auto and for detect', () => {
  const name = encodeText('Babić', 'windows-1250')
  assert.notEqual(convert([], name), 'Babić')
  assert.equal(convert(['--locale', 'hr_HR.UTF-8'], name), 'Babić')
  assert.equal(detect(['--locale', 'hr-HR'], name), 'windows-1250')
})

test('--among lets a charset compete that is not guessed unaided', () => {
  const text = 'Příliš žluťoučký kůň úpěl ďábelské ódy\n'
  assert.equal(convert(['--among', 'cp1250,x-mac-ce'], encodeText(text, 'x-mac-ce')), text)
})
