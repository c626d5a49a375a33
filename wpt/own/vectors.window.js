// Checks one legacy multi-byte page, which lib/vectors.js has read into `page`.
const { label, vectors, hasErrors, isUnderAlias } = page

const hex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ')

// One subtest for thousands of vectors, so that they do not swamp the counts.
function testEach(name, holds) {
  test(() => {
    const wrong = vectors.filter((vector) => !holds(vector)).map(({ bytes }) => hex(bytes))
    assert_equals(wrong.length, 0, `wrong vectors, starting with ${wrong.slice(0, 8).join(', ')}`)
  }, name)
}

/** The result of `action`, or undefined if it refuses its input. */
function unlessRefused(action) {
  try {
    return action()
  } catch (error) {
    if (error instanceof TypeError) return undefined
    throw error
  }
}

const decoder = new TextDecoder(label)
const fatalDecoder = new TextDecoder(label, { fatal: true })

test(() => {
  assert_greater_than(vectors.length, 0, 'vectors in the page')
  const spans = decoder.decode(page.bytes).matchAll(/<span[^>]*>(.*?)<\/span>/gs)
  assert_array_equals(
    Array.from(spans, ([, text]) => text),
    vectors.map(({ decoded }) => decoded),
  )
}, 'decodes the whole page')

// A page under an alias repeats its encoding's main page, so the check above is enough for it.
if (!isUnderAlias) {
  testEach('decodes each sequence', ({ bytes, decoded }) => decoder.decode(bytes) === decoded)

  testEach(
    hasErrors ? 'throws on each sequence when fatal' : 'decodes each sequence when fatal',
    ({ bytes, decoded }) =>
      unlessRefused(() => fatalDecoder.decode(bytes)) === (hasErrors ? undefined : decoded),
  )

  // Node has no legacy encoders to compare with.
  if (!hasErrors && self.encodeLegacy) {
    testEach('encodes each character', ({ bytes, character, isEncodable }) => {
      const encoded = unlessRefused(() => encodeLegacy(decoder.encoding, character)) ?? []
      return (hex(encoded) === hex(bytes)) === isEncodable
    })
  }
}
