import { join } from 'node:path'
import { parseDuration } from '@dobos/http/internal'
import { isFolder, namesIn } from '../../cakephp/folders.ts'
import { quote } from '../../emit/syntax.ts'
import { get, isNull, settled } from '../../interpreter/values.ts'
import type { Migration } from '../../project/part.ts'
import type { Module } from '../../translate/index.ts'
import { attempt, codeOf, create, type Mapping, textOf } from './php-layer.ts'

/** The new project's own folder. The old one is never served, since it holds PHP source. */
export const WEBROOT = "new URL('../webroot', import.meta.url)"
const NOT_SERVED = /^(\.(?!well-known$).*|index\.php|web\.config|empty)$/

/** Replaces `AssetMiddleware`. */
export const mapAssets: Mapping = ({ migration, module, argument, warn }) => {
  const given = get(settled(argument(0, 'options')), 'cacheTime')
  const time = attempt(() => textOf(given))
  // CakePHP's skeleton passes on a setting that it does not set.
  const isUnset = isNull(
    (given.kind === 'unknown' && given.from?.operator === 'setting' && given.from.operands[1]) || given,
  )
  const isReadable = time !== undefined && isDuration(time)
  if (!isReadable && !isUnset) {
    warn(
      `Dobos cannot read the cacheTime ${given.source.php}, so it is one day. Give seconds, or a time such as "+1 week".`,
    )
  }
  const cacheTime = isReadable && `cacheTime: ${attempt(() => codeOf(migration, given, 'string')) ?? quote(time)}`
  return { by: 'AssetMiddleware of @dobos/asset', layers: [writeAssets(module, cacheTime)] }
}

/** Writes the layer that serves the new project's `webroot`. */
export function writeAssets(module: Module, cacheTime?: string | false): string[] {
  return create(module, '@dobos/asset', 'AssetMiddleware', `root: ${WEBROOT}`, cacheTime)
}

/** Lists the paths of the files and folders at the top of each old webroot: the application's, and its plugins'. */
export function listOldFiles({ project, startUp }: Migration): string[] {
  const underscored = (name: string): string => name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase()
  const themes = join(project.app, 'View', 'Themed')
  const roots = [
    ['', project.app],
    ...startUp.plugins.flatMap(({ name, folder }) =>
      folder && name !== 'DebugKit' ? [[`/${underscored(name)}`, folder]] : [],
    ),
    ...servedNamesIn(themes).map((name) => [`/theme/${name}`, join(themes, name)]),
  ]
  const paths = roots.flatMap(([prefix, folder = '']) =>
    servedNamesIn(join(folder, 'webroot')).map(
      (name) => `${prefix}/${name}${isFolder(join(folder, 'webroot', name)) ? '/' : ''}`,
    ),
  )
  return [...new Set(paths)]
}

function servedNamesIn(folder: string): string[] {
  return namesIn(folder).filter((name) => !NOT_SERVED.test(name))
}

function isDuration(time: string): boolean {
  try {
    return parseDuration(time, 'cacheTime') >= 0
  } catch {
    return false
  }
}
