// Declares what polyfill-base64 installs. If a project's libraries declare the same functions,
// these become overloads.
import type { Bytes } from '../support/bytes.js'

interface DecodeOptions {
  alphabet?: 'base64' | 'base64url' | undefined
  lastChunkHandling?: 'loose' | 'strict' | 'stop-before-partial' | undefined
}

declare global {
  function atob(data: string): string
  function btoa(data: string): string

  interface Uint8ArrayConstructor {
    fromBase64(text: string, options?: DecodeOptions): Bytes
    fromHex(text: string): Bytes
  }

  interface Uint8Array {
    toBase64(options?: {
      alphabet?: DecodeOptions['alphabet']
      omitPadding?: boolean | undefined
    }): string
    toHex(): string
    setFromBase64(text: string, options?: DecodeOptions): { read: number; written: number }
    setFromHex(text: string): { read: number; written: number }
  }
}
