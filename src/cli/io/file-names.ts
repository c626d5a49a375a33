// A file's name is bytes, which need not be UTF-8. Here it is a string in which a lone surrogate,
// U+DC80 to U+DCFF, stands for each raw byte. No valid UTF-8 decodes to one of those.
import { readFileSync } from 'node:fs'

const RAW_BYTE_BASE = 0xdc00
const RAW_BYTE = /([\udc80-\udcff])/gu

const byteOf = (character: string): number => character.charCodeAt(0) - RAW_BYTE_BASE

export function nameFromBytes(bytes: Buffer): string {
  const text = bytes.toString()
  if (Buffer.from(text).equals(bytes)) return text
  return bytes
    .toString('latin1')
    .replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(RAW_BYTE_BASE + byte.charCodeAt(0)))
}

/** The name in the form to give to `node:fs`. */
export function systemName(name: string): string | Buffer {
  const parts = name.split(RAW_BYTE)
  if (parts.length === 1) return name
  return Buffer.concat(
    parts.map((part, at) => (at % 2 === 0 ? Buffer.from(part) : Buffer.of(byteOf(part)))),
  )
}

/** Writes each raw byte as a shell's $'...' reads it. */
export const spellRawBytes = (text: string): string =>
  text.replace(RAW_BYTE, (character) => `\\x${byteOf(character).toString(16)}`)

/** The bytes of the arguments, on a system that shows them. */
function argumentBytes(): Buffer[] | undefined {
  const args = process.argv.slice(2)
  try {
    const words = readFileSync('/proc/self/cmdline', 'latin1').split('\0')
    const bytes = words.slice(-args.length - 1, -1).map((word) => Buffer.from(word, 'latin1'))
    // Setting the process's title overwrites them.
    return args.every((arg, at) => arg === bytes[at]?.toString()) ? bytes : undefined
  } catch {
    return undefined
  }
}

/** The command's arguments, with the bytes that Node turns into U+FFFD put back where possible. */
export function commandArguments(): string[] {
  const args = process.argv.slice(2)
  return (args.some((arg) => arg.includes('\ufffd')) && argumentBytes()?.map(nameFromBytes)) || args
}

/**
 * Whether a U+FFFD in an argument may stand for bytes that are lost. npx and its kin run on Node
 * too, so they lose the bytes before the command starts.
 */
export const mayHaveLostBytes = (name: string): boolean =>
  name.includes('\ufffd') && ('npm_execpath' in process.env || !argumentBytes())

export const LOST_BYTES = 'its name seems not to be UTF-8, and its bytes did not reach the command'
