import { readFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import type { OpenApiOptions } from '@dobos/validation'
import { defineCommand } from '../runner/command.ts'
import { printJson } from '../runner/io.ts'
import { UsageError } from '../runner/parse-input.ts'
import { startAndInspect } from './start-up.ts'

/** Where `openApiHandler` keeps its options. */
const OPEN_API_OPTIONS = Symbol.for('dobos.openApiOptions')

/** Makes the command that prints the OpenAPI document of the application in the package at `root`. */
export const openApiCommand = (root: string) =>
  defineCommand({
    description: 'Print the OpenAPI document of the routes',
    loadRoutes: false,
    options: {
      route: {
        type: 'string',
        description: 'The path of the openApiHandler whose options to use (default: the first)',
      },
      title: { type: 'string', description: "The API's name (default: the handler's, or the package's)" },
      'api-version': { type: 'string', description: "The API's version (default: the handler's, or the package's)" },
      strict: { type: 'boolean', description: 'Fail if something cannot be described' },
    },

    async execute({ options, io, server }) {
      const { openApi } = await import('@dobos/validation').catch((cause) => {
        throw new Error('"openapi" needs the package @dobos/validation: install it.', { cause })
      })
      const { routers } = await startAndInspect(server)
      const served = routers.flatMap((router) =>
        router.endpoints().endpoints.flatMap(({ handler = {}, info }) => {
          const given: OpenApiOptions | undefined = Reflect.get(handler, OPEN_API_OPTIONS)
          return given ? { router, path: info.template, given } : []
        }),
      )
      const chosen = served.find(({ path }) => path === (options.route ?? path))
      if (options.route !== undefined && !chosen) {
        const known = served.map(({ path }) => path).join(', ') || 'none'
        throw new UsageError(`No openApiHandler has the path "${options.route}". There are: ${known}.`)
      }
      const router = chosen?.router ?? routers[0]
      if (!router) throw new Error('No layer of the queue does routing: add RoutingMiddleware in middleware().')
      if (!chosen && routers.length > 1) {
        io.warn('Only the first router is described. To choose another, give it a route with openApiHandler().')
      }

      const given = chosen?.given ?? (await packageInfo(root))
      const { title = given.title, 'api-version': version = given.version } = options
      const document = openApi(router, { ...given, title, version, logger: io })
      if (options.strict && document['x-undescribed']) throw new Error('The document is incomplete: see the warnings.')
      printJson(io, document)
    },
  })

async function packageInfo(root: string): Promise<OpenApiOptions> {
  const manifest = await readFile(join(root, 'package.json'), 'utf8').catch(() => '{}')
  const { name = basename(root), version = '0.0.0' } = JSON.parse(manifest)
  return { title: name, version }
}
