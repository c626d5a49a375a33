// The little of Node that the library uses. It is compiled without Node's or the DOM's types.

declare module 'node:buffer' {
  type Slice = (this: ArrayBufferView, start?: number, end?: number) => string
  type Write = (this: ArrayBufferView, text: string, start?: number, length?: number) => number

  export interface Buffer extends Uint8Array<ArrayBuffer> {
    latin1Slice: Slice
    ucs2Slice: Slice
    utf8Slice: Slice
    hexSlice: Slice
    base64Slice: Slice
    base64urlSlice: Slice
    hexWrite: Write
    base64Write: Write
    base64urlWrite: Write
    latin1Write: Write
    ucs2Write: Write
    utf8Write: Write
    swap16(this: Uint8Array): Uint8Array
  }

  const buffer: {
    Buffer: {
      prototype: Buffer
      allocUnsafeSlow(size: number): Buffer
      byteLength(text: string): number
    }
    isAscii(bytes: Uint8Array): boolean
  }
  export default buffer
}

declare module 'node:crypto' {
  export function createHash(name: string): { update(bytes: Uint8Array): { digest(): Uint8Array } }
}
