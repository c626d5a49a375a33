import { installTextClasses } from '../install/text-classes.js'
import { globalObject } from '../platform/global.js'
import '../install/text-globals.js'

installTextClasses(globalObject, false)
