import { existsSync } from 'node:fs'
import { notPorted } from '@dobos/proxy'

// A variable that is set already keeps its value.
const envFile = new URL('../.env', import.meta.url)
if (existsSync(envFile)) process.loadEnvFile(envFile)

/** Reads a secret. While it is unset, whatever needs it counts as not ported, so that no guard compares with nothing. */
export function requireEnv(name: string): string {
  return process.env[name] || notPorted(`the environment variable ${name}, which is not set`)
}
