// PHP's functions for dates, in UTC. A time is a number of seconds since 1970.

import { onlyInPhp } from './not-ported.ts'

const DAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday']
const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const SECONDS: Record<string, number> = { sec: 1, min: 60, hou: 3600, day: 86_400, wee: 604_800 }
const OFFSET = /\s*((?:[+-] *)?\d+) *(sec(?:ond)?|min(?:ute)?|hour|day|week|month|year)s?\s*/gi
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d)?)(Z|[+-]\d\d:\d\d)?)?$/
const HTTP_DATE = /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/

/** `time` */
export function time(): number {
  return Math.floor(Date.now() / 1000)
}

/** `gmdate`. The request counts as not ported for a letter of PHP's that it does not know, such as `W`. */
export function gmdate(format: string, seconds?: number | null): string {
  const date = new Date((seconds ?? time()) * 1000)
  const [Y = '', m = '', d = '', H = '', i = '', s = ''] = date.toISOString().split(/\D/)
  const [l = '', F = '', w] = [DAYS[date.getUTCDay()], MONTHS[date.getUTCMonth()], date.getUTCDay()]
  const g = Number(H) % 12 || 12
  const A = Number(H) < 12 ? 'AM' : 'PM'
  const parts: Record<string, string | number> = {
    ...{ Y, y: Y.slice(2), m, n: Number(m), F, M: F.slice(0, 3), d, j: Number(d), l, D: l.slice(0, 3), w, N: w || 7 },
    ...{ H, G: Number(H), g, h: String(g).padStart(2, '0'), A, a: A.toLowerCase(), i, s, U: date.getTime() / 1000 },
    ...{ O: '+0000', P: '+00:00', Z: 0, c: `${Y}-${m}-${d}T${H}:${i}:${s}+00:00` },
    r: date.toUTCString().replace('GMT', '+0000'),
  }
  return format.replace(/\\(.)|[A-Za-z]/gs, (letter, escaped) => {
    if (/^[SzWtLoXxBuveIpT]$/.test(letter)) throw onlyInPhp(`the letter "${letter}" in the format of a date`)
    return escaped ?? parts[letter] ?? letter
  })
}

/**
 * `strtotime`, for `now`, offsets such as `+1 day`, ISO dates and HTTP dates. The request counts as not ported for other text, which
 * PHP may understand.
 */
export function strtotime(text: string, now = time()): number | false {
  if (text === '') return false
  const [, day, clock = '00:00', zone = 'Z'] = ISO_DATE.exec(text) ?? []
  const absolute = day ? Date.parse(`${day}T${clock}${zone}`) : HTTP_DATE.test(text) ? Date.parse(text) : Number.NaN
  if (!Number.isNaN(absolute)) return absolute / 1000
  if (!/^(?:now)?$/i.test(text.replace(OFFSET, ''))) throw onlyInPhp('a date in a form that only strtotime() reads')
  let [months, seconds] = [0, 0]
  for (const [, digits = '', name = ''] of text.matchAll(OFFSET)) {
    const count = Number(digits.replaceAll(' ', ''))
    const unit = name.slice(0, 3).toLowerCase()
    if (unit in SECONDS) seconds += count * (SECONDS[unit] as number)
    else months += count * (unit === 'yea' ? 12 : 1)
  }
  const date = new Date(now * 1000)
  return date.setUTCMonth(date.getUTCMonth() + months) / 1000 + seconds
}
