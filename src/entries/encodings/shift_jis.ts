import { shiftJis } from '../../encodings/shift-jis.js'
import { register } from '../../encodings/registry.js'

register(shiftJis)
