import { writeSync } from 'node:fs'
import module from 'node:module'
import { IMPORTS_FD } from './protocol.ts'

interface Resolved {
  url: string
}

/** Makes this process report its imports to the supervisor, and shut down when the supervisor lets go of it. */
export function connectToSupervisor(): void {
  const shutDown = (): void => void process.kill(process.pid, 'SIGTERM')
  if (process.connected) process.once('disconnect', shutDown)
  else shutDown()

  const { registerHooks } = module as { registerHooks?: (hooks: object) => void }
  if (registerHooks) registerHooks({ resolve })
  // Before Node 22.15, hooks run on a thread of their own, which loads this module again. Being imported lazily, it
  // is a file of its own in the build too.
  else module.register(import.meta.url)
}

/** Node's resolve hook. It changes nothing. */
export function resolve<Context extends { parentURL?: string }>(
  specifier: string,
  context: Context,
  next: (specifier: string, context: Context) => Resolved | Promise<Resolved>,
): Resolved | Promise<Resolved> {
  // Reported first, since the file may not exist yet.
  if (/^\.\.?\//.test(specifier) && context.parentURL?.startsWith('file:')) {
    report(new URL(specifier, context.parentURL).href)
  }
  const result = next(specifier, context)
  const reportResult = (resolved: Resolved): Resolved => {
    report(resolved.url)
    return resolved
  }
  return result instanceof Promise ? result.then(reportResult) : reportResult(result)
}

function report(url: string): void {
  if (!url.startsWith('file:///') || /\/node_modules\/|%2F/i.test(url)) return
  try {
    writeSync(IMPORTS_FD, `${url}\n`)
  } catch {
    // The supervisor is gone, and this process is about to end.
  }
}
