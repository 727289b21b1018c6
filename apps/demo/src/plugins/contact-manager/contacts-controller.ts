import type { HttpRequest, HttpResponse } from '@dobos/http'
import { defineTables, type EntityOf, Marshaller } from '@dobos/marshaller'
import { urlFor } from '@dobos/routing'
import { z } from 'zod'
import { plainBreaks } from '../../pages/fields.ts'
import { contactPage } from './contact-page.ts'
import type { Mailers } from './mail.ts'

const tables = defineTables({
  messages: {
    columns: { id: 'integer', name: 'string', email: 'string', message: 'text' },
    accessible: ['name', 'email', 'message'],
    beforeMarshal: (data) => ({ ...data, message: plainBreaks(data.message) }),
    validators: {
      default: {
        name: { required: true, schema: z.string().trim().min(1).max(80) },
        email: { required: true, schema: z.string().trim().max(254).pipe(z.email()) },
        message: { required: true, schema: z.string().trim().min(1).max(5000) },
      },
    },
  },
})
const marshaller = new Marshaller(tables)

export type Message = EntityOf<typeof tables, 'messages'>

export class ContactsController {
  readonly #mailers: Mailers

  constructor(mailers: Mailers) {
    this.#mailers = mailers
  }

  form(request: HttpRequest, response: HttpResponse): HttpResponse {
    return response.withHtml(
      contactPage(request, marshaller.empty('messages'), request.query.sent ? 'sent' : undefined),
    )
  }

  async send(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    const entity = await marshaller.one('messages', request.parsedBody)
    if (entity.hasErrors) return response.withStatus(422).withHtml(contactPage(request, entity, 'invalid'))

    const { name = '', email = '', message } = entity.values
    try {
      const mailer = await this.#mailers.get('contact')
      await mailer.sendMail({
        replyTo: { name: `${name}`, address: `${email}` },
        subject: `Message from ${name}`,
        text: `${message}`,
      })
    } catch (error) {
      // The error is logged as any other, but the visitor gets their text back.
      request.onErrorResponse((page) => page.withHtml(contactPage(request, entity, 'failed')))
      throw error
    }
    return response.withRedirect(urlFor(request, 'contact', { query: { sent: true } }), 303)
  }
}
