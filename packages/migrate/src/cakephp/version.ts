import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { decode } from '../php/php-file.ts'

/** A major version of CakePHP. */
export type Version = 2 | 3 | 4 | 5

/** Where Composer names the version, starting with what is installed. */
const STATED: [string, RegExp][] = [
  ['vendor/cakephp/cakephp/VERSION.txt', /^(\d)\.\d/m],
  ['composer.lock', /"name":\s*"cakephp\\?\/cakephp",\s*"version":\s*"v?(\d)\./],
  ['composer.json', /"cakephp\\?\/cakephp":\s*"[^"\d]*(\d)/],
]

/** Code that only one version runs. */
const ONLY_3 = /DispatcherFactory::add|\bPlugin::(load|loadAll|routes)\(/
const ONLY_5 = /function Cake\\Core\\env|Cake\\Core\\PluginConfig|CAKE \. 'functions\.php'/

/** Tells whether an application that is laid out as CakePHP 3 and later are runs on 3, 4 or 5. */
export function detectVersion(app: string): Version {
  const read = (file: string): string => {
    try {
      return decode(readFileSync(join(app, file))).text
    } catch {
      return ''
    }
  }
  for (const [file, pattern] of STATED) {
    const major = Number(pattern.exec(read(file))?.[1])
    if (major >= 3) return Math.min(major, 5) as Version
  }
  const application = read('src/Application.php')
  const code = [application, read('config/bootstrap.php'), read('config/routes.php')]
    .join('\n')
    .replace(/^\s*(\/\/|#|\/?\*).*/gm, '')
  if (ONLY_3.test(code)) return 3
  if (ONLY_5.test(code) || /^\s*return\b/m.test(read('config/plugins.php'))) return 5
  // From CakePHP 4 on, the hooks have return types, and the routes file is given its builder.
  const hasTypes = /function (middleware|bootstrap|routes)\s*\([^)]*\)\s*:/.test(application)
  const isGivenBuilder = /^(return (static )?function|\$routes->)/m.test(code)
  if (hasTypes || isGivenBuilder || existsSync(join(app, 'templates'))) return 4
  return 3
}
