import { installBase64Functions } from '../install/base64-functions.js'
import '../install/base64-globals.js'

installBase64Functions()
