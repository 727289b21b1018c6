// The settings of a filter, or of a class with `InstanceConfigTrait`.

import { descendants, type Node, nameOf } from '../../php/ast.ts'
import { membersOf } from '../../php/classes.ts'
import { mergeRecords, readEntry } from '../language/arrays.ts'
import { assignProperty, isThis, readProperty } from '../language/members.ts'
import { coalesce } from '../language/operators.ts'
import { data, toText } from '../model/conversions.ts'
import { code, type Expression, literal, php } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Unit } from '../model/routine.ts'
import type { Scope } from '../model/scope.ts'
import {
  fieldsOf,
  is,
  may,
  NULLISH,
  recordOf,
  type Type,
  tableOf,
  UNDEFINED,
  UNKNOWN,
  union,
  without,
} from '../model/types.ts'

/** Tells whether a node changes the settings. */
function isSetter({ kind, what, left, arguments: args = [] }: Node): boolean {
  let target = kind === 'assign' ? left : undefined
  while (target?.kind === 'offsetlookup') target = target.what
  if (target) return isThis(target.what) && /^(_config|settings)$/.test(nameOf(target.offset))
  const name = kind === 'call' && isThis(what?.what) ? nameOf(what?.offset).toLowerCase() : ''
  return (
    /^(setconfig|configshallow)$/.test(name) || (name === 'config' && (args.length > 1 || args[0]?.kind === 'array'))
  )
}

/** Tells whether the constructor of a CakePHP 2 filter writes `$this->settings`, which is then a property like any other. */
export function keepsOwnSettings({ unit, version }: Scope): boolean {
  const constructors = version === 2 ? membersOf(unit.chain, 'method', '__construct') : []
  return constructors.some(({ member }) => descendants(member).some(isSetter))
}

/** `Hash::merge()`, which is a plain merge unless both sides may have an array under one name. */
export function mergeDeeply(one: Expression, other: Expression): Expression {
  const [old, given] = [fieldsOf(one.type), fieldsOf(other.type)]
  const isFlat =
    old && given && [...given].every(([name, type]) => !may(type, 'array') || !may(old.get(name) ?? UNDEFINED, 'array'))
  return (isFlat && mergeRecords([one, other])) || php('hashMerge', [data(one), data(other)], tableOf(UNKNOWN))
}

/** Returns the type of the settings: the defaults, with what is given laid over them. */
export function configType({ config, facts }: Unit): Type {
  const defaults = fieldsOf(config ?? recordOf([])) ?? new Map<string, Type>()
  const given = fieldsOf(facts.type('(config)')) ?? new Map<string, Type>()
  const merged = [...given].map(([name, type]): [string, Type] => {
    const old = defaults.get(name)
    return [name, old ? union(old, without(type, 'undefined')) : type]
  })
  return recordOf([...defaults, ...merged])
}

/** `$this->_config`, `$this->settings` and `getConfig()` */
export function readConfig({ unit }: Scope): Expression {
  if (!unit.config) refuse()
  if (unit.facts.has('constructor is left')) refuse('reads settings, and the constructor is left to port')
  if (unit.facts.has('config is unknown')) refuse('reads settings that only running the PHP would tell')
  const methods = unit.chain
    .flatMap(({ node }) => descendants(node))
    .filter((node) => node.kind === 'method' && nameOf(node) !== '__construct')
  if (methods.some((method) => descendants(method).some(isSetter)))
    refuse('reads settings that are changed while a request is served')
  const type = configType(unit)
  const member = (name: string): Expression | undefined => {
    if (unit.kind === 'filter' && /^(for|when|priority)$/.test(name))
      refuse('reads an option that Dobos keeps in another form')
    if (fieldsOf(type)?.has(name)) return undefined
    // A setting that nobody gives is declared, so that a person can give it.
    unit.facts.widen('(config)', recordOf([...(fieldsOf(unit.facts.type('(config)')) ?? []), [name, UNKNOWN]]))
    return code('undefined', UNDEFINED)
  }
  return code('this.getConfig()', type, { member })
}

/** Translates a method that the class inherits from CakePHP, and that reads its settings. */
export function callConfigMethod(scope: Scope, spelled: string, [name, fallback]: Expression[]): Expression {
  const method = spelled.toLowerCase()
  if (!/^(getconfig|config|getconfigorfail)$/.test(method) || (method === 'config' && fallback)) refuse()
  const config = readConfig(scope)
  if (!name) return config
  if (!name.type.kinds.includes('string')) refuse()
  const value =
    typeof name.constant === 'string'
      ? name.constant.split('.').reduce((outer, key) => readEntry(outer, literal(key)), config)
      : php('getPath', [config, toText(name)], UNKNOWN)
  if (method === 'getconfigorfail' && may(value.type, ...NULLISH)) refuse('may fail')
  return coalesce(value, fallback ?? literal(null))
}

/** Translates the statement by which a constructor hands over its settings. Returns undefined for another statement. */
export function callConfigSetter(scope: Scope, node: Node): string[] | undefined {
  const { unit, routine, variables } = scope
  const isParent = node.what?.what?.kind === 'parentreference'
  const name = nameOf(node.what?.offset).toLowerCase()
  // CakePHP's own hooks do nothing.
  if (isParent && unit.kind === 'filter' && /^(before|after)dispatch$/.test(name)) return []
  const isSuper = isParent && name === '__construct' && unit.kind === 'filter'
  const isPlainSetter = isThis(node.what?.what) && /^(set)?config$/.test(name)
  if (!isSuper && !isPlainSetter) return undefined
  if (routine.role !== 'constructor' || !unit.config) refuse('changes the settings while a request is served')
  const [config, ...more] = scope.values(node.arguments)
  const given = !config || config.code === '[]' || is(config.type, 'null') ? code('{}', recordOf([])) : config
  const fields = fieldsOf(given.type)
  if (!fields || more.length > 0 || [...fields.keys()].some((key) => key.includes('.')))
    refuse('passes settings whose names are not known')
  if (!isSuper && unit.kind === 'filter') refuse()
  unit.facts.widen('(config)', given.type)
  if (!isSuper) return [`this.setConfig(${given.code})`]
  const isOutermost = ((routine.node.body as Node).children ?? []).some(({ expression }) => expression === node)
  if (!isOutermost || variables.hasPassed('super')) refuse('calls the constructor of its parent under a condition')
  variables.pass('super')
  const merged = keepsOwnSettings(scope)
    ? assignProperty(scope, 'settings', mergeDeeply(readProperty(scope, 'settings'), given))
    : []
  return [`super(${given.code})`, ...merged]
}
