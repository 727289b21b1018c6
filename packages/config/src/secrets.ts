import { isMap } from './tree.ts'

const SECRET_KEY = /pass|secret|token|key$/i

function secretsIn(value: unknown, key = ''): string[] {
  if (isMap(value) || Array.isArray(value))
    return Object.entries(value).flatMap(([name, item]) => secretsIn(item, name))
  if (typeof value !== 'string' && typeof value !== 'number') return []
  const inUrl = /\/\/[^/:@]*:(.+)@/s.exec(`${value}`)?.[1]
  return [inUrl, SECRET_KEY.test(key) && `${value}`].flatMap((secret) => (secret ? spellings(secret) : []))
}

/** As it is, and as a URL, JSON or `inspect` would quote it. */
function spellings(secret: string): string[] {
  const json = JSON.stringify(secret).slice(1, -1)
  return [secret, encodeURIComponent(secret.toWellFormed()), json, json.replaceAll('\\"', '"')]
}

/** An error about an adapter. A driver may quote its password anywhere, so with one in play only clean text is kept. */
export function withoutSecrets(message: string, cause: unknown, settings: unknown): Error {
  const secrets = secretsIn(settings).sort((a, b) => b.length - a.length)
  const detail = cause instanceof Error ? cause.message || cause.name : String(cause)
  const clean = secrets.reduce((text, secret) => text.replaceAll(secret, '***'), detail)
  return new Error(`${message}: ${clean}`, secrets.length === 0 ? { cause } : undefined)
}
