// testharness.js gives a whole file a fixed time, which a slow machine overruns while every subtest
// passes. That limit is turned off here, and run-tests.js watches for progress instead.

/** What testharness.js allows a file, and so what a test's own deadlines are sized for. */
const HARNESS_SECONDS = 10

/** Calls `onProgress` when testharness.js has loaded in `window`, and after each subtest. */
export function replaceHarnessTimeout(window, timeoutSeconds, onProgress) {
  // testharness.js defines `setup` as it loads. Its timer is stopped before any other task can run.
  let setup
  Object.defineProperty(window, 'setup', {
    configurable: true,
    get: () => setup,
    set(value) {
      if (!setup) queueMicrotask(() => configure(value))
      setup = value
    },
  })

  function configure(setUpHarness) {
    setUpHarness({
      explicit_timeout: true,
      // Stretches step_timeout() and step_wait(), with which a subtest sets its own deadline.
      timeout_multiplier: Math.max(1, timeoutSeconds / HARNESS_SECONDS),
      // Drawing the table of results is slow in jsdom, and ends no subtest.
      output: false,
    })
    window.add_result_callback(onProgress)
    onProgress()
  }
}
