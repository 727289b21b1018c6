import { spawnSync } from 'node:child_process'
import { DispatchEvent } from '@dobos/dispatcher-filter'
import { HttpRequest, HttpResponse } from '@dobos/http'
import { expect, test } from 'vitest'
import { port } from '../../test/helpers.ts'
import { INPUTS, migrateSnippets, SNIPPETS, statementsOf } from '../../test/php-snippets.ts'

const hasPhp = spawnSync('php', ['-r', 'exit((int)!(PHP_MAJOR_VERSION >= 8));']).status === 0

/** Runs every snippet on every input in one process. */
function runInPhp() {
  const program = `<?php error_reporting(0); date_default_timezone_set('UTC');
    ${SNIPPETS.map((snippet, index) => `function s${index}($e, $q) { ${statementsOf(snippet)} return $r; }`).join('\n')}
    for ($index = 0; $index < ${SNIPPETS.length}; $index++) {
      foreach (json_decode(base64_decode('${btoa(JSON.stringify(INPUTS))}')) as $input) {
        parse_str($input->query, $_GET);
        try { $all[$index][] = (string)json_encode("s$index"($input->header, $_GET['q'] ?? null)); }
        catch (Throwable $error) { $all[$index][] = 'throws'; }
      }
    }
    echo json_encode($all);`
  const { stdout, stderr } = spawnSync('php', ['-d', 'error_reporting=E_ERROR|E_PARSE|E_COMPILE_ERROR'], {
    input: program,
    encoding: 'utf8',
  })
  expect(stdout + stderr).toMatch(/^\[/)
  return JSON.parse(stdout)
}

async function runFilter(Filter, { header, query }) {
  const request = new HttpRequest({ url: `/?${query}`, headers: header === null ? {} : { 'x-in': header } })
  const event = new DispatchEvent('Dispatcher.beforeDispatch', { request, response: new HttpResponse() })
  try {
    return await new Filter().beforeDispatch(event).text()
  } catch {
    return 'throws'
  }
}

test.skipIf(!hasPhp)('translated expressions and statements give what PHP gives', async () => {
  const result = await migrateSnippets()
  expect.soft(result.notPorted.map(({ reason }) => reason)).toEqual([])
  const filters = await port(result)
  const differences = []
  for (const [index, answers] of runInPhp().entries()) {
    // A snippet that PHP cannot run would agree with any translation that throws.
    expect
      .soft(
        answers.every((answer) => answer === 'throws'),
        SNIPPETS[index],
      )
      .toBe(false)
    for (const [at, php] of answers.entries()) {
      const translated = await runFilter(filters[`S${index}Filter`], INPUTS[at])
      if (translated !== php)
        differences.push(`${SNIPPETS[index].slice(0, 40)} for ${INPUTS[at].query}: ${translated}, but PHP: ${php}`)
    }
  }
  expect(differences).toEqual([])
})
