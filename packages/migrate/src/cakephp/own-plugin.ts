import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { namesIn, textOf } from './folders.ts'

/** Returns the name of the plugin in a folder, or undefined if the folder holds an application. */
export function pluginNameOf(folder: string, isCake2: boolean): string | undefined {
  const has = (path: string): boolean => existsSync(join(folder, path))
  const list = (path: string): string[] => namesIn(join(folder, path))
  const read = (path: string): string => textOf(join(folder, path))
  if (['src/Application.php', 'webroot/index.php', 'Config/core.php', 'Controller/AppController.php'].some(has)) {
    return undefined
  }
  const composer = read('composer.json')
  if (isCake2) {
    const base = list('Controller').find((name) => /^\w+AppController\.php$/.test(name))
    return base?.replace('AppController.php', '') ?? /"installer-name":\s*"(\w+)"/.exec(composer)?.[1]
  }
  const pluginClass = list('src').find((name) => name.endsWith('Plugin.php'))
  const namespace = pluginClass
    ? /^\s*(?:<\?php\s+)?namespace\s+([\w\\]+)/m.exec(read(`src/${pluginClass}`))?.[1]
    : /"type":\s*"cakephp-plugin"/.test(composer) && /"([\w\\]+)":\s*"(?:\.\/)?src\/?"/.exec(composer)?.[1]
  return namespace ? namespace.split('\\').filter(Boolean).join('/') : undefined
}
