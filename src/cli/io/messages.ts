// Everything that goes to standard error.
import { escapeUnicode } from 'web-encoding-polyfill/escapes'
import { spellRawBytes } from './file-names.js'

const CLEAR_LINE = '\r\x1b[K'

/**
 * Escapes control and format characters, so that a file name or label cannot send commands to the
 * terminal.
 */
export const printable = (text: string): string =>
  spellRawBytes(text).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) =>
    escapeUnicode(character),
  )

/**
 * A long message is cut in the middle. Only one that quotes a huge argument reaches this length.
 */
const KEPT_AT_EACH_END = 400

const bounded = (message: string): string =>
  message.length > 2 * KEPT_AT_EACH_END
    ? `${message.slice(0, KEPT_AT_EACH_END)}...${message.slice(-KEPT_AT_EACH_END)}`
    : message

const ignore = () => {}

/** A message that cannot be written is no reason to stop the work. */
function write(text: string): void {
  process.stderr.off('error', ignore).on('error', ignore)
  try {
    process.stderr.write(text)
  } catch {
    // Some versions of Node throw, instead of emitting the error, when the stream is a file.
  }
}

let showsStatus = false

/** Shows a line that the next status or message replaces. */
export function showStatus(text: string): void {
  write(CLEAR_LINE + text)
  showsStatus = true
}

export function clearStatus(): void {
  if (showsStatus) write(CLEAR_LINE)
  showsStatus = false
}

export function report(message: string, details: readonly string[] = []): void {
  clearStatus()
  const lines = [`web-encoding: ${message}`, ...details.map((detail) => `  ${detail}`)]
  write(lines.map((line) => `${bounded(printable(line))}\n`).join(''))
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`
