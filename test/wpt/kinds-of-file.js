// A small file of each kind that a whole copy of WPT holds, for the tests of the sync and the runner.
const HARNESS = '<script src="/resources/testharness.js"></script>'

export const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]))

export const TESTS = {
  'crash-free.any.js': '',
  'deep/er/b.window.js': '',
  'page.https.html': HARNESS,
  'unquoted.html': '<SCRIPT defer SRC=../resources/testharness.js></SCRIPT>',
  'utf-16.html': Buffer.from(HARNESS, 'utf16le'),
}

export const VECTOR_PAGES = {
  'legacy-mb-x/a_chars.html': '',
  'legacy-mb-x/resources/a_errors.html': '',
}

export const HELPERS = {
  'resources/data.json': '',
  'resources/helper.any.js': '',
  'support/helper.window.js': '',
}

export const CRASH_TESTS = {
  'crashtests/a.html': HARNESS,
  'crashtests/a.any.js': '',
  'legacy-mb-x/crashtests/resources/a_chars.html': '',
  'streams/a-crash.html': HARNESS,
  'a-crash.https.window.js': '',
}

// Most of these load the harness, so that only their name or their link can rule them out.
export const UNUSED = {
  ...CRASH_TESTS,
  'a-manual.https.html': HARNESS,
  'a-manual.window.js': '',
  'a-visual.html': HARNESS,
  'a-ref.html': HARNESS,
  'a-notref.html': HARNESS,
  'reftest.html': `<link rel="match" href="a-ref.html">${HARNESS}`,
  'resources/frame.html': HARNESS,
  'support/frame.html': HARNESS,
  'reference/a.html': HARNESS,
  'bare.html': '<p>No script here loads /resources/testharness.js',
  'commented.xhtml': `<!-- ${HARNESS} -->`,
  'report-only.htm': '<script src="/resources/testharnessreport.js"></script>',
}
