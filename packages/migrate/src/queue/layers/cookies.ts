import { quote } from '../../emit/syntax.ts'
import { alternatives, isNull, stringOf, type Value } from '../../interpreter/values.ts'
import type { Migration } from '../../project/part.ts'
import { CannotMap, codeOf, create, list, type Mapping, refuseCalls, textOf, textsOf } from './php-layer.ts'

/** Replaces `EncryptedCookieMiddleware`. */
export const mapEncryptedCookies: Mapping = ({ migration, module, argument, calls, earlier, later, warn }) => {
  refuseCalls(calls)
  const names = textsOf(argument(0, 'cookieNames'))
  const cipher = argument(2, 'cipherType')
  if (names.length === 0) return { by: 'nothing, since it names no cookie', layers: [] }
  if (!isNull(cipher) && textOf(cipher) !== 'aes') throw new CannotMap('Dobos reads only the cipher "aes".')
  if (earlier.includes('AuthenticationMiddleware')) {
    throw new CannotMap('EncryptedCookieMiddleware of @dobos/session/php must come before AuthenticationMiddleware.')
  }
  if (later.some((php) => /cookie/i.test(php))) {
    throw new CannotMap(
      'A later layer or filter uses cookies. Behind EncryptedCookieMiddleware of @dobos/session/php, it must take ' +
        'the encrypted ones from the attribute "decryptedCookies".',
    )
  }
  const key = writeKey(migration, argument(1, 'key'))
  warn('The decrypted cookies are now in the attribute "decryptedCookies", while request.cookies stays encrypted.')
  const members = [`names: ${list(names)}`, `key: ${key}`, `salt: ${writeSalt(migration)}`]
  return {
    by: 'EncryptedCookieMiddleware of @dobos/session/php',
    layers: [create(module, '@dobos/session/php', 'EncryptedCookieMiddleware', ...members)],
  }
}

function writeKey(migration: Migration, key: Value): string {
  const { secrets } = migration
  const text = stringOf(key)
  if (text !== undefined) return secrets.require(secrets.nameFor(['cookie key'], text), text, key.source)
  const isSalt = /^\\?(Cake\\Utility\\)?Security::(get)?salt\(\)$/i.test(key.source.php)
  return isSalt ? writeSalt(migration) : codeOf(migration, key, 'string')
}

/** Writes the code that reads `Security.salt`. */
export function writeSalt({ settings, secrets }: Migration): string {
  const value = settings.valueOf('Security.salt')
  const salt = isNull(value) ? undefined : settings.read('Security.salt')
  if (salt && alternatives(salt.value).every(({ value }) => stringOf(value) !== undefined)) return salt.code
  secrets.noteOptional('SECURITY_SALT', value.source)
  return `requireEnv(${quote('SECURITY_SALT')})`
}
