import { enableTypeScript } from './typescript.ts'

enableTypeScript()
