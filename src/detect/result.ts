export interface Detection {
  /**
   * A name in lower case that `TextDecoder` takes, or "utf-32le" or "utf-32be". Null for data that
   * is not text.
   */
  encoding: string | null
  /** The first of these kinds of evidence that gave an answer. */
  source: 'bom' | 'content-type' | 'declaration' | 'content'
  /** False when another encoding, which gives different text, is nearly as likely. */
  confident: boolean
}
