// Loaded before the tests, so that the package finds nothing to delegate to.
for (const name of ['TextDecoder', 'TextEncoder', 'WebAssembly', 'btoa']) delete globalThis[name]
for (const name of ['isWellFormed', 'toWellFormed']) delete String.prototype[name]
for (const name of ['fromBase64', 'fromHex']) delete Uint8Array[name]
for (const name of ['toBase64', 'toHex', 'setFromBase64', 'setFromHex']) {
  delete Uint8Array.prototype[name]
}
