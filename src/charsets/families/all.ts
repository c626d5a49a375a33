import { multiByteCodecs } from '../../api/multi-byte.js'
import { register } from '../../encodings/driver/registry.js'
import { addFamily } from '../catalogue.js'
import { dosCharsets } from './dos.js'
import { mailCharsets } from './mail.js'

export function loadEveryCharset(): void {
  register(multiByteCodecs)
  addFamily('dos', dosCharsets)
  addFamily('mail', mailCharsets)
}
