import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ROOT } from './samples.ts'

/** Reads a page without its code blocks, in which `#` starts a comment and `](` is no link. */
function proseOf(page: string): string {
  return readFileSync(ROOT + page, 'utf8').replace(/^ *```.*?^ *```$/gms, '')
}

/** Lists the anchors that GitHub gives a page's headings. A repeated heading gets `-1`, `-2` and so on. */
function anchorsOf(page: string): string[] {
  const slugs = [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length
    return repeats === 0 ? slug : `${slug}-${repeats}`
  })
}

function isBroken(page: string, link: string): boolean {
  const [path, anchor] = link.split('#')
  const target = path ? join(dirname(page), path) : page
  if (!existsSync(ROOT + target)) return true
  if (anchor === undefined) return false
  const shown = statSync(ROOT + target).isDirectory() ? join(target, 'README.md') : target
  return !existsSync(ROOT + shown) || !anchorsOf(shown).includes(anchor)
}

/** Lists the relative links on these pages whose file or heading does not exist. */
export function checkLinks(pages: readonly string[]): string[] {
  return pages.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https?:)([^)\s]+)/g)]
      .filter(([, link = '']) => isBroken(page, link))
      .map(([, link]) => `${page}: ${link}`),
  )
}
