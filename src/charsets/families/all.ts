import { multiByteCodecs } from '../../api/multi-byte.js'
import { register } from '../../encodings/driver/registry.js'
import { addFamily } from '../catalogue.js'
import { dosCharsets } from './dos.js'
import { ebcdicCharsets } from './ebcdic.js'
import { macCharsets } from './mac.js'
import { mailCharsets } from './mail.js'
import { regionalCharsets } from './regional.js'

export function loadEveryCharset(): void {
  register(multiByteCodecs)
  addFamily('dos', dosCharsets)
  addFamily('ebcdic', ebcdicCharsets)
  addFamily('mac', macCharsets)
  addFamily('mail', () => mailCharsets(multiByteCodecs))
  addFamily('regional', regionalCharsets)
}
