import { getSystemErrorMap } from 'node:util'
import { escapeUnicode } from 'web-encoding-polyfill/escapes'
import { clearProgress } from './progress.js'

export const BAD_DATA = 1
export const BAD_USAGE = 2

/** A reason to stop that the user can act on, shown without a stack. */
export class Failure extends Error {
  constructor(
    readonly exitCode: number,
    message: string,
  ) {
    super(message)
  }
}

/** Describes a file error in the operating system's words, such as "no such file or directory". */
export function systemFailure(exitCode: number, action: string, error: unknown): Failure {
  const { errno = 0, message } = error as NodeJS.ErrnoException
  return new Failure(
    exitCode,
    `cannot ${action}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`,
  )
}

/**
 * Escapes control and format characters, so that a file name or label cannot send commands to the
 * terminal.
 */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) => escapeUnicode(character))

/**
 * A long message is cut in the middle. Only one that quotes a huge argument reaches this length.
 */
const KEPT_AT_EACH_END = 400

const bounded = (message: string): string =>
  message.length > 2 * KEPT_AT_EACH_END
    ? `${message.slice(0, KEPT_AT_EACH_END)}...${message.slice(-KEPT_AT_EACH_END)}`
    : message

export function report(message: string): void {
  clearProgress()
  process.stderr.write(`web-encoding: ${bounded(printable(message))}\n`)
}
