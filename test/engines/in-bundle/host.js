// What the test libraries expect of a host. esbuild binds these names inside the bundle, so the
// engine's globals stay as they were.

// The bundler puts the environment in place of BUNDLED_ENV.
export const process = { env: JSON.parse(BUNDLED_ENV) }

const log = globalThis.print ?? ((line) => globalThis.console.log(line))
export const console = { log, warn: log, error: log }

// fast-check reads both when it loads, and calls them only for a time limit.
export const { setTimeout, clearTimeout } = globalThis
