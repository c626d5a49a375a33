// The types of iconv-lite's interface. They name Node's own wherever @types/node is there.

declare global {
  namespace NodeJS {
    interface ReadWriteStream {}
  }
}

/** A Buffer where there is one, and a Uint8Array elsewhere. */
export type Bytes = typeof globalThis extends {
  Buffer: { isBuffer(value: unknown): value is infer B }
}
  ? B
  : Uint8Array

/** Any name, or the number of a code page. */
export type Encoding = string

export interface DecodeOptions {
  /** Whether to drop a byte order mark, as is the default. A function is called if one is dropped. */
  stripBOM?: boolean | (() => void) | undefined
  /** The byte order of "utf-16" or "utf-32", where the data does not show it. */
  defaultEncoding?: string | undefined
}

export interface EncodeOptions {
  /** Whether to write a byte order mark. By default, only "utf-16" and "utf-32" do. */
  addBOM?: boolean | undefined
  /** The byte order of "utf-32". */
  defaultEncoding?: string | undefined
}

export interface EncoderStream {
  write(text: string): Bytes
  end(): Bytes | undefined
}

export interface DecoderStream {
  write(bytes: Uint8Array): string
  end(): string | undefined
}

/** All the names of an encoding give the same object. Its two classes leave a byte order mark alone. */
export interface Codec {
  encoder: new (options?: EncodeOptions, codec?: Codec) => EncoderStream
  decoder: new (options?: DecodeOptions, codec?: Codec) => DecoderStream
  bomAware?: boolean
  encodingName?: string
  [key: string]: unknown
}

export interface ConvertingStream<Whole> extends NodeJS.ReadWriteStream {
  /** Calls back with all of the output, once the stream has ended. */
  collect(callback: (error: Error | null, whole: Whole) => void): this
}

export interface StreamModule {
  Transform: new (options: never) => object
}
