import { type Command, defineCommand } from '@dobos/console'
import type { Mailers } from './mail.ts'

export function sendTestCommand(mailers: Mailers): Command {
  return defineCommand({
    description: 'Send a mail, to check the transport',
    arguments: { to: { description: 'The address. Default: that of the contact profile' } },
    async execute({ args: { to }, io, router }) {
      const mailer = await mailers.get('contact')
      await mailer.sendMail({ ...(to && { to }), subject: 'Test', text: `Mail from ${router.url('contact')} works.` })
      io.out('Sent.')
    },
  })
}
