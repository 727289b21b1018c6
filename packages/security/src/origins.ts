import { checkList } from './options.ts'

export type OriginTest = (origin: string) => boolean

const SUBDOMAINS = /^(?:[a-z\d_-]+\.)+$/

/** Tests an Origin header against a list of origins, where `https://*.example.com` stands for all subdomains. */
export function matchOrigins(option: string, origins: readonly string[]): OriginTest {
  const tests = checkList(option, origins, 'https://app.example.com').map((origin) => toTest(option, origin))
  return (origin) => tests.some((test) => test(origin))
}

function toTest(option: string, origin: string): OriginTest {
  const refuse = (cause: string): TypeError => new TypeError(`Invalid origin "${origin}" in "${option}": ${cause}.`)
  if (origin === '*' || origin === 'null') throw refuse('any site can have it. Name the origins that you trust')
  const plain = origin.trim().replace('://*.', '://')
  const url = URL.canParse(plain) ? new URL(plain) : undefined
  if (!url?.host) throw refuse('give a scheme and a host, such as "https://app.example.com"')
  if (plain.includes('*')) throw refuse('a star may only stand for subdomains, as in "https://*.example.com"')
  // Not `url.origin`, which is "null" for the schemes of apps and browser extensions.
  const scheme = `${url.protocol}//`
  const exact = scheme + url.host
  if (url.href !== exact && url.href !== `${exact}/`) throw refuse(`an origin ends after its port. Use "${exact}"`)
  if (plain === origin.trim()) return (sent) => sent === exact

  if (!/\.[^.]|^localhost$/.test(url.hostname)) throw refuse('anyone can register such a name. Name your own domain')
  return (sent) =>
    sent.startsWith(scheme) && sent.endsWith(url.host) && SUBDOMAINS.test(sent.slice(scheme.length, -url.host.length))
}
