import { ROOT } from '../samples.ts'

/** The binaries of the versions of Node that the server is tested on. The workspace itself runs on 24. */
export const NODES = {
  20: `${ROOT}.ci/runtimes/node_modules/node/bin/node`,
  24: process.execPath,
  26: `${ROOT}.ci/runtimes/node_modules/node26/bin/node`,
}

export const INSTALL_HINT = 'run `npm install --prefix .ci/runtimes` for the other versions of Node'
