// Tests that a user might write, in the syntax that Jest and Vitest share. They expect `nacl`,
// `png`, `vm`, `createEncoder` and `encodingBrowser` to be in scope.
export const USER_TESTS = `
  test('encode gives a Uint8Array of this realm at every size', () => {
    const sizes = [...Array(300).keys(), ...Array.from({ length: 14 }, (_, at) => 512 << at)]
    for (const character of ['a', 'é', '😀', '\\ud800']) {
      const isForeign = (size) => {
        const bytes = new TextEncoder().encode(character.repeat(size))
        return !(bytes instanceof Uint8Array && bytes.buffer instanceof ArrayBuffer)
      }
      expect(sizes.filter(isForeign)).toEqual([])
    }
  })

  test('so does a legacy encoder', () => {
    for (const label of ['shift_jis', 'windows-1252']) {
      for (const size of [1, 100, 1000, 100000]) {
        const bytes = createEncoder(label).encode('a'.repeat(size))
        expect(bytes instanceof Uint8Array && bytes.buffer instanceof ArrayBuffer).toBe(true)
      }
    }
  })

  test('tweetnacl, which checks instanceof, takes what encode gives', () => {
    expect(() => nacl.hash(vm.runInNewContext('new Uint8Array(3)'))).toThrow(/use Uint8Array/)
    expect(Array.from(nacl.hash(new TextEncoder().encode('abc')).slice(0, 2))).toEqual([0xdd, 0xaf])
  })

  test('fast-png, which builds a decoder as it loads, works', () => {
    const file = png.encode({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4) })
    expect(Array.from(png.decode(file).data)).toEqual([1, 2, 3, 4])
  })

  test('buffers of another realm decode', () => {
    const inputs = vm.runInNewContext(
      'const bytes = Uint8Array.of(0x41); [bytes, bytes.buffer, new DataView(bytes.buffer)]',
    )
    for (const input of inputs) expect(new TextDecoder().decode(input)).toBe('A')
  })

  test('legacy encodings are right', () => {
    expect(new TextDecoder('windows-1252').decode(Uint8Array.of(0x92))).toBe('’')
    expect(new TextDecoder('big5').decode(Uint8Array.of(0x83, 0x5c))).toBe('\\ufffd\\\\')
  })

  test('errors are of this realm', () => {
    expect(() => new TextDecoder('nonsense')).toThrow(RangeError)
    expect(() => new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.of(0xff))).toThrow(TypeError)
  })

  test('encoding-browser gives working classes', () => {
    expect(new encodingBrowser.TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))).toBe('あ')
    expect(new encodingBrowser.TextEncoder().encode('é')).toEqual(Uint8Array.of(0xc3, 0xa9))
  })
`

export const USER_TEST_COUNT = USER_TESTS.match(/^ {2}test\(/gm).length
