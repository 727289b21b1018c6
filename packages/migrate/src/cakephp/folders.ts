import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs'
import { join } from 'node:path'
import { isSameName } from '../php/ast.ts'
import { decode } from '../php/php-file.ts'

/** The words that mark a file as a model to copy, as in `app.default.php` and `core.php.default`. */
const MODEL = '[._-](default|example|sample|dist|template|tpl)'
const MODEL_FILE = new RegExp(`${MODEL}(\\.php)?$`, 'i')
/** The folders in which a deployment or the manual keeps its own copy of a configuration. */
const MODEL_FOLDER =
  /(^|\/)(deploy(ment)?s?|templates?|skel(eton)?|examples?|samples?|docs?|docker|ansible|backups?|install)\/(.*\/)?config\/(bootstrap|core|app)[^/]*$/i

/** Tells whether a file, given by its path in the application, is only a model to copy. */
export function isModel(name: string): boolean {
  return MODEL_FILE.test(name) || (MODEL_FOLDER.test(name) && !/(^|\/)plugins?\//i.test(name))
}

/** Returns the path of a file in the `config` or `Config` folder of an application or plugin, if it exists. */
export function configFile(folder: string, name: string): string | undefined {
  return configFolders(folder)
    .map((config) => join(config, `${name}.php`))
    .find(isFile)
}

/** Returns the model that a repository has in the place of a file of its `config` folder, such as `app.default.php`. */
export function configModel(folder: string, name: string): string | undefined {
  const isModelOfIt = (entry: string): boolean =>
    MODEL_FILE.test(entry) && entry.replace(MODEL_FILE, '').replace(/\.php$/, '') === name
  return configFolders(folder).flatMap((config) =>
    namesIn(config)
      .filter(isModelOfIt)
      .map((entry) => join(config, entry)),
  )[0]
}

function configFolders(folder: string): string[] {
  return namesIn(folder)
    .filter((entry) => isSameName(entry, 'config'))
    .map((entry) => join(folder, entry))
}

/** Lists a folder in a fixed order. The list is empty if there is no such folder. */
export function namesIn(folder: string): string[] {
  return isFolder(folder) ? readdirSync(folder).sort() : []
}

/** Returns the text of a file, or `''` if there is none. */
export function textOf(path: string): string {
  return isFile(path) ? decode(readFileSync(path)).text : ''
}

/** Tells whether a path leads to a file, also through links. */
export function isFile(path: string): boolean {
  return statsOf(path)?.isFile() ?? false
}

/** Tells whether a path leads to a folder, also through links. */
export function isFolder(path: string): boolean {
  return statsOf(path)?.isDirectory() ?? false
}

/** A path that the PHP has computed may be no valid one, and a link may lead in a circle. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}
