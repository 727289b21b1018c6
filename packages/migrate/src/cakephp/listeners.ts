// Finds what listens to the dispatcher or to all controllers. Such code can refuse a request as a filter can.

import { alternatives, type Code, stringOf, type Value } from '../interpreter/values.ts'
import { descendants, type Node, nameOf, shortName } from '../php/ast.ts'
import { type Declaration, inheritanceOf, membersOf } from '../php/classes.ts'
import { formatLocation, sourceOf } from '../php/source.ts'
import type { StartUp } from './start-up.ts'

/** A listener that may refuse a request or change its answer. */
export interface Listener {
  /** Its class, or `a function`. */
  name: string
  /** Empty if only running the PHP would tell. */
  events: string[]
  /** The call that attaches it, or else its class. */
  source: Code
  /** False if no call was seen to attach it. */
  isAttached: boolean
  declaration?: Declaration
}

const EVENT =
  /^(Dispatcher\.(before|after)Dispatch|Controller\.(initialize|startup|beforeRender|beforeRedirect|shutdown))$/

/** Returns the listeners that are no dispatcher filters, and no part of one controller. */
export function findListeners(startUp: StartUp): Listener[] {
  const attached = startUp.attached.flatMap(({ args, source }) =>
    alternatives(args[0] ?? { kind: 'unknown', source }).flatMap(({ value }) => fromCall(startUp, value, args, source)),
  )
  const calls = new Set(attached.map(({ source }) => formatLocation(source)))
  const others = startUp.files().flatMap((file) => {
    if (startUp.project.isTemplate(file.name) && !startUp.state.reached.has(file)) return []
    const unreached = descendants(file.root).flatMap((node): Listener | [] => {
      const events = isAttachCall(node) && !startUp.state.reached.has(node) ? eventsIn(node.arguments ?? []) : []
      const source = events.some((event) => event.startsWith('Dispatcher')) ? sourceOf(file, node) : undefined
      return source && !calls.has(formatLocation(source))
        ? { name: 'a function', events, source, isAttached: true }
        : []
    })
    const classes = file.classes
      .filter((node) => node.kind === 'class' && !node.isAbstract)
      .filter((node) => !attached.some(({ declaration }) => declaration?.node === node))
      .flatMap((node): Listener | [] => {
        const events = isFilter(startUp, { file, node }) ? [] : (eventsOf(startUp, { file, node }) ?? [])
        if (!events.some((event) => event.startsWith('Dispatcher'))) return []
        return {
          name: nameOf(node),
          events,
          source: sourceOf(file, node),
          isAttached: false,
          declaration: { file, node },
        }
      })
    return [...unreached, ...classes]
  })
  return [...attached, ...others]
}

/** Tells whether a class is a dispatcher filter, by what it extends or by where CakePHP looks for one. */
export function isFilter({ project }: StartUp, declaration: Declaration): boolean {
  const { chain, outside } = inheritanceOf(project, declaration)
  if (
    outside.some((name) =>
      /^(Cake\\Routing\\)?DispatcherFilter$|^Cake\\Routing\\Filter\\|^(Asset|Cache)Dispatcher$/i.test(name),
    )
  )
    return true
  const hasHook = ['beforeDispatch', 'afterDispatch', 'handle'].some(
    (hook) => membersOf(chain, 'method', hook).length > 0,
  )
  return /(^|\/)Routing\/Filter\//.test(declaration.file.name) && (hasHook || outside.length > 0)
}

function fromCall(startUp: StartUp, first: Value, args: Value[], source: Code): Listener[] {
  // CakePHP 2's `attach` takes the event second.
  const named = [first, ...args.slice(1, 2)]
    .flatMap((value) => stringOf(value) ?? [])
    .filter((text) => /^\w+\.[\w.]+$/.test(text))
  if (named.length > 0) {
    const events = named.filter((event) => EVENT.test(event))
    return events.length > 0 ? [{ name: 'a function', events, source, isAttached: true }] : []
  }
  if (first.kind === 'scalar' || first.kind === 'closure' || !/EventManager/i.test(source.php + source.context))
    return []
  const declaration =
    first.kind === 'object' ? (first.anonymous ?? startUp.project.findClass(first.className)) : undefined
  const events = declaration && eventsOf(startUp, declaration)
  if (events?.length === 0) return []
  const name = first.kind === 'object' && !first.anonymous ? shortName(first.className) : 'a listener'
  return [{ name, events: events ?? [], source, isAttached: true, declaration }]
}

/** Returns those of a class's events that concern a request, or undefined if the source does not list them. */
function eventsOf({ project }: StartUp, declaration: Declaration): string[] | undefined {
  const { chain, outside } = inheritanceOf(project, declaration)
  const methods = membersOf(chain, 'method', 'implementedEvents').map(({ member }) => member)
  if (methods.length === 0) return outside.some((name) => !name.startsWith('Cake\\')) ? undefined : []
  const keys = methods
    .flatMap((method) => descendants(method))
    .flatMap(({ kind, key }) => (kind === 'entry' && key) || [])
  // Where the names are constants or a property, they are most likely somewhere in the class.
  const isLiteral = keys.length > 0 && keys.every(({ kind }) => kind === 'string')
  return eventsIn(isLiteral ? methods : chain.map(({ node }) => node))
}

function eventsIn(nodes: Node[]): string[] {
  const texts = nodes
    .flatMap((node) => descendants(node))
    .flatMap(({ kind, value }) => (kind === 'string' ? String(value) : []))
  return [...new Set(texts.filter((text) => EVENT.test(text)))]
}

function isAttachCall({ kind, what }: Node): boolean {
  return kind === 'call' && /^(on|attach)$/i.test(nameOf(what?.offset))
}
