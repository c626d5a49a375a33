import { installGlobalClasses } from '../install/global-classes.js'
import '../install/text-globals.js'

installGlobalClasses()
