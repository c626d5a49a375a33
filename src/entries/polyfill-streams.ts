import { installStreamClasses } from '../install/stream-classes.js'
import '../install/stream-globals.js'
import { installTextClasses } from '../install/text-classes.js'
import { globalObject } from '../support/global-object.js'
import '../install/text-globals.js'

installStreamClasses(globalObject)
installTextClasses()
