import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The path of Chromium or Chrome, if one is installed. */
export const executablePath: string | undefined =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync)
