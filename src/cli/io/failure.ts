import { getSystemErrorMap } from 'node:util'

export const BAD_DATA = 1
export const BAD_USAGE = 2

/** A reason to stop that the user can act on, shown without a stack. */
export class Failure extends Error {
  constructor(
    readonly exitCode: number,
    message: string,
    /** Lines to show below the message. */
    readonly details: readonly string[] = [],
  ) {
    super(message)
  }
}

/** A file was not touched, because converting it might have spoilt it. */
export class Skipped extends Failure {}

/** Describes a file error in the operating system's words, such as "no such file or directory". */
export function systemFailure(exitCode: number, action: string, error: unknown): Failure {
  const { errno = 0, message } = error as NodeJS.ErrnoException
  return new Failure(
    exitCode,
    `cannot ${action}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`,
  )
}

/** The name of a system error, such as "ENOENT". */
export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code
