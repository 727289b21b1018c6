import { basename, sep } from 'node:path'
import { isSameName, nameOf, shortName } from '../php/ast.ts'
import type { Declaration } from '../php/classes.ts'
import { isFile, textOf } from './folders.ts'
import type { Project } from './project.ts'
import type { SourceTree } from './source-tree.ts'

const FRAMEWORK_CLASS = /^(Cake\\(Routing|Core|Event|Log|Http|Controller)\\|DispatcherFilter$)/i

/** Finds declarations without parsing. A match in a comment or string only causes a file to be parsed needlessly. */
const CLASS_NAME = /\b(?:class|trait)(?=(?:\s|\/\*[^*]*\*+\/|(?:\/\/|#).*\n)+([\w\P{ASCII}]+))/giu

/** Finds a class where the autoloader would, and otherwise by its name. It parses only the files that may declare it. */
export class ClassFinder {
  readonly #project: Project
  readonly #tree: SourceTree
  /** The application's files that seem to declare a class, by its name in lower case. */
  readonly #classes = new Map<string, string[]>()
  readonly #found = new Map<string, Declaration | undefined>()
  #mappedClasses: Map<string, string[]> | undefined

  constructor(project: Project, tree: SourceTree) {
    this.#project = project
    this.#tree = tree
  }

  /** Notes the classes in one of the application's files. */
  add(path: string, text: string): void {
    indexClasses(this.#classes, path, text)
    // A class that was missing may be in this file.
    this.#found.clear()
  }

  /** CakePHP's own classes are never read, so that the result is the same with and without a vendor folder. */
  find(fullName: string): Declaration | undefined {
    if (FRAMEWORK_CLASS.test(fullName)) return undefined
    if (!this.#found.has(fullName)) {
      const isIt = ({ node }: Declaration): boolean => isSameName(node.fullName ?? '', fullName)
      const [autoloaded] = this.#declaredIn([this.#project.composer.fileOf(fullName) ?? []].flat(), isIt)
      this.#found.set(fullName, autoloaded ?? this.findAll(shortName(fullName), isIt)[0])
    }
    return this.#found.get(fullName)
  }

  /**
   * Returns the classes and traits of this name, in any namespace, that pass a test. One in a file of its own name
   * comes before a copy such as `Auth_old.php`, which no autoloader finds. Vendor folders are searched last.
   */
  findAll(name: string, test: (declaration: Declaration) => boolean): Declaration[] {
    const isNamed = (path: string): boolean => isSameName(basename(path, '.php'), name)
    const own = this.#classes.get(name.toLowerCase()) ?? []
    const places = [
      () => own.filter(isNamed).sort((one, other) => one.split(sep).length - other.split(sep).length),
      () => own,
      () => this.#tree.vendorFiles.filter(isNamed),
      () => this.#inClassMaps(name),
    ]
    for (const paths of places) {
      const found = this.#declaredIn(paths(), (one) => isSameName(nameOf(one.node), name) && test(one))
      if (found.length > 0) return found
    }
    return []
  }

  #declaredIn(paths: string[], test: (declaration: Declaration) => boolean): Declaration[] {
    return [...new Set(paths)]
      .flatMap((path) => this.#project.load(path) ?? [])
      .flatMap((file) => file.classes.map((node) => ({ file, node })))
      .filter(test)
  }

  #inClassMaps(name: string): string[] {
    if (!this.#mappedClasses) {
      this.#mappedClasses = new Map()
      for (const path of this.#project.composer.classMaps.flatMap((one) =>
        isFile(one) ? one : this.#project.filesIn(one),
      )) {
        indexClasses(
          this.#mappedClasses,
          path,
          this.#project.attempt(path, '', () => textOf(path)),
        )
      }
    }
    return this.#mappedClasses.get(name.toLowerCase()) ?? []
  }
}

function indexClasses(index: Map<string, string[]>, path: string, text: string): void {
  for (const [, name = ''] of text.matchAll(CLASS_NAME)) {
    const key = name.toLowerCase()
    if (!index.get(key)?.push(path)) index.set(key, [path])
  }
}
