import { readFileSync } from 'node:fs'
import type { ListenOptions } from '@dobos/node'
import type { AppLocation } from '../binary/locate-app.ts'
import { nextSignal } from '../binary/signals.ts'
import { defineCommand } from '../runner/command.ts'
import { UsageError } from '../runner/parse-input.ts'
import { isSupervised, RESTART_TIMEOUT } from '../watch/protocol.ts'

export const serveCommand = defineCommand({
  description: 'Serve the application until SIGINT or SIGTERM',
  loadRoutes: false,
  options: {
    port: { type: 'number', short: 'p', description: 'The port, or 0 for a free one (default: $PORT, or 3000)' },
    host: { type: 'string', short: 'H', description: 'The address to listen on', default: '127.0.0.1' },
    trustProxy: { type: 'string', multiple: true, description: 'The address or range of a proxy whose headers count' },
    proxyHeader: {
      type: 'string',
      multiple: true,
      description: 'A header to read from those proxies (default: x-forwarded-for, -proto and -host)',
    },
    tlsKey: { type: 'string', description: 'The PEM file with the private key, to serve HTTPS' },
    tlsCert: { type: 'string', description: 'The PEM file with the certificate and its chain, to serve HTTPS' },
    http2: { type: 'boolean', description: 'Serve HTTP/2: beside HTTP/1.1 with TLS, or else alone' },
    fastLane: { type: 'boolean', description: 'Answer plain HTTP/1.1 requests without node:http, which is faster' },
    idleTimeout: milliseconds('an unused connection stays open (default: 75000)'),
    headersTimeout: milliseconds('a client gets to send its headers, or 0 for no limit (default: 60000)'),
    requestTimeout: milliseconds('a client gets to send its request, or 0 for no limit (default: 300000)'),
    sendTimeout: milliseconds('a client may read none of the response, or 0 for no limit (default: 60000)'),
    timeout: { ...milliseconds('running requests get to finish at shutdown'), default: 10_000 },
    watch: { type: 'boolean', description: "Restart when the application's code changes" },
  },

  async execute({ options, io, server }) {
    const {
      port = portFromEnvironment(),
      host,
      trustProxy,
      proxyHeader,
      tlsKey,
      tlsCert,
      timeout,
      watch,
      ...others
    } = options
    // Node would take an empty host to mean every address.
    if (host === '') throw new UsageError('The option --host is empty.')
    if (timeout < 0) throw new UsageError('The option --timeout must not be negative.')
    const settings = {
      ...others,
      ...proxyOptions(trustProxy, proxyHeader),
      port,
      host,
      tls: await readTls(tlsKey, tlsCert),
    }

    const { listen, registerErrorHandler } = await import('@dobos/node')
    const signal = nextSignal()
    const running = await listen(server, settings).catch((error) => {
      throw explainListenError(error, host, port)
    })
    registerErrorHandler(server, running, { timeout })
    io.out(`Listening on ${io.style('cyan', running.url + server.base)}${server.app.debug ? ' (debug)' : ''}`)
    const received = await signal
    const isRestart = isSupervised() && !process.connected
    if (!isRestart) io.err(`Received ${received}: finishing the running requests. Send it again to stop at once.`)
    await running.close({ timeout: isRestart ? Math.min(timeout, RESTART_TIMEOUT) : timeout })
  },
})

/** Stands in for `serve` under `--watch`. It takes the same options, and runs `serve` in another process. */
export function watchCommand(app: AppLocation): typeof serveCommand {
  return {
    ...serveCommand,
    standalone: true,
    async execute({ options, io }) {
      const { supervise } = await import('../watch/supervise.ts')
      return supervise(app, options.timeout, io)
    },
  }
}

function milliseconds(purpose: string): { type: 'number'; description: string } {
  return { type: 'number', description: `The milliseconds that ${purpose}` }
}

function proxyOptions(proxies: string[], headers: string[]): ListenOptions {
  if (proxies.length === 0) {
    if (headers.length > 0) throw new UsageError('The option --proxy-header needs --trust-proxy, to name the proxy.')
    return {}
  }
  // `listen` checks the names.
  const proxyHeaders = headers.length > 0 ? (headers as ListenOptions['proxyHeaders']) : undefined
  return { trustProxy: proxies, proxyHeaders }
}

async function readTls(keyFile: string | undefined, certFile: string | undefined): Promise<ListenOptions['tls']> {
  if (keyFile === undefined && certFile === undefined) return undefined
  if (!keyFile || !certFile) throw new UsageError('HTTPS needs both --tls-key and --tls-cert.')
  const { createSecureContext } = await import('node:tls')
  try {
    // As bytes, since Node takes empty text to mean that there is no key.
    const tls = { key: readFileSync(keyFile), cert: readFileSync(certFile) }
    // OpenSSL's messages name no file, so the pair is tried here.
    createSecureContext(tls)
    return tls
  } catch (cause) {
    const fix = 'Give an unencrypted private key and its certificate, both as PEM files.'
    throw new Error(`Cannot serve HTTPS with --tls-key ${keyFile} and --tls-cert ${certFile}. ${fix}`, { cause })
  }
}

function portFromEnvironment(): number {
  const text = process.env.PORT || '3000'
  if (/^\d+$/.test(text)) return Number(text)
  throw new Error(`The environment variable PORT must be a number, not "${text}".`)
}

function explainListenError(error: NodeJS.ErrnoException & { port?: number }, host: string, port: number): unknown {
  // The application's own start-up may listen too.
  if (error?.syscall !== 'listen' || (error.port ?? 0) !== port) return error
  const message = {
    EADDRINUSE: `Port ${port} on ${host} is already in use. Stop what uses it, or choose another with --port.`,
    EACCES: `This user may not listen on port ${port}. Choose one above 1023 with --port.`,
    EADDRNOTAVAIL: `${host} is not an address of this machine. Choose another with --host.`,
  }[error.code ?? '']
  return message ? new Error(message) : error
}
