import { join } from 'node:path'
import { textOf } from '../cakephp/folders.ts'
import type { Project } from '../cakephp/project.ts'
import type { Finding } from '../php/source.ts'

/** The directives that refuse, redirect or change a request. CakePHP's own rules only send it to index.php. */
const RULE =
  /^\s*(AuthType|Require(?!\s+all\s+granted)|Deny|Redirect\w*|Header|RequestHeader(?!\s+unset\s+Proxy)|SetEnv)\s|^\s*(RewriteRule)\s.*\[(?:.*,)?\s*(?:R|F|G|redirect|forbidden|gone)\b/i

const PREPEND = /^\s*(php_(admin_)?value\s+)?auto_prepend_file[\s=]+(?!none\b)["']?[\w./]/

/** Warns of what the web server does ahead of CakePHP, since a request that Dobos answers never meets it. */
export function webServerWarnings(project: Project): Finding[] {
  const folders = [...new Set([project.root, project.app, join(project.app, 'webroot')])]
  return [...ruleWarnings(project, folders), ...prependWarnings(project, folders)]
}

function prependWarnings(project: Project, folders: string[]): Finding[] {
  const message = 'PHP runs this file ahead of each request that it answers. If it is a guard, write it as middleware.'
  return folders
    .flatMap((folder) => [join(folder, '.htaccess'), join(folder, '.user.ini')])
    .flatMap((path) => {
      const index = linesOf(project, path).findIndex((line) => PREPEND.test(line))
      return index === -1 ? [] : { file: project.nameOf(path), line: index + 1, message }
    })
}

function linesOf(project: Project, path: string): string[] {
  return project.attempt(path, '', () => textOf(path)).split('\n')
}

function ruleWarnings(project: Project, folders: string[]): Finding[] {
  return folders.flatMap((folder) => {
    const path = join(folder, '.htaccess')
    const rules = linesOf(project, path).map((line) => RULE.exec(line))
    const names = new Set(rules.flatMap((rule) => rule?.[1] ?? rule?.[2] ?? []))
    if (names.size === 0) return []
    const message =
      `Apache applies these rules (${[...names].join(', ')}) only to what PHP answers. ` +
      'Write them as middleware before you port an action that they cover.'
    return { file: project.nameOf(path), line: rules.findIndex(Boolean) + 1, message }
  })
}
