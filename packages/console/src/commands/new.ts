import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import manifest from '../../package.json' with { type: 'json' }
import { VENDOR_OPTION, vendorIntoNewProject } from '../project/new-project.ts'
import { quoteForShell } from '../project/quote.ts'
import { defineCommand } from '../runner/command.ts'
import { skeleton } from './skeleton.ts'

export const newCommand = defineCommand({
  description: 'Make a minimal TypeScript application',
  standalone: true,
  arguments: { name: { description: 'Its name, or the path of its folder', required: true } },
  options: VENDOR_OPTION,

  async execute({ args, options, io }) {
    const scope = /^@[a-z\d][\w.-]*\/(?=[^/]+$)/i.exec(args.name)?.[0] ?? ''
    const path = args.name.slice(scope.length)
    const folder = resolve(path)
    const name = toName(basename(folder))
    if (path === '' || name === 'node_modules') {
      throw new Error(`Cannot name an application "${args.name}". Choose a name such as "cake-shop".`)
    }
    const stats = statSync(folder, { throwIfNoEntry: false })
    if (stats && !(stats.isDirectory() && readdirSync(folder).every((entry) => entry === '.git'))) {
      throw new Error(`Cannot make the application: ${folder} exists and is no empty folder. Choose another name.`)
    }

    for (const [file, text] of Object.entries(skeleton(name, (scope + name).toLowerCase(), manifest.version))) {
      mkdirSync(dirname(join(folder, file)), { recursive: true })
      writeFileSync(join(folder, file), text, { flag: 'wx' })
    }
    if (options.vendor) await vendorIntoNewProject(folder, io)
    io.out(
      `Made ${name} in ${folder}. Next:\n\n  cd ${quoteForShell(folder)}\n  npm install\n  npm test\n  npm run dev`,
    )
  },
})

/** Turns a folder's name into one that npm allows and that code need not escape: "Café 7" becomes "Cafe-7". */
function toName(folder: string): string {
  const plain = folder
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.-]+/g, '-')
  return plain.replace(/^[_.-]+|-$/g, '').slice(0, 100) || 'app'
}
