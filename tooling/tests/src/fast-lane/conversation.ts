import { ANSWERS } from './answers.ts'
import { Random } from './random.ts'

/** What a client does on one connection. Its texts have a character for each byte. */
export interface Conversation {
  /** What it sends, each piece on its own. At a null it waits until the server has done all that it can. */
  readonly steps: readonly (string | null)[]
  /** Whether it reads only while it waits, so that the server's writes back up. */
  readonly readsLate: boolean
  /** Whether it ends its side of the connection at last. */
  readonly halfCloses: boolean
}

const METHODS = ['GET', 'GET', 'GET', 'POST', 'POST', 'HEAD', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']
const ODD_METHODS = ['TRACE', 'CONNECT', 'QUERY', 'PURGE', 'get', 'GETS', 'PRI', '', '\r\nGET', '\nGET', ' GET']
const ODD_TARGETS = ['*', '', 'http://b/text', 'b:80', '//text', '/text#a', '/a b', '/\xc3\xa9', '/%zz', '/a/../text']
const ODD_VERSIONS = ['HTTP/1.0', 'HTTP/1.0', 'HTTP/2.0', 'HTTP/1.2', 'HTTP/1.10', 'http/1.1', 'HTTP/1.1 ', '']
const HOSTS = ['a', 'example.com', 'Example.com:8080', '127.0.0.1:1', '[::1]']
const ODD_HOSTS = ['', 'a b', 'a/b', 'a@b', 'a:99999', '[', 'a ', '\xe9']

const LINES = [
  ...['Accept: */*', 'Cookie: a=1; b=2', 'cookie: c=3', 'X-Empty:', 'X-Spaces:   a  b  ', 'X-Tight:a', 'a: b: c'],
  ...['Connection: keep-alive', 'Connection: upgrade', 'Keep-Alive: timeout=5', 'TE: trailers', 'Trailer: X-Sum'],
  ...[
    'X-Forwarded-For: 10.0.0.1',
    'x-forwarded-for:10.0.0.2, 10.0.0.3 ',
    'X-Forwarded-For:',
    'X-Forwarded-Proto: https',
  ],
  ...['X-Forwarded-Host: shop.example', 'X-Forwarded-Prefix: /shop', 'X-Forwarded-Port: 8443', 'Forwarded: for=a'],
  ...[
    'Upgrade-Insecure-Requests: 1',
    'Hosts: b',
    'X-Host: b',
    'Content-Lengths: 3',
    'Content_Length: 3',
    '__proto__: a',
  ],
]
const ODD_LINES = [
  ...['Host: b', 'Host:b', 'Content-Length: 0', 'Content-Length: 3', 'Content-Length : 3', 'content-length:3'],
  ...['Transfer-Encoding: chunked', 'Transfer-Encoding: gzip', 'Transfer-Encoding:', 'Transfer-Encoding : chunked'],
  ...['Connection: close', 'Connection: CLOSE', 'Connection: a, close', 'Connection: close ', 'Connection: closed'],
  ...['Proxy-Connection: close', 'Proxy-Connection: keep-alive', 'Expect: 100-continue', 'Expect: more', 'Upgrade:'],
  ...['Upgrade: h2c', 'Upgrade: websocket', 'Connection: Upgrade\r\nUpgrade: h2c', 'X-Forwarded-Host: a b'],
  ...[
    'X-Tab:\ta\t',
    'X-High: \xe9\xa0',
    'X-Fold: a\r\n b',
    ' X-Lead: a',
    'X-Bare: a\nb: c',
    'X-Return: a\rb',
    ': a',
    'X',
  ],
]
const ODD_LENGTHS = ['+#', '-#', '0#', '# ', ' #', '\t#', '#,#', '#.0', '0x#', '#e0', '', '99999999999999999999']
/** What is most likely to be read in two ways. */
const ODD_BYTES = '\r\n\r\n \t\0:,;#%/\x0b\x0c\x7f\x80\x85\xa0\xff'
/** A body that is taken for a request if its length is misread. */
const SMUGGLED = 'GET /text?smuggled HTTP/1.1\r\nHost: a\r\n\r\n'

const UPGRADES = [
  ...['/socket', '/text', '/held'].map(
    (path) => `GET ${path} HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n`,
  ),
  'GET /text HTTP/1.1\r\nHost: a\r\nUpgrade: websocket\r\n\r\n',
  'POST /read HTTP/1.1\r\nHost: a\r\nConnection: upgrade\r\nUpgrade: h2c\r\nContent-Length: 4\r\n\r\ncake',
]

/** The head of a request that Node may take for an upgrade. */
const ODD_UPGRADE = /^(?:CONNECT|.*?\nupgrade *:).*?(?:\n\r?\n|$)/is

const PATHS = Object.keys(ANSWERS).flatMap((path) => Array(/close|broken/.test(path) ? 1 : 4).fill(path))

/** Makes the conversation that a number stands for. */
export function generateConversation(number: number): Conversation {
  const random = new Random(Math.imul(number, 0x2c1b3c6d))
  // The chance, in percent, that any one part of a request is unusual.
  const oddness = random.pick([0, 2, 2, 5, 15])
  const count = random.percent(1) ? 30 + random.below(20) : 1 + random.below(5)
  const style = random.pick(['pipelined', 'in turns', 'mixed'])
  const steps: (string | null)[] = []
  let unsent = ''
  const send = (...then: null[]): void => {
    for (const piece of split(random, unsent)) steps.push(...(random.percent(10) ? [piece, null] : [piece]))
    steps.push(...then)
    unsent = ''
  }
  let mayBackUp = count > 5
  for (let left = count; left > 0; left--) {
    const isUpgrade = oddness === 0 && random.percent(8)
    let text = isUpgrade ? random.pick(UPGRADES) : generateRequest(random, oddness)
    if (random.percent(oddness * 2)) text = damage(random, text)
    // Around an upgrade, what Node does depends on how the bytes fall into reads. It stalls if answers have backed up
    // ahead of one, and drops what is behind a declined one. So the client waits, and stops at the head of an odd one.
    const oddUpgrade = isUpgrade ? undefined : ODD_UPGRADE.exec(text)?.[0]
    if (mayBackUp && (isUpgrade || oddUpgrade)) send(null)
    if (oddUpgrade) left = 1
    mayBackUp ||= text.includes('/large')
    unsent += oddUpgrade ?? text
    if (style === 'in turns' || isUpgrade) send(null)
    else if (style === 'mixed' || left === 1) send()
  }
  return { steps, readsLate: random.percent(15), halfCloses: random.percent(30) }
}

function generateRequest(random: Random, oddness: number): string {
  const choose = (usual: readonly string[], odd: readonly string[]): string =>
    random.pick(random.percent(oddness) ? odd : usual)
  const visible = (): string => String.fromCharCode(...random.some(20, () => 0x21 + random.below(94)))

  const method = choose(METHODS, ODD_METHODS)
  const target = choose(PATHS, ODD_TARGETS) + (random.percent(30) ? `?${visible().replaceAll('#', '')}` : '')
  const lines = random.some(4, () => (random.percent(10) ? `X-Any: ${visible()}` : choose(LINES, ODD_LINES)))
  const insert = (line: string): unknown => lines.splice(random.below(lines.length + 1), 0, line)
  if (!random.percent(oddness / 4))
    insert(`${random.pick(['Host', 'Host', 'host', 'HOST'])}: ${choose(HOSTS, ODD_HOSTS)}`)
  if (random.percent(4)) insert('Connection: close')
  if (random.percent(oddness))
    insert(random.pick(['X-#: a', 'X#-A: a', 'X: #a', 'X: a#a', 'X: a#']).replace('#', () => oddByte(random)))
  // Around the limits for the size of a head and for its lines.
  if (random.percent(oddness / 20)) insert(`X-Long: ${'a'.repeat(16_200 + random.below(250))}`)
  if (random.percent(oddness / 40)) lines.push(...Array(995 + random.below(10)).fill('a:'))

  let body = ''
  if (random.percent(method.startsWith('P') ? 90 : 5)) {
    body = random.percent(0.5)
      ? 'b'.repeat(65_534 + random.below(5))
      : random.pick(['', SMUGGLED, '\r\n\xff\0', visible()])
    if (random.percent(10)) {
      insert('Transfer-Encoding: chunked')
      const chunks = split(random, body).map((chunk) => `${chunk.length.toString(16)}\r\n${chunk}\r\n`)
      body = `${chunks.join('')}0\r\n${random.pick(['', 'X-Sum: 1\r\n'])}\r\n`
    } else {
      insert(`Content-Length: ${choose(['#'], ODD_LENGTHS).replaceAll('#', `${body.length}`)}`)
    }
  }
  return [`${method} ${target} ${choose(['HTTP/1.1'], ODD_VERSIONS)}`, ...lines, '', body].join('\r\n')
}

/** Adds, replaces or drops a byte, repeats a stretch, or cuts the end off. */
function damage(random: Random, text: string): string {
  // Half of the damage is next to a delimiter.
  const anywhere = random.below(text.length)
  const at = random.percent(50)
    ? anywhere
    : Math.max(0, text.indexOf(random.pick('\r\n: '), anywhere) + random.below(2))
  const byte = oddByte(random)
  const [before, after] = [text.slice(0, at), text.slice(at)]
  const replaced = byte + after.slice(1)
  return (
    before +
    random.pick([byte + after, byte + after, replaced, replaced, after.slice(1), before.slice(-20) + after, ''])
  )
}

function oddByte(random: Random): string {
  return random.percent(60) ? random.pick(ODD_BYTES) : String.fromCharCode(random.below(256))
}

function split(random: Random, text: string): string[] {
  if (text.length < 100 && random.percent(2)) return [...text]
  const cuts = random.some(random.pick([0, 1, 4]), () =>
    random.percent(20) ? text.length - random.below(5) : random.below(text.length),
  )
  const ends = [...cuts.filter((cut) => cut > 0).sort((a, b) => a - b), text.length]
  return ends.map((end, index) => text.slice(ends[index - 1] ?? 0, end)).filter(Boolean)
}
