import type { IncomingMessage, ServerResponse } from "node:http"
import { InputError } from "@/formats/document/input-error.ts"
import { checkSize } from "@/formats/document/limits.ts"
import { FILES_PATH, PROJECT_PATH, type Project, type WriteRequest } from "@/formats/project.ts"
import { ConflictError, listDocuments, readDocumentText, saveDocument, type Folder } from "./folder.ts"
import { isFromOwnPage } from "./guards.ts"

/** What the user has asked the command to serve beside the studio. */
export interface ProjectParts {
  folder?: Folder
  app?: Project["app"]
}

type Answer = [status: number, body: object]

async function readWrite(request: IncomingMessage): Promise<WriteRequest> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request) {
    chunks.push(chunk)
    checkSize((size += chunk.length), chunks[0])
  }
  const { text, expected } = JSON.parse(Buffer.concat(chunks).toString()) ?? {}
  if (typeof text !== "string" || typeof expected !== "string")
    throw new InputError("The request holds no document")
  return { text, expected }
}

async function route(request: IncomingMessage, { folder, app }: ProjectParts): Promise<Answer> {
  const { method, url = "" } = request
  if (!isFromOwnPage(request)) return [403, { error: "Only the studio's own page may ask this" }]
  if (url === PROJECT_PATH && method === "GET") {
    const project: Project = {
      app,
      folder: folder && { name: folder.name, id: folder.id, files: listDocuments(folder) },
    }
    return [200, project]
  }
  const files = `${FILES_PATH}${folder?.id}/`
  if (!folder || !url.startsWith(files)) return [404, { error: "The command does not serve that folder now" }]
  const path = decodeURIComponent(url.slice(files.length))
  if (method === "PUT") return [200, saveDocument(folder, path, await readWrite(request))]
  if (method !== "GET") return [405, { error: "A file can be read or written" }]
  return [200, { text: readDocumentText(folder, path) ?? null }]
}

function answerOfError(error: Error): Answer {
  const isRequests = error instanceof InputError || error instanceof SyntaxError || error instanceof URIError
  return [error instanceof ConflictError ? 409 : isRequests ? 400 : 500, { error: error.message }]
}

/** Answers a request under the project's path. */
export async function answerProject(
  request: IncomingMessage,
  response: ServerResponse,
  parts: ProjectParts,
): Promise<void> {
  const [status, body] = await route(request, parts).catch(answerOfError)
  response
    .writeHead(status, { "Content-Type": "application/json", "Cache-Control": "no-store" })
    .end(JSON.stringify(body))
}
