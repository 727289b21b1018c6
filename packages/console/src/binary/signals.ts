const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** A package manager forwards the signal that the terminal has sent already, so one Ctrl+C may come twice. */
export const REPEATED_SIGNAL_WINDOW = 1000

/** Waits for a signal. A second later the listeners are removed, so that a further signal ends the process at once. */
export function nextSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    const receive = (name: NodeJS.Signals): void => {
      resolve(name)
      setTimeout(() => SIGNALS.map((signal) => process.off(signal, receive)), REPEATED_SIGNAL_WINDOW).unref()
    }
    for (const signal of SIGNALS) process.on(signal, receive)
  })
}
