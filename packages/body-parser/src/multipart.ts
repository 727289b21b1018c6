import { type FileHandle, open } from 'node:fs/promises'
import type { HttpRequest } from '@dobos/http'
import { decodeText } from './charset.ts'
import { streamContent } from './content.ts'
import { Form, type FormValues } from './form.ts'
import type { HeaderValue } from './header-value.ts'
import { type Limits, overLimit } from './limits.ts'
import { type PartHead, parsePartHead } from './part-head.ts'
import { malformed, readParts } from './parts.ts'
import { quote } from './quote.ts'
import type { Uploads } from './uploads.ts'

interface Sink {
  write(bytes: Buffer): unknown
  end(): unknown
}

/** Reads one request's multipart form. Each write is awaited, so the client sends no faster than the disk takes it. */
export class MultipartReader {
  readonly #limits: Limits
  readonly #uploads: Uploads
  readonly #form: Form
  #textSize = 0
  #openFile: FileHandle | undefined

  constructor(limits: Limits, uploads: Uploads) {
    this.#limits = limits
    this.#uploads = uploads
    this.#form = new Form(limits)
  }

  async read(request: HttpRequest, { parameters }: HeaderValue): Promise<FormValues> {
    const boundary = parameters.get('boundary')
    if (!boundary) throw malformed('Content-Type names no boundary. With FormData, let the client set that header')
    const { bodySize, fileSize, files } = this.#limits
    let sink: Sink | undefined
    try {
      for await (const event of readParts(streamContent(request, bodySize + files * fileSize), boundary)) {
        if (event.kind === 'frame') this.#countText(event.size)
        else if (event.kind === 'content') await sink?.write(event.bytes)
        else if (event.kind === 'end') await sink?.end()
        else sink = this.#sinkFor(parsePartHead(event.lines, parameters.get('charset')))
      }
    } finally {
      await this.#openFile?.close()
    }
    return this.#form.values()
  }

  #sinkFor(head: PartHead): Sink {
    return head.filename === undefined ? this.#fieldSink(head) : this.#fileSink(head, head.filename)
  }

  #fieldSink({ name, charset }: PartHead): Sink {
    const chunks: Buffer[] = []
    return {
      write: (bytes) => {
        this.#countText(bytes.length)
        chunks.push(bytes)
      },
      end: () => this.#form.add(name, decodeText(Buffer.concat(chunks), charset, `The field ${quote(name)}`)),
    }
  }

  #fileSink({ name, mediaType }: PartHead, filename: string): Sink {
    const { fileSize, files } = this.#limits
    let path = ''
    let size = 0
    const create = async (): Promise<FileHandle> => {
      if (this.#uploads.files.length >= files) throw overLimit('The form', files, 'files')
      path = await this.#uploads.nextPath()
      return open(path, 'wx')
    }
    return {
      write: async (bytes) => {
        if (bytes.length === 0) return
        size += bytes.length
        if (size > fileSize) throw overLimit(`The file ${quote(filename)} in ${quote(name)}`, fileSize, 'bytes')
        this.#openFile ??= await create()
        await this.#openFile.appendFile(bytes)
      },
      end: async () => {
        // This is how a browser sends a file input that was left empty.
        if (filename === '' && size === 0) return this.#form.count()
        await (this.#openFile ?? (await create())).close()
        this.#openFile = undefined
        this.#uploads.add(path, { fieldName: name, clientFilename: filename, clientMediaType: mediaType, size })
      },
    }
  }

  #countText(size: number): void {
    const { bodySize } = this.#limits
    this.#textSize += size
    if (this.#textSize > bodySize) throw overLimit('The form, without its files,', bodySize, 'bytes')
  }
}
