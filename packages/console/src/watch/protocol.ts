// What `dobos serve --watch` and the server that it runs agree on. The server writes the URL of each file that it imports
// to a pipe, one a line. It shuts down when its IPC channel closes, which also happens if the supervisor is killed.

export const WATCH_FLAG: RegExp = /^--watch(?:=true)?$/

/** The environment variable that holds the supervisor's process id. */
export const SUPERVISOR_VARIABLE = 'DOBOS_SUPERVISOR'

/** The server's file descriptor for the pipe. */
export const IMPORTS_FD = 3

/** The milliseconds that running requests get to finish before a restart. */
export const RESTART_TIMEOUT = 1000

/** True in the server that a supervisor runs, but not in the processes that the server starts. */
export function isSupervised(): boolean {
  return process.env[SUPERVISOR_VARIABLE] === String(process.ppid)
}
