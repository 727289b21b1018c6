type Child = 'what' | 'offset' | 'left' | 'right' | 'test' | 'expr' | 'expression' | 'key' | 'source' | 'target'
type Branch = 'cond' | 'level' | 'alternate' | 'trueExpr' | 'falseExpr' | 'always' | 'extends' | 'alias'
type Parts = 'arms' | 'conds' | 'expressions' | 'init' | 'increment' | 'types'
type List = Parts | 'children' | 'arguments' | 'items' | 'catches' | 'variables' | 'properties' | 'constants' | 'traits'

/**
 * A node of php-parser's syntax tree, with the fields that are in use. The parser's own types cannot be narrowed by
 * `kind`.
 */
export interface Node extends Partial<Record<Child | Branch, Node | null>>, Partial<Record<List, Node[]>> {
  kind: string
  loc?: { start: { line: number; offset: number }; end: { offset: number } } | null
  name?: string | Node | null
  value?: string | boolean | Node | Node[] | null
  body?: Node | Node[] | null
  type?: string
  operator?: string
  resolution?: string
  unpack?: boolean
  variadic?: boolean
  once?: boolean
  nullable?: boolean
  /** Of a constructor's parameter: not 0 if it is also a property. */
  flags?: number
  /** A string as it is written. */
  raw?: string
  /** Of a part of a string: `simple` without braces. */
  syntax?: string
  parenthesizedExpression?: boolean
  uses?: Node[]
  /** Of a `static` variable. */
  variable?: Node
  defaultValue?: Node | null
  visibility?: string | null
  isAbstract?: boolean
  /** The `as` and `insteadof` rules of a `use` of traits, with the next four fields. */
  adaptations?: Node[] | null
  trait?: Node | null
  method?: string | Node
  as?: string | Node | null
  instead?: Node[]
  /** The parser spells it one way for variables and parameters, and another for the entries of arrays. */
  byref?: boolean
  byRef?: boolean
  /** Added here: the name of a class, with its namespace and any `use` alias resolved. */
  fullName?: string
}

/** Tells whether a node declares a class or a trait. */
export function isClass(node: Node): boolean {
  return node.kind === 'class' || node.kind === 'trait'
}

/** Tells whether a node declares a function, a method or a closure. */
export function isFunction(node: Node): boolean {
  return ['function', 'method', 'closure', 'arrowfunc'].includes(node.kind)
}

/** Returns the nodes directly below a node. */
export function childrenOf(node: Node): Node[] {
  // Most of the time that is not spent in parsing is spent here, so this makes no array that it does not need.
  const children: Node[] = []
  for (const value of Object.values(node)) {
    if (typeof value?.kind === 'string') children.push(value)
    if (!Array.isArray(value)) continue
    for (const item of value) if (typeof item?.kind === 'string') children.push(item)
  }
  return children
}

/** Returns a node and all the nodes below it, in the order of the source. */
export function descendants(node: Node, found: Node[] = []): Node[] {
  found.push(node)
  for (const child of childrenOf(node)) descendants(child, found)
  return found
}

/** Returns the name of a variable, class, member or identifier, or `''` if it is computed or missing. */
export function nameOf(node: Node | null | undefined): string {
  const name = node?.name
  if (typeof name === 'string') return name
  return name?.kind === 'identifier' ? nameOf(name) : ''
}

/** Compares two names of classes, functions or methods, whose case PHP ignores. */
export function isSameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase()
}

/** Returns a name without its namespace. */
export function shortName(fullName: string): string {
  return fullName.slice(fullName.lastIndexOf('\\') + 1)
}
