import { installStreamClasses } from '../install/stream-classes.js'
import { installTextClasses } from '../install/text-classes.js'
import '../install/text-globals.js'

installStreamClasses(globalThis)
installTextClasses(globalThis, false)
