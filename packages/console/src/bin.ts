import { findLocalBinary, runLocalBinary } from './binary/local-binary.ts'
import { locateApp } from './binary/locate-app.ts'
import { main, readGlobalOptions } from './binary/main.ts'
import { reportError } from './runner/io.ts'

async function run(): Promise<number> {
  const { app, debug, argv } = readGlobalOptions(process.argv.slice(2))
  const location = locateApp(app)
  const local = location && findLocalBinary(location.file, new URL('../bin/dobos.js', import.meta.url))
  if (local) return runLocalBinary(local)
  // A bare --help must answer at once, and an application can take any time to load.
  if (location && app === undefined && /^(?:-h|--help)$/.test(argv.join(' '))) {
    const code = await main(argv, undefined, debug)
    console.log('\nRun "dobos help" to list the commands of the application too.')
    return code
  }
  return main(argv, location, debug)
}

const streams = [process.stdout, process.stderr]
for (const stream of streams) {
  // A reader such as `head` may leave early. The command still finishes, and the application shuts down.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
}
const code = await run().catch((error) => {
  reportError(process.stderr, error, false)
  return 1
})
await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))))
// The application has shut down, so a timer or socket that it forgot must not keep the process alive.
process.exit(code || process.exitCode)
