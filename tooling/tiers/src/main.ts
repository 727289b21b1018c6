import { checkTiers } from './check.ts'

const problems = checkTiers('packages')
console.log(problems.join('\n') || 'Every dependency points down the tiers.')
process.exitCode = problems.length > 0 ? 1 : 0
