import { type Node, nameOf } from '../php/ast.ts'
import type { Codebase } from '../php/classes.ts'
import type { PhpFile } from '../php/php-file.ts'
import { markGlobals } from './escape-analysis.ts'
import { type Scope, State } from './state.ts'
import { runBody } from './statements.ts'
import type { Code, Condition, Given, Value } from './values.ts'

/** A call to a method, with its receiver and arguments evaluated. */
export interface MethodCall {
  node: Node
  /** Undefined for a static call. */
  receiver: Value | undefined
  args: Value[]
  given: Given[]
  source: Code
}

/** What the interpreter is told about a framework, whose own source it never reads. */
export interface Framework {
  /** Applies the effects of a call to one of the framework's methods. Returns undefined if the result is not known. */
  callMethod(scope: Scope, call: MethodCall): Value | undefined
  /** Evaluates an expression in the interpreter's place, or returns undefined to leave it to the interpreter. */
  evaluate?(scope: Scope, node: Node): Value | undefined
  /** Follows a statement in the interpreter's place, or returns false to leave it to the interpreter. */
  run?(scope: Scope, node: Node): boolean
  /** Returns the value of `$this->name`, if it is known. */
  readProperty?(scope: Scope, name: string): Value | undefined
  /** Hears of each test that cannot be decided, before either outcome is followed. */
  noteCondition?(scope: Scope, condition: Condition, test: Node): void
  /** Tells whether the body of a `try`, which has just been followed, is known to have thrown nothing. */
  cannotThrow?(body: Node): boolean
  /** Tells whether a method call is known to leave its arguments unchanged. */
  keepsArguments(call: Node): boolean
  /** Tells whether a class is the framework's, and has a constructor that leaves its arguments unchanged. */
  hasPlainConstructor(fullName: string): boolean
}

/**
 * Works out what PHP code does without running it. It follows both outcomes of a condition that it cannot decide, and
 * a value that the source does not state stays unknown. It knows nothing of CakePHP, which plugs in as a `Framework`.
 *
 * Statements contain expressions, and an expression can run statements again through an include or a call. Expressions
 * do that through this class, so imports go one way: from here to statements.ts, and from there to expressions.ts.
 */
export class Interpreter {
  readonly state = new State()
  readonly codebase: Codebase
  readonly framework: Framework

  constructor(codebase: Codebase, framework: Framework) {
    this.codebase = codebase
    this.framework = framework
  }

  /** Returns the scope of code that stands in a file, and perhaps in a class. */
  scope(file: PhpFile, self?: Node): Scope {
    return { interpreter: this, state: this.state, file, self }
  }

  /** Follows a file that shares the current variables, as an included one does, and returns its result. */
  includeFile(file: PhpFile): Value | undefined {
    const scope = this.scope(file)
    markGlobals(scope)
    return runBody(scope, file, file.root)
  }

  /** Follows a file with variables of its own, and returns its result. */
  runFile(file: PhpFile): Value | undefined {
    return this.state.withOwnVariables(() => this.includeFile(file))
  }

  /** Follows a function or method, and returns its result. A parameter is unknown unless `args` has its value. */
  runFunction(scope: Scope, node: Node, args: Value[] = []): Value | undefined {
    const body = node.body as Node | null
    const statement = node.kind === 'arrowfunc' ? { kind: 'return', expr: body } : body
    return this.state.withOwnVariables(() => {
      for (const [index, parameter] of (node.arguments ?? []).entries()) {
        const value = parameter.variadic ? undefined : args[index]
        if (value) this.state.slots.set(`$${nameOf(parameter)}`, value)
      }
      return runBody(scope, node, statement)
    })
  }
}
