import { join } from 'node:path'
import { textOf } from '../cakephp/folders.ts'
import type { Project } from '../cakephp/project.ts'
import type { Finding } from '../php/source.ts'

/** The directives that refuse, redirect or change a request. CakePHP's own rules only send it to index.php. */
const RULE =
  /^\s*(AuthType|Require(?!\s+all\s+granted)|Deny|Redirect\w*|Header|RequestHeader(?!\s+unset\s+Proxy)|SetEnv)\s|^\s*(RewriteRule)\s.*\[(?:.*,)?\s*(?:R|F|G|redirect|forbidden|gone)\b/i

/** Warns of the rules in Apache's .htaccess files, since a request that Dobos answers never meets them. */
export function webServerWarnings(project: Project): Finding[] {
  const folders = new Set([project.root, project.app, join(project.app, 'webroot')])
  return [...folders].flatMap((folder) => {
    const path = join(folder, '.htaccess')
    const rules = project
      .attempt(path, '', () => textOf(path))
      .split('\n')
      .map((line) => RULE.exec(line))
    const names = new Set(rules.flatMap((rule) => rule?.[1] ?? rule?.[2] ?? []))
    if (names.size === 0) return []
    const message =
      `Apache applies these rules (${[...names].join(', ')}) only to what PHP answers. ` +
      'Write them as middleware before you port an action that they cover.'
    return { file: project.nameOf(path), line: rules.findIndex(Boolean) + 1, message }
  })
}
