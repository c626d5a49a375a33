// Everything in WPT that is not run, cannot pass or is not taken at its word, and why.
// `files` is matched against the path in WPT, followed by the variant if there is one.

export const NOT_RUN = [
  {
    files: /^encoding\/legacy-mb-.*-decode(-[^/]*)?\.html$/,
    reason: 'The browser decodes an iframe. The pages that these load are run as vectors',
  },
  {
    files: /^encoding\/legacy-mb-.*-encode-form[^/]*\.html$/,
    reason: 'The browser encodes a form submission, which a server echoes',
  },
  {
    files: /^encoding\/(.*-(encode-href[^/]*|encoder)|.*\/big5-enc-ascii)\.html$/,
    reason: "The browser encodes a link's query or a form",
  },
  {
    files: /^encoding\/(?!sharedarraybuffer)[^/]+\.html$/,
    reason: "The browser's HTML parser sniffs and decodes a page: BOMs, end of file, UTF-32",
  },
  {
    files: /^encoding\/(replacement|unsupported)-encodings\.any\.js$|\?XMLHttpRequest$/,
    reason: "XMLHttpRequest decodes a response from WPT's Python server",
  },
  {
    files: /^encoding\/(unsupported-labels\.window\.js|single-byte-decoder\..*\?document)$/,
    reason: "Reads document.characterSet of an iframe from WPT's Python server",
  },
  {
    files: /^encoding\/streams\/(invalid-realm|realms)\.window\.js$/,
    reason: 'Needs iframes that have the classes and Streams built in, and srcdoc or detaching',
  },
  {
    files: /-shadowrealm\.window\.js$|\.worker\.js$/,
    reason: 'jsdom has neither ShadowRealm nor workers',
  },
]

/** These must fail. One that passes, or is gone from its file, fails the run. */
export const EXPECTED_FAILURES = [
  {
    files: /^encoding\/encodeInto\.any\.js$/,
    subtests: globalThis.Float16Array
      ? []
      : [
          'Invalid encodeInto() destination: Float16Array, backed by: ArrayBuffer',
          'Invalid encodeInto() destination: Float16Array, backed by: SharedArrayBuffer',
        ],
    reason: 'This Node has no Float16Array, so the test throws before it calls encodeInto()',
  },
]

/** Characters in the vector pages whose bytes decode to another character. */
export const ONE_WAY_CHARACTERS = [
  {
    files: /\/(eucjp|sjis)_chars/,
    decodesAs: { '\u00a5': '\\', '\u203e': '~' },
    reason: "The Standard's encoders write these as ASCII bytes",
  },
  {
    files: /\/(eucjp|sjis|iso2022jp)_chars/,
    decodesAs: { '\u2212': '\uff0d' },
    reason: "The Standard's encoders write U+2212 as U+FF0D",
  },
]

/** Sequences in the vector pages that an encoder must never write. */
export const DECODE_ONLY_SEQUENCES = [
  {
    files: /\/eucjp_chars/,
    includes: ([lead]) => lead === 0x8f,
    reason: "The Standard's EUC-JP encoder does not use JIS X 0212",
  },
  {
    files: /\/big5_chars_extra\.html$/,
    includes: () => true,
    reason: "The Standard's Big5 encoder leaves out the Hong Kong extensions",
  },
]
