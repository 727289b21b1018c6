import { expect, test } from 'vitest'
import { withoutBodies } from './outline.ts'

const strip = (members) => withoutBodies(`<?php class A { ${members} }`, (name) => name === 'kept').slice(16, -2)

test.each([
  `'}' . 'it\\'s {'`,
  '"\\"} {$a["b"]}"',
  '/* } */ 1',
  "1 // } it's\n",
  '1 # }\n',
  '<<<"TEXT"\n} \' TEXTS\n  TEXT',
  'function () { function kept() { return 1; } }',
  '#[A] fn () => match (1) { 1 => 2 }',
])('empties a body with %j, and keeps its lines', (expression) => {
  const lines = expression.replace(/[^\n]/g, '')
  expect(strip(`function a() { return ${expression}; } function kept() { go(); }`)).toBe(
    `function a() {${lines}} function kept() { go(); }`,
  )
})

test('a method without a body does not take that of the next', () => {
  const members = 'abstract function a(); function kept() { function b() {} }'
  expect(strip(members)).toBe(members)
})

test.each(['function a() { ?> } <?php }', 'function a() { `}`; }', 'function a() { if (1) { }'])(
  'leaves %j as it is',
  (members) => {
    expect(strip(members)).toBe(members)
  },
)
