function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  const position = (sorted.length - 1) * share
  const below = sorted[Math.floor(position)] as number
  return below + ((sorted[Math.ceil(position)] as number) - below) * (position % 1)
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5)
}

/** The median, and the quartiles around it. */
export function withSpread(values: readonly number[]): string {
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(values, share).toFixed(2))
  return `${middle} (${low} to ${high})`
}

export function printTable(title: string, rows: readonly Record<string, string>[]): void {
  const columns = Object.keys(rows[0] ?? {})
  const line = (cells: readonly (string | undefined)[]): string => `| ${cells.join(' | ')} |`
  const body = rows.map((row) => line(columns.map((column) => row[column])))
  console.log([`\n### ${title}\n`, line(columns), line(columns.map(() => '---')), ...body].join('\n'))
}
