import { readFileSync } from 'node:fs'
import { defineConfig } from 'tsup'

interface Manifest {
  exports: Record<string, { '@dobos/source': string }>
}

const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'))

/** esbuild renames a class that refers to itself, as `_Name`, and layers and errors go by their class's name. */
function restoreClassNames(code: string): string {
  const names = [...code.matchAll(/^var (\w+) = class _\1\b/gm)].map(([, name]) => name)
  return names.reduce<string>((text, name) => text.replace(new RegExp(`\\b_${name}\\b`, 'g'), `${name}`), code)
}

export default defineConfig({
  entry: Object.values(manifest.exports).map((entry) => entry['@dobos/source']),
  tsconfig: '../../tooling/presets/tsconfig.json',
  format: 'esm',
  target: 'node20.19',
  removeNodeProtocol: false,
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
  clean: true,
  plugins: [{ name: 'class-names', renderChunk: (code) => ({ code: restoreClassNames(code) }) }],
})
