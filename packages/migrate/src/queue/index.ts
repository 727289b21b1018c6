export { LayerWriter } from './layer-writer.ts'
export { queuePart } from './queue-part.ts'
export { recordLayerCall } from './read/layer-calls.ts'
export { readQueue } from './read/read-queue.ts'
