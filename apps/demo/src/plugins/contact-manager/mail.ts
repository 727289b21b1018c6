import { randomUUID } from 'node:crypto'
import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { type AdapterSettings, Registry } from '@dobos/config'
import { createTransport, type SendMailOptions } from 'nodemailer'

/** How mail leaves. */
interface Transport {
  sendMail(message: SendMailOptions): Promise<unknown>
}

/** Whom a kind of mail is from and to, and the name of its transport. */
interface Profile {
  transport: string
  from: string
  to: string
}

export type Mailers = Registry<Transport, Profile>

/** Writes each mail to a folder, as a file that mail programs open. */
class FileTransport implements Transport {
  readonly #folder: string
  readonly #composer = createTransport({ streamTransport: true, buffer: true })

  constructor({ path = 'mail' }: AdapterSettings) {
    this.#folder = path
  }

  async sendMail(options: SendMailOptions): Promise<void> {
    const { message } = await this.#composer.sendMail(options)
    await mkdir(this.#folder, { recursive: true })
    await writeFile(join(this.#folder, `${Date.now()}-${randomUUID()}.eml`), message)
  }
}

export function createTransports(): Registry<Transport> {
  const smtp = ({ url }: AdapterSettings): Transport => createTransport(url)
  return new Registry<Transport>({ kind: 'mail transport', classes: { file: FileTransport, smtp, smtps: smtp } })
}

export function createMailers(transports: Registry<Transport>): Mailers {
  async function profile({ transport = 'default', from, to }: AdapterSettings<Profile>): Promise<Transport> {
    const chosen = await transports.get(transport)
    return { sendMail: (message) => chosen.sendMail({ from, to, ...message }) }
  }
  return new Registry({ kind: 'mail profile', classes: { profile } })
}
