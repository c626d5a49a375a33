/** This becomes the module's object, so that a program's assignments to it take effect. */
export const defaults = {
  /** What a multi-byte encoding reads a bad sequence as. */
  defaultCharUnicode: '\ufffd',
  /** What is written for a character that the encoding lacks. */
  defaultCharSingleByte: '?',
  /** Whether `decode` takes a string without a warning. */
  skipDecodeWarning: false,
}
