// The package hands long input to the browser's TextDecoder where that passes its probes, and the
// browser would then be compared with itself. So this module takes the class out of the package's
// reach, and must be imported before it.
export const BrowserDecoder = globalThis.TextDecoder

delete globalThis.TextDecoder
