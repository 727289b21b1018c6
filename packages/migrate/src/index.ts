export { migrateFiltersCommand } from './migrate-filters-command.ts'
