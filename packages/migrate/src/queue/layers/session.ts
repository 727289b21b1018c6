import { block, comment, quote, wrap } from '../../emit/syntax.ts'
import { isNull, NULL, type Value } from '../../interpreter/values.ts'
import type { Migration, Part } from '../../project/part.ts'
import type { Module } from '../../translate/index.ts'
import { writeSalt } from './cookies.ts'
import { CannotMap, create, flagOf, object, optionsOf, textOf } from './php-layer.ts'

/** The environment variable that names PHP's folder of sessions, which differs from one server to the next. */
export const FOLDER = 'process.env.SESSION_FOLDER'
const GUIDE = 'See "Sharing sessions" in the manual.'

/** Returns the options of the application's sessions, if Dobos can share them. Otherwise it throws `CannotMap`. */
export function readSession({ settings, project }: Migration): {
  store: string[]
  cookie: string[]
  preset: string
  needsSalt: boolean
} {
  const options = optionsOf(settings.valueOf('Session'))
  const ini = optionsOf(options.get('ini') ?? NULL)
  const text = (value: Value | undefined): string | undefined => (value && !isNull(value) ? textOf(value) : undefined)
  const minutes = (value: string | undefined, unit = 1): number | undefined => {
    if (value !== undefined && !/^\d+$/.test(value)) throw new CannotMap(`"${value}" is not a time.`)
    return value === undefined ? undefined : Number(value) / unit
  }
  const preset = text(options.get('defaults')) ?? 'php'
  const handler = flagOf(options.get('handler'), false)
    ? 'a handler of their own'
    : text(ini.get('session.save_handler'))
  if (!['php', 'cake'].includes(preset) || (handler ?? 'files') !== 'files') {
    throw new CannotMap(
      `The sessions are not in files, but use ${['php', 'cake'].includes(preset) ? handler : `"${preset}"`}.`,
    )
  }
  if ((text(ini.get('session.serialize_handler')) ?? 'php') !== 'php')
    throw new CannotMap('The sessions have another format.')

  const timeout =
    minutes(text(options.get('timeout'))) ??
    (project.version < 5 ? minutes(text(ini.get('session.gc_maxlifetime')), 60) : undefined)
  const needsSalt = project.isCake2 && flagOf(options.get('checkAgent'), true)
  const depth = /^(\d+);/.exec(text(ini.get('session.save_path')) ?? '')?.[1]
  const store = [
    `version: ${project.version}`,
    ...(timeout === undefined || (project.isCake2 && timeout === 0) ? [] : [`timeout: ${timeout}`]),
    ...(depth ? [`depth: ${Number(depth)}`] : []),
    ...(project.isCake2 && !needsSalt ? ['checkAgent: false'] : []),
  ]

  const name =
    text(options.get('cookie')) ?? text(ini.get('session.name')) ?? (project.version < 4 ? 'CAKEPHP' : 'PHPSESSID')
  const path = text(ini.get('session.cookie_path')) ?? text(options.get('cookiePath'))
  const domain = text(ini.get('session.cookie_domain'))
  const sameSite = text(ini.get('session.cookie_samesite'))?.toLowerCase()
  const lifetime = minutes(text(ini.get('session.cookie_lifetime')), 60)
  const life = lifetime ?? (project.isCake2 ? (minutes(text(options.get('cookieTimeout'))) ?? timeout ?? 240) : 0)
  if (!/^[\w-]+$/.test(name) || !/^[\w./~-]*$/.test(`${path ?? ''}${domain ?? ''}`))
    throw new CannotMap('The cookie has an unusual name or path.')
  const cookie = [
    `name: ${quote(name)}`,
    ...(path && path !== '/' ? [`path: ${quote(path)}`] : []),
    ...(domain ? [`domain: ${quote(domain)}`] : []),
    ...(life > 0 ? [`maxAge: ${Math.round(life * 60)}`] : []),
    ...(sameSite === 'strict' || sameSite === 'none' ? [`sameSite: ${quote(sameSite)}`] : []),
    ...(sameSite === 'none' || flagOf(ini.get('session.cookie_secure'), false) ? ['secure: true'] : []),
  ]
  return { store, cookie, preset, needsSalt }
}

/** Writes the statement that shares PHP's sessions, if the application configures them and Dobos can. */
export function writeSession(
  migration: Migration,
  module: Module,
  isNeeded: boolean,
): Omit<Part, 'files'> & { lines: string[] } {
  const setting = migration.settings.valueOf('Session')
  if (isNull(setting) && !isNeeded) return { lines: [], pieces: [], warnings: [] }
  const at =
    setting.source.line > 0 ? { file: setting.source.file, line: setting.source.line } : { file: null, line: null }
  try {
    const { store, cookie, preset, needsSalt } = readSession(migration)
    const where = preset === 'cake' ? "the old application's tmp/sessions" : "PHP's session.save_path"
    const options = object([...store, ...(needsSalt ? [`salt: ${writeSalt(migration)}`] : [])])
    module.import('@dobos/session/php', 'PhpFileStore')
    if (needsSalt) module.import('@dobos/proxy', 'whenPorted')
    migration.secrets.noteOptional('SESSION_FOLDER', setting.source)
    const members = [`store: new PhpFileStore(sessionFolder, ${options})`, `cookie: ${object(cookie)}`]
    const layer = create(module, '@dobos/session', 'SessionMiddleware', ...members)
    const push = needsSalt ? wrap('queue.push(whenPorted(() => ', layer, '))') : wrap('queue.push(', layer, ')')
    return {
      lines: [
        ...comment(`Ported actions share PHP's sessions once this names ${where}.`),
        `const sessionFolder = ${FOLDER}`,
        ...block('if (sessionFolder) {', push),
      ],
      pieces: [
        {
          kind: 'middleware',
          name: 'sessions',
          ...at,
          status: 'replaced',
          detail: 'SessionMiddleware of @dobos/session',
        },
      ],
      warnings: [
        {
          ...at,
          message: `To share sessions with PHP, set SESSION_FOLDER to ${where}, and run Node as PHP's user. ${GUIDE}`,
        },
      ],
    }
  } catch (error) {
    if (!(error instanceof CannotMap)) throw error
    const message = `Ported actions have no session until you add SessionMiddleware. ${error.message} ${GUIDE}`
    return { lines: [], pieces: [], warnings: [{ ...at, message }] }
  }
}
