import { requireEnv } from './environment.ts'

/** What start-up wrote to `Configure`. Paths are relative to the PHP application's folder. */
export const settings = {
  debug: false,
  Security: {
    get salt() {
      return requireEnv('SECURITY_SALT')
    },
  },
  Session: { defaults: 'cake', timeout: 60 },
  Shop: {
    closed: false,
    partners: ['https://cafe.example', 'https://market.example'],
  },
}
