import type { UploadedFile } from '@dobos/http'
import { checkOptionNames, quote, setField } from '@dobos/http/internal'
import { mediaTypeOf } from './body.ts'
import type { InputIssue } from './validation-error.ts'

/** What the uploads of one field must be like. By default it is exactly one file, of any size and type. */
export interface FileRule {
  /** Lets the field have no file. Default: false. */
  readonly optional?: boolean
  /** Makes the field a list of at most this many files, sent as `name` or `name[]`. */
  readonly maxCount?: number
  /** The fewest files of a list. Default: 1. */
  readonly minCount?: number
  /** The most bytes of each file. Default: only the body parser's limit. */
  readonly maxSize?: number
  /** The media types that the client may claim, such as `image/png` or `image/*`. Default: any. */
  readonly types?: readonly string[]
}

export type FileRules = Readonly<Record<string, FileRule>>

/** The type of `input.files`. */
export type FilesOf<Rules> = Rules extends object
  ? {
      readonly [Field in keyof Rules]: Rules[Field] extends { maxCount: number }
        ? UploadedFile[]
        : 'optional' extends keyof Rules[Field]
          ? UploadedFile | (true extends Rules[Field]['optional'] ? undefined : never)
          : UploadedFile
    }
  : undefined

const NUMBERS = ['maxCount', 'minCount', 'maxSize'] as const

/** Throws a TypeError that names the rule which is invalid. */
export function checkFileRules(rules: FileRules): void {
  const usage = "give a rule for each field, as in { photo: { maxSize: 1_000_000, types: ['image/*'] } }"
  if (!isPlain(rules) || !Object.values(rules).every(isPlain)) throw new TypeError(`Invalid "files": ${usage}.`)
  for (const [field, rule] of Object.entries(rules)) {
    const owner = `The rule for the upload "${field}"`
    checkOptionNames(rule, ['optional', ...NUMBERS, 'types'], owner)
    const { optional = false, maxCount = 1, minCount = 1, types = ['*/*'] } = rule
    for (const name of NUMBERS) {
      if (name in rule && !(Number.isInteger(rule[name]) && (rule[name] as number) > 0)) {
        throw new TypeError(`${owner} has the ${name} ${JSON.stringify(rule[name])}: give a whole number above 0.`)
      }
    }
    if (minCount > maxCount) throw new TypeError(`${owner} needs a maxCount that is no less than its minCount.`)
    if (typeof optional !== 'boolean') throw new TypeError(`${owner} must have true or false as "optional".`)
    if (!Array.isArray(types) || types.length === 0 || !types.every((type) => /^[\w.*-]+\/[\w.+*-]+$/.test(type))) {
      throw new TypeError(`${owner} must list media types in "types", such as ["image/png"] or ["image/*"].`)
    }
    if (field.endsWith('[]')) throw new TypeError(`${owner} must not end in "[]": give it a maxCount instead.`)
  }
}

/** Sorts uploads by field, and adds to `issues` what breaks the rules. */
export function readFiles(uploads: readonly UploadedFile[], rules: FileRules, issues: InputIssue[]): object {
  const byField = new Map(Object.keys(rules).map((field): [string, UploadedFile[]] => [field, []]))
  const report = (field: string, message: string): unknown => issues.push({ in: 'files', path: [field], message })
  for (const file of uploads) {
    const list = byField.get(file.fieldName) ?? byField.get(file.fieldName.replace(/\[\d*\]$/, ''))
    if (list) list.push(file)
    else report(file.fieldName, 'This field takes no file.')
  }

  const files = {}
  for (const [field, list] of byField) {
    const rule = rules[field] as FileRule
    const problems = [countProblem(list.length, rule), ...list.flatMap((file) => fileProblems(file, rule))]
    for (const problem of problems) if (problem) report(field, problem)
    setField(files, field, rule.maxCount === undefined ? list[0] : list)
  }
  return files
}

function countProblem(count: number, { optional, minCount = 1, maxCount = 1 }: FileRule): string | undefined {
  if (count > maxCount) return `Send ${maxCount === 1 ? 'only one file' : `at most ${maxCount} files`}, not ${count}.`
  if (count >= minCount || (optional && count === 0)) return undefined
  return minCount === 1 ? 'A file is required.' : `Send at least ${minCount} files, not ${count}.`
}

function fileProblems({ clientFilename, clientMediaType, size }: UploadedFile, rule: FileRule): (string | false)[] {
  const { maxSize = Number.POSITIVE_INFINITY, types = ['*/*'] } = rule
  const name = quote(clientFilename)
  const type = mediaTypeOf(clientMediaType)
  const isAllowed = types.some((one) => [type, type.replace(/\/.*/, '/*'), '*/*'].includes(one.toLowerCase()))
  return [
    size > maxSize && `The file ${name} has ${size} bytes, and may have at most ${maxSize}.`,
    !isAllowed && `The file ${name} is ${quote(type)}, and must be ${types.join(' or ')}.`,
  ]
}

function isPlain(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !('~standard' in value)
}
