export { migrateAppCommand } from './migrate-app-command.ts'
export { migrateCompareCommand } from './migrate-compare-command.ts'
export { migrateFiltersCommand } from './migrate-filters-command.ts'
export { migrateStatusCommand } from './migrate-status-command.ts'
