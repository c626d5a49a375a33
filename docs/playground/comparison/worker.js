// Compares the browser's TextDecoder with the package's. The first import must stay first.
import { BrowserDecoder } from './browser-decoder.js'
import { ALL, isStandard } from '../shared/encodings.js'
import { TextDecoder } from '../shared/library.js'
import { serveJobs } from '../shared/serve-jobs.js'
import { compare } from './compare.js'

serveJobs({
  *compareAll() {
    const encodings = ALL.filter(isStandard)
    for (const [at, encoding] of encodings.entries()) {
      yield { progress: { step: 'Comparing', done: at / encodings.length } }
      yield { result: compare(BrowserDecoder, TextDecoder, encoding) }
    }
    yield { finished: true }
  },
})
