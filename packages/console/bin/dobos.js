#!/usr/bin/env node
// Not built, so that a package manager can link it before there is a build.
import module from 'node:module'

module.enableCompileCache?.()
await import('../dist/bin.js')
