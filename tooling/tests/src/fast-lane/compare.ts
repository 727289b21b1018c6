import { mock } from 'node:test'
import { generateConversation } from './conversation.ts'
import { type Outcome, Subject } from './subject.ts'

/** What a run went through. */
export interface Report {
  conversations: number
  overTcp: number
  /** The conversations in which Node found something malformed. */
  refused: number
  /** The requests that layers saw on the server with the lane, and how many of them Node did not read. */
  requests: number
  onLane: number
  /** Describes the first conversation in which the paths differed. The run ends there. */
  difference: string | undefined
}

/** One conversation in so many goes over the loopback, and the others through memory. */
const TCP_SHARE = 20

/** Sends `count` conversations, from number `first` on, to a server with the fast lane and to one without. */
export async function comparePaths(first: number, count: number, isAllTcp = false): Promise<Report> {
  const report: Report = { conversations: 0, overTcp: 0, refused: 0, requests: 0, onLane: 0, difference: undefined }
  const [withoutLane, withLane] = [await Subject.start(false), await Subject.start(true)]
  // Time passes only while the client waits, so that a number always gives the same run.
  mock.timers.enable({ apis: ['setTimeout'] })
  try {
    for (let number = first; number < first + count && report.difference === undefined; number++) {
      const conversation = generateConversation(number)
      const overTcp = isAllTcp || number % TCP_SHARE === 0
      const node = await withoutLane.play(conversation, overTcp)
      const lane = await withLane.play(conversation, overTcp)
      report.conversations++
      report.overTcp += Number(overTcp)
      report.refused += Number(node.received.includes('Refused: '))
      report.requests += lane.seen.length
      report.onLane += lane.onLane
      const difference = findDifference(node, lane)
      if (difference === undefined) continue
      const details = Object.entries({ conversation, node, lane }).map(([name, value]) => `${name}: ${show(value)}`)
      report.difference = [`In conversation ${number}, ${difference}.`, ...details].join('\n')
    }
  } finally {
    mock.timers.reset()
    await Promise.all([withoutLane.close(), withLane.close()])
  }
  return report
}

/** Gives JSON in which a long run of one character is only counted. */
function show(value: unknown): string {
  return JSON.stringify(value).replace(/(.)\1{99,}/g, (run, character) => `<${run.length} × ${character}>`)
}

function findDifference(node: Outcome, lane: Outcome): string | undefined {
  // Timing decides how many requests have begun behind the answer that closes a connection. None of them is answered.
  // The lane may be ahead only if a handler closes it, since a client's or Node's last word must stop the lane too.
  const isCutShort =
    node.isClosed && (lane.seen.length < node.seen.length || /"\/(?:close|broken)"/.test(node.seen.join()))
  const count = isCutShort ? Math.min(node.seen.length, lane.seen.length) : undefined
  if (node.seen.slice(0, count).join() !== lane.seen.slice(0, count).join()) return 'the layers saw other requests'
  if (node.received !== lane.received) return 'the answers differ'
  if (node.isClosed !== lane.isClosed) return 'only one path closed the connection'
  if (node.unfinished !== 0 || lane.unfinished !== 0) return 'a request was never cleaned up'
  return undefined
}
