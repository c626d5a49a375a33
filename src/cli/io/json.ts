// What --json prints.
import { systemName } from './file-names.js'
import type { Input } from './input.js'
import { printable } from './messages.js'

/** Many parsers refuse a lone surrogate, so a name that is not UTF-8 is given in hex as well. */
function fileFields({ path = '-' }: Input) {
  const name = systemName(path)
  if (typeof name === 'string') return { file: name }
  return { file: name.toString(), fileBytes: name.toString('hex') }
}

/** One line about an input. The escapes that keep it harmless in a terminal are JSON's too. */
export const jsonLine = (input: Input, fields: object): string =>
  `${printable(JSON.stringify({ ...fileFields(input), ...fields }))}\n`
