import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Project } from '../cakephp/project.ts'
import { scalar, type Value } from '../interpreter/values.ts'
import { descendants } from '../php/ast.ts'
import type { Warning } from '../report/warnings.ts'
import { readEnvFile } from './env-file.ts'

/** What PHP's web server sets for each request, beside the environment. */
const OF_REQUEST =
  /^(HTTPS|(HTTP|REQUEST|REMOTE|SERVER|SCRIPT|REDIRECT|PHP_AUTH|CONTENT)_\w+|PHP_SELF|QUERY_STRING|PATH_INFO|DOCUMENT_ROOT)$/
/** A value in .env that is plainly no secret: a word, a small number, a locale or a time zone. */
const PLAIN = /^([A-Za-z][A-Za-z_/ -]{0,30}|UTF-?8|\d{1,5}|)$/i

/** The environment of the old application, as far as its .env file tells. */
export class Environment {
  readonly warnings: Warning[] = []
  readonly #values = new Map<string, Value & { kind: 'scalar' }>()

  constructor(project: Project) {
    const path = [join(project.app, 'config'), join(project.app, 'Config'), project.app, project.root]
      .map((folder) => join(folder, '.env'))
      .find(existsSync)
    if (path === undefined) return
    const file = project.nameOf(path)
    const isLoaded = project.loaded.some(
      ({ text, root }) =>
        /dotenv/i.test(text) && descendants(root).some(({ fullName }) => /dotenv/i.test(fullName ?? '')),
    )
    if (!isLoaded) {
      const message =
        'No PHP loads this file, so its values are not used. If the server sets them, set them for Dobos too.'
      this.warnings.push({ file, line: 1, message })
      return
    }
    for (const [name, { value, line }] of project.attempt(path, new Map(), () => readEnvFile(path))) {
      this.#values.set(name, scalar(value, { file, line, php: name }) as Value & { kind: 'scalar' })
    }
  }

  /** Tells whether `env(name)` reads the environment, and not a part of the request. */
  isOfServer(name: string): boolean {
    return /^[A-Za-z_][\w.]*$/.test(name) && !OF_REQUEST.test(name)
  }

  /** Returns the value that .env gives a variable. */
  valueOf(name: string): Value | undefined {
    return this.#values.get(name)
  }

  /** Tells whether .env has a value for a variable that may be a secret. That file is where people keep them. */
  isHidden(name: string): boolean {
    return !PLAIN.test(String(this.#values.get(name)?.value ?? ''))
  }
}
