import { decode, detectEncoding, percentDecode } from './charset.ts'
import { Form, type FormValues } from './form.ts'
import type { Limits } from './limits.ts'
import { quote } from './quote.ts'

/** URLSearchParams knows only UTF-8, and replaces what it cannot read. */
export function parseUrlEncoded(bytes: Uint8Array, charset: string | undefined, limits: Limits): FormValues {
  const [found, content] = detectEncoding(bytes, charset)
  // As in the URL Standard, escapes are never UTF-16. The text around them may be.
  const isWide = found.startsWith('utf-16')
  const encoding = isWide ? 'utf-8' : found
  const narrow =
    isWide && content.includes(0) ? Buffer.from(decode(content, found, 'The request body')) : Buffer.from(content)
  const read = (text: string, what: string): string => decode(percentDecode(text.replaceAll('+', ' ')), encoding, what)

  const form = new Form(limits)
  for (const [, rawName = '', value = ''] of narrow.toString('latin1').matchAll(/(?=[^&])([^&=]*)=?([^&]*)/g)) {
    const name = read(rawName, `The field name ${quote(rawName)}`)
    form.add(name, read(value, `The field ${quote(name)}`))
  }
  return form.values()
}
