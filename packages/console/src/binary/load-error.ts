import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** What Node throws for a module that it cannot load. An application may throw anything. */
interface Cause {
  message?: unknown
  stack?: unknown
  code?: unknown
  url?: unknown
}

/** Makes the error for an application that cannot be imported. It adds the place and the usual fix, if they are known. */
export function loadError(file: string, cause: unknown): Error {
  const known: Cause = Object(cause)
  // Node puts the place of a syntax error ahead of the stack trace, and not into the message.
  const [, url, line] = /^(file:\/\/\/\S+):(\d+)\n/.exec(String(known.stack)) ?? []
  const place = url && `The fault is at ${fileURLToPath(url)}:${line}.`
  const sentences = [`Cannot load the application ${file}.`, place, adviceFor(known)]
  return new Error(sentences.filter(Boolean).join(' '), { cause })
}

function adviceFor({ message, code, url }: Cause): string | undefined {
  const [, missingPackage] = /^Cannot find package '(.*?)'/.exec(String(message)) ?? []
  if (missingPackage !== undefined) {
    const add = missingPackage.startsWith('@dobos/')
      ? `"npx pnpm dobos add ${missingPackage} --to PROJECT" in a clone of Dobos`
      : `"npm install ${missingPackage}"`
    return `Install its dependencies with "npm install". If its package.json lacks ${missingPackage}, run ${add}.`
  }
  if (/does not provide an export named/.test(String(message))) return 'If the name is a type, use "import type".'
  if (code === 'ERR_UNSUPPORTED_DIR_IMPORT') return 'An import must name a file, as in "./folder/index.ts".'
  if (code !== 'ERR_MODULE_NOT_FOUND' || !String(url).startsWith('file:')) return undefined
  const extension = ['.ts', '.js'].find((one) => existsSync(new URL(url + one)))
  return extension && `An import needs the file's extension: add "${extension}".`
}
