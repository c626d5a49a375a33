import { installTextClasses } from '../install/text-classes.js'
import '../install/text-globals.js'

installTextClasses()
