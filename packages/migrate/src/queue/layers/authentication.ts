import { collection, phpComment, quote, wrap } from '../../emit/syntax.ts'
import type { State } from '../../interpreter/state.ts'
import { entriesOf, type Guard, isNull, NULL, stringOf, unknown, type Value } from '../../interpreter/values.ts'
import { shortName } from '../../php/ast.ts'
import { HookReader } from '../read/hook-reader.ts'
import { callsOn, findOtherChange } from '../read/layer-calls.ts'
import { findApplication } from '../read/read-queue.ts'
import {
  attempt,
  CannotMap,
  create,
  flagOf,
  type Mapping,
  optionsOf,
  type PhpLayer,
  refuseCalls,
  textOf,
  unclear,
} from './php-layer.ts'
import { FOLDER, readSession } from './session.ts'

/** One call of `loadAuthenticator`, or one entry of the option `authenticators`. */
interface Authenticator {
  name: Value
  options: Value
  guards: Guard[]
}

/**
 * Replaces the layer of the Authentication plugin, which finds the user and refuses nobody. A user in the session is
 * found as before. Any other way of finding one needs the database, so a request that gets that far goes to PHP.
 */
export const mapAuthentication: Mapping = (layer) => {
  const { migration, module, source, warn } = layer
  refuseCalls(layer.calls)
  const { authenticators, options } = readService(layer)
  const kinds = authenticators.map(({ name, guards }) => (guards.length > 0 ? '' : kindOf(name)))
  if (!kinds.includes('Session'))
    throw new CannotMap('Its authenticators need your user table. Port them with @dobos/auth.')
  if (!attempt(() => readSession(migration))) throw new CannotMap('It needs the sessions, which are not shared yet.')
  if (textOf(options.get('identityAttribute') ?? { ...NULL, kind: 'scalar', value: 'identity' }) !== 'identity') {
    throw new CannotMap('It keeps the user in another attribute than "identity".')
  }
  if (layer.later.some((php) => /['"]authentication(Result)?['"]/.test(php))) {
    throw new CannotMap('A later layer or filter asks the authentication service, which Dobos does not have.')
  }
  const sessions = authenticators.map(({ options }, index) =>
    kinds[index] === 'Session' ? optionsOf(options) : undefined,
  )
  const keys = sessions.map((own) => (own?.has('sessionKey') ? textOf(own.get('sessionKey') as Value) : 'Auth'))
  const identifies = sessions.map((own) => flagOf(own?.get('identify'), false))

  const lines = authenticators.flatMap(({ name }, index) => {
    const stub = (what: string): string => module.stub(what, name.source, 'It needs your user table.')
    if (kinds[index] === 'Form') return []
    if (kinds[index] !== 'Session') {
      const what = `the authenticator ${stringOf(name) ?? name.source.php}`
      return [...phpComment(name.source), `{ authenticate: () => ${stub(what)} },`]
    }
    const findUser = identifies[index] && `findUser: () => ${stub('the look-up of the user in the session')}`
    return wrap(
      '',
      create(module, '@dobos/auth', 'CakeSessionAuthenticator', `key: ${quote(keys[index] as string)}`, findUser),
      ',',
    )
  })
  warn(
    'AuthenticationMiddleware refuses nobody, as in CakePHP, where the Authentication component does. Put a ' +
      'GuardMiddleware on each ported action that needs a user. The attribute "identity" holds plain fields.',
  )
  if (options.has('unauthenticatedRedirect') && !isNull(options.get('unauthenticatedRedirect') as Value)) {
    warn('Give that GuardMiddleware the "unauthenticatedRedirect" as its "loginUrl".')
  }
  if (kinds.includes('Form'))
    warn('A login form no longer logs in by itself. When you port its action, call login() there.')

  const created = create(
    module,
    '@dobos/auth',
    'AuthenticationMiddleware',
    `authenticators: ${collection('[', lines, ']').join('\n')}`,
  )
  module.import('@dobos/proxy', 'whenPorted')
  const needsSessions = `requireEnv(${quote(FOLDER.replace('process.env.', ''))})`
  const body = [
    '// Without the sessions, every user would look logged out.',
    needsSessions,
    ...wrap('return ', created, ''),
  ]
  migration.secrets.noteOptional('SESSION_FOLDER', source)
  return {
    by: 'AuthenticationMiddleware of @dobos/auth',
    layers: [['whenPorted(() => {', ...body.map((line) => `  ${line}`), '})']],
  }
}

/** Replaces the layer of the Authorization plugin, unless it insists that every action checks a policy. */
export const mapAuthorization: Mapping = ({ argument, calls, later, warn }) => {
  refuseCalls(calls)
  const isGuard = flagOf(optionsOf(argument(1, 'config')).get('requireAuthorizationCheck'), true)
  if (isGuard || later.some((php) => /['"](identity|authorization)['"]/.test(php))) return mapRequestAuthorization()
  warn('Dobos has no policies. When you port an action that calls can() or authorize(), write its check too.')
  return { by: 'nothing, since it only offers the policies to actions', layers: [] }
}

/** Leaves the guards of the Authorization plugin to port. */
export function mapRequestAuthorization(): never {
  throw new CannotMap('Policies are not translated. Write them as the "allow" of a GuardMiddleware, from @dobos/auth.')
}

function kindOf(name: Value): string {
  const text = stringOf(name) ?? ''
  return /^\\?Authentication[.\\]/.test(text) ? shortName(text.replace('.', '\\')).replace(/Authenticator$/, '') : ''
}

function readService(layer: PhpLayer): { authenticators: Authenticator[]; options: Map<string, Value> } {
  const { service, state } = findService(layer)
  const isPlain = service.kind === 'object' && service.className === 'Authentication\\AuthenticationService'
  const change = findOtherChange(state, service)
  if (!isPlain || change) throw unclear(change ?? service.source)

  // In version 1 of the plugin, the layer takes options too.
  const ofLayer = layer.argument(1, 'config')
  const options = new Map([
    ...optionsOf(service.args[0] ?? NULL),
    ...(ofLayer.kind === 'array' ? optionsOf(ofLayer) : []),
  ])
  const authenticators: Authenticator[] = []
  const loadAll = (all: Value | undefined): void => {
    for (const { key, value, guards } of entriesOf(all ?? NULL)) {
      const name: Value = typeof key === 'string' ? { kind: 'scalar', value: key, source: value.source } : value
      authenticators.push({ name, options: typeof key === 'string' ? value : NULL, guards })
    }
  }
  loadAll(options.get('authenticators'))
  for (const { method, given, guards, source } of callsOn(state, service, layer.guards)) {
    const [first = NULL, second = NULL] = given.map(({ value }) => value)
    if (method === 'loadauthenticator') authenticators.push({ name: first, options: second, guards })
    else if (method === 'setconfig') {
      const changed = stringOf(first) === undefined ? optionsOf(first) : new Map([[stringOf(first) as string, second]])
      for (const [name, value] of changed) options.set(name, value)
      loadAll(changed.get('authenticators'))
    } else if (method !== 'loadidentifier') throw unclear(source)
  }
  // An entry's `className` makes it something else than its name says.
  for (const one of authenticators) {
    if (entriesOf(one.options).some(({ key }) => key === 'className')) one.name = unknown(one.name.source)
  }
  return { authenticators, options }
}

/** The layer is given the service, or else the application, which makes one for each request. */
function findService({ migration, argument, state }: PhpLayer): { service: Value; state: State } {
  const subject = argument(0, 'subject')
  const application = findApplication(migration.project)
  if (subject.source.php !== '$this' || subject.source.file !== application?.file.name)
    return { service: subject, state }
  const reader = new HookReader(migration.startUp)
  const request = { value: unknown(subject.source) }
  return {
    service: reader.callOn(application, 'getAuthenticationService', [request, request]) ?? subject,
    state: reader.state,
  }
}
