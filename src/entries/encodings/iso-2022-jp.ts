import { iso2022Jp } from '../../encodings/iso-2022-jp.js'
import { register } from '../../encodings/driver/registry.js'

register([iso2022Jp])
