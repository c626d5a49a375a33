import { install } from '../install/install.js'
import '../install/text-globals.js'

install()
