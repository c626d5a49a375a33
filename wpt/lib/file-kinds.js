// Tells WPT's tests from its other files, by the rules of its documentation on file names and
// test types. The sync and the runner both ask here, so they cannot disagree.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

const CRASH_OR_MANUAL = /\/crashtests\/|-(crash|manual|visual)\.[^/]*$/
const SUPPORT_FOLDER = /\/(resources|support|tools|reference)\//
const REFERENCE_PAGE = /\/((not)?ref-[^/]*|[^/.]*-(not)?ref\d*\.[^/]*)$/
const VECTOR_PAGE = /\/legacy-mb-.*_(chars[^/]*|errors)\.html$/
const PAGE = /\.(x?html?|xht)$/
const TEST_SCRIPT = /\.(any|window|\w*worker)\.js$/

const LOADS_HARNESS = /<script\b[^>]*\ssrc\s*=\s*["']?[^"'\s>]*\/resources\/testharness\.js/i
const NAMES_REFERENCE = /<link\b[^>]*\srel\s*=\s*["']?(mis)?match\b/i

function isHarnessPage(path) {
  // Without its zero bytes, the markup of a page in UTF-16 or UTF-32 reads as ASCII.
  const markup = readFileSync(path, 'latin1')
    .replaceAll('\0', '')
    .replace(/<!--.*?-->/gs, '')
  return LOADS_HARNESS.test(markup) && !NAMES_REFERENCE.test(markup)
}

/**
 * What `file`, a path in WPT, is to us: a 'test' that reports through testharness.js, a page of
 * 'vectors', a 'helper' that a test may load, or 'unused'.
 */
export function kindOf(copy, file) {
  if (CRASH_OR_MANUAL.test(file)) return 'unused'
  if (VECTOR_PAGE.test(file)) return 'vectors'
  const isSupport = SUPPORT_FOLDER.test(file)
  if (!PAGE.test(file)) return TEST_SCRIPT.test(file) && !isSupport ? 'test' : 'helper'
  if (isSupport || REFERENCE_PAGE.test(file)) return 'unused'
  return isHarnessPage(join(copy, file)) ? 'test' : 'unused'
}
