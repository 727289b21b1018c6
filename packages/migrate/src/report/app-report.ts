import type { Finding } from '../php/source.ts'
import type { Piece } from '../project/part.ts'
import type { Saved } from '../project/save.ts'
import type { Variable } from '../settings/secrets.ts'
import { plainText, section } from './text.ts'
import type { Warning } from './warnings.ts'

/** The result of `dobos migrate app`, as `--json` prints it. */
export interface AppReport extends Saved {
  /** The major version of CakePHP. */
  cakephp: number
  counts: Record<Piece['status'], number>
  pieces: Piece[]
  environment: Variable[]
  warnings: Warning[]
  problems: Finding[]
  /** The folder of the project, if one was written. */
  out: string | null
}

const TITLES: Record<Piece['kind'], string> = {
  setting: 'Settings',
  middleware: 'Middleware',
  filter: 'Filters',
  route: 'Routes',
  controller: 'Controllers',
  action: 'Actions',
}
const STATUSES: Record<Piece['status'], string> = { translated: 'translated', replaced: 'replaced', left: 'to port' }

/** Counts the pieces of each status. */
export function countPieces(pieces: Piece[]): AppReport['counts'] {
  const counts = { translated: 0, replaced: 0, left: 0 }
  for (const { status } of pieces) counts[status]++
  return counts
}

/** Writes the report as lines for a terminal. What needs a person comes last, where it is seen. */
export function formatAppReport(report: AppReport, secretsFile: string | undefined): string[] {
  const { cakephp, counts, pieces, environment, warnings, problems } = report
  const kinds = Object.entries(TITLES).flatMap(([kind, title]) => {
    const lines = pieces.filter((piece) => piece.kind === kind).map(formatPiece)
    return lines.length > 0 ? ['', `${title}:`, ...lines] : []
  })
  const required = environment.filter(({ isRequired, isSecret }) => isRequired || isSecret)
  const where = secretsFile === undefined ? 'Add --secrets NEW/.env to copy them' : `They are in ${secretsFile}`
  return plainText([
    `A CakePHP ${cakephp} application.`,
    ...kinds,
    ...section(
      `Environment variables. What reads one is not ported while it is unset. ${where}:`,
      required.map(({ name, isJson, file, line }) => ({ file, line, message: isJson ? `${name}, as JSON` : name })),
    ),
    ...section('Warnings:', warnings),
    ...section('Could not be read or resolved:', problems),
    '',
    `${counts.translated} translated, ${counts.replaced} replaced by a Dobos package, ${counts.left} left to port.`,
    ...formatSaved(report),
  ])
}

function formatPiece({ name, file, line, status, detail }: Piece): string {
  const at = file === null ? 'built into CakePHP' : `${file}:${line}`
  return `  ${STATUSES[status].padEnd(11)}${name} (${at})${detail && `: ${detail}`}`
}

function formatSaved({ out, written, kept, removed }: AppReport): string[] {
  if (out === null) return ['Nothing was written. Add --out DIR to write the project.']
  const list = (title: string, paths: string[]): string[] =>
    paths.length > 0 ? [title, ...paths.map((path) => `  ${path}`)] : []
  return [
    ...list('Kept as you left them, so they lack any change in the PHP. --force overwrites them:', kept),
    ...list('Removed, since the PHP no longer has them:', removed),
    `Wrote ${written.length === 1 ? '1 file' : `${written.length} files`} to ${out}. Next, in that folder:`,
    '',
    '  npm install',
    '  LEGACY_URL=http://127.0.0.1:8080 npm run dev',
    '  npx dobos migrate status',
  ]
}
