import { Transform } from 'node:stream'
import type * as web from '../web/node-streams.js'

export const findNodeStreams: typeof web.findNodeStreams = () => ({ Transform })
