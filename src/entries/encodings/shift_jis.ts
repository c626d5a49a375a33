import { shiftJis } from '../../encodings/shift-jis.js'
import { register } from '../../encodings/driver/registry.js'

register([shiftJis])
