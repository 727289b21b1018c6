import { pathToFileURL } from 'node:url'
import type { ApplicationOptions, Server } from '@dobos/core'
import { isClass } from '@dobos/http/internal'
import { enableTypeScript } from '../typescript/hooks.ts'
import { loadError } from './load-error.ts'

/** Imports an application's module, and makes a server from the class, instance or function that it exports. */
export async function loadApp(file: string, options: ApplicationOptions): Promise<Server> {
  // Imported before the TypeScript hooks are registered, since they slow every import down.
  const { Application, Server } = await import('@dobos/core')
  if (/\.m?ts$/.test(file)) enableTypeScript()
  const module = await import(pathToFileURL(file).href).catch((cause) => {
    throw loadError(file, cause)
  })

  let app = module.default ?? module.App
  if (typeof app === 'function') {
    const needsNew = app.prototype instanceof Application || isClass(app)
    app = needsNew ? new app(options) : await app(options)
  }
  if (app instanceof Server) return app
  if (app instanceof Application) return new Server(app)
  throw new TypeError(
    typeof app?.bootstrap === 'function'
      ? `${file} does not extend the Application of this command's @dobos/core: install @dobos/console beside it.`
      : `${file} exports no application: make its default export a class that extends Application.`,
  )
}
