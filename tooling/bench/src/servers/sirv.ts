import { createServer } from 'node:http'
import sirv from 'sirv'
import { address, webroot } from '../contender.ts'

createServer(sirv(webroot, { etag: true, maxAge: 86_400 })).listen(address)
