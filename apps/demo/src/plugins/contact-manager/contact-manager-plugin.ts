import type { CommandCollection } from '@dobos/console'
import { Plugin } from '@dobos/core'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { RateLimitMiddleware } from '@dobos/rate-limit'
import { type RouteBuilder, RoutingMiddleware } from '@dobos/routing'
import { ContactsController } from './contacts-controller.ts'
import type { Mailers } from './mail.ts'
import { sendTestCommand } from './send-test-command.ts'

/** A contact form, with its own routes, middleware, assets and command. */
export class ContactManagerPlugin extends Plugin {
  override readonly webroot = new URL('webroot', import.meta.url)
  readonly #mailers: Mailers
  readonly #redisUrl: string | undefined

  constructor(mailers: Mailers, redisUrl: string | undefined) {
    super()
    this.#mailers = mailers
    this.#redisUrl = redisUrl
  }

  override middleware(queue: MiddlewareQueue): void {
    const limiter = new RateLimitMiddleware({ name: 'contact', limit: 20, window: 60, url: this.#redisUrl })
    queue.insertBefore(RoutingMiddleware, limiter, { path: '/contact-manager', when: (request) => request.is('post') })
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
