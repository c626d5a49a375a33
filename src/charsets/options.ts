export interface DecodeTextOptions {
  /** Any name of the charset, or its code page number. Without it, the charset is detected. */
  charset?: string | number | null | undefined
  /** The Content-Type that came with the data. */
  contentType?: string | null | undefined
  /** Limits the guess by content to these charsets. Their order breaks ties. */
  among?: readonly (string | number)[] | undefined
  /** Throw a TypeError for a bad sequence or for data that is not text, instead of writing U+FFFD. */
  fatal?: boolean | undefined
}

export interface EncodeTextOptions {
  /**
   * What becomes of a character that the charset lacks: a TypeError with `codePoint` and `index`
   * (the default), `&#N;`, the closest thing that the charset has, or the text that a function
   * returns.
   */
  unmappable?: 'throw' | 'html' | 'closest' | ((codePoint: number) => string) | undefined
  /**
   * Whether UTF-8, UTF-16 or UTF-32 starts with a byte order mark. By default only plain "utf-16"
   * and "utf-32" do. Other charsets have none.
   */
  bom?: boolean | undefined
}
