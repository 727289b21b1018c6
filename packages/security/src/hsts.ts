import { checkFlags, checkKeys, checkSeconds } from './options.ts'

export interface HstsOptions {
  /** In seconds. Default: a year. */
  maxAge?: number
  /** Default: false. */
  includeSubDomains?: boolean
  /** Default: false. */
  preload?: boolean
}

const YEAR = 365 * 24 * 60 * 60

/** The value of Strict-Transport-Security. */
export function hstsHeader(options: HstsOptions): string {
  checkKeys(options, ['maxAge', 'includeSubDomains', 'preload'], '"hsts"')
  const { maxAge = YEAR, includeSubDomains = false, preload = false } = options
  checkSeconds('hsts.maxAge', maxAge)
  checkFlags({ includeSubDomains, preload })
  if (preload && (!includeSubDomains || maxAge < YEAR)) {
    throw new TypeError(`HSTS "preload" needs includeSubDomains and a maxAge of at least ${YEAR}: set both.`)
  }
  return `max-age=${maxAge}${includeSubDomains ? '; includeSubDomains' : ''}${preload ? '; preload' : ''}`
}
