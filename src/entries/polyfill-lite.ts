import { installTextClasses } from '../install/text-classes.js'
import { globalObject } from '../support/global-object.js'
import '../install/text-globals.js'

installTextClasses(globalObject, false)
