import type { Caches } from '@dobos/cache'
import type { CommandCollection } from '@dobos/console'
import { Plugin } from '@dobos/core'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { type RouteBuilder, RoutingMiddleware } from '@dobos/routing'
import { ContactsController } from './contacts-controller.ts'
import type { Mailers } from './mail.ts'
import { sendTestCommand } from './send-test-command.ts'
import { ThrottleMiddleware } from './throttle-middleware.ts'

/** A contact form, with its own routes, middleware, assets and command. */
export class ContactManagerPlugin extends Plugin {
  override readonly webroot = new URL('webroot', import.meta.url)
  readonly #mailers: Mailers
  readonly #caches: Caches

  constructor(mailers: Mailers, caches: Caches) {
    super()
    this.#mailers = mailers
    this.#caches = caches
  }

  override middleware(queue: MiddlewareQueue): void {
    queue.insertBefore(RoutingMiddleware, new ThrottleMiddleware(this.#caches), { path: '/contact-manager' })
  }

  routes(routes: RouteBuilder): void {
    routes.plugin(this.name, (contact) => {
      contact.registerController('Contacts', () => new ContactsController(this.#mailers))
      contact.get('/', 'Contacts@form').name('contact')
      contact.post('/', 'Contacts@send')
    })
  }

  console(commands: CommandCollection): void {
    commands.add('send_test', sendTestCommand(this.#mailers))
  }
}
