import { once } from "node:events"
import { existsSync, readFileSync } from "node:fs"
import { createServer, type RequestListener, type Server } from "node:http"
import type { AddressInfo } from "node:net"
import { join } from "node:path"
import sirv from "sirv"
import { DEFAULT_PORT, HOST } from "@/formats/address.ts"
import { InputError } from "@/formats/document/input-error.ts"
import { PROJECT_METRIC, PROJECT_PATH } from "@/formats/project.ts"
import { answerProject, type ProjectParts } from "./project/routes.ts"
import { appPolicy, FRAMES_PATH, ownPolicy } from "./security-policy.ts"

const PORTS_TO_TRY = 20

function answerFrom(folder: string, project?: ProjectParts): RequestListener {
  const policy = appPolicy(folder, project?.app?.port)
  const missingPage = join(folder, "404.html")
  const notFound = existsSync(missingPage) ? readFileSync(missingPage) : "Not found"
  // Sirv lists the folder once and looks requests up in that list, so no path can lead out of it.
  const files = sirv(folder, {
    etag: true,
    setHeaders(response, path) {
      const isFrame = path.startsWith(FRAMES_PATH)
      const isHashed = path.startsWith("/_next/static/")
      response.setHeader("Content-Security-Policy", ownPolicy(path, response.req.headers.host) ?? policy)
      response.setHeader("Cache-Control", isHashed ? "max-age=31536000, immutable" : "no-cache")
      // A sandboxed frame has no origin, and could not otherwise import its own modules.
      if (isFrame) response.setHeader("Access-Control-Allow-Origin", "*")
    },
  })
  return (request, response) => {
    response.setHeader("X-Content-Type-Options", "nosniff")
    response.setHeader("Referrer-Policy", "no-referrer")
    // It is always sent, since a browser would otherwise keep the header of an earlier run with its cached page.
    response.setHeader("Server-Timing", project ? PROJECT_METRIC : "static")
    if (project && request.url?.startsWith(PROJECT_PATH))
      return void answerProject(request, response, project)
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end()
      return
    }
    // Pages find their files by relative address, which a closing slash would send astray.
    const [, page] = /^\/([\w-]+)\/$/.exec(request.url ?? "") ?? []
    if (page) {
      response.writeHead(308, { Location: `/${page}` }).end()
      return
    }
    files(request, response, () => {
      response.writeHead(404, {
        "Content-Type": "text/html;charset=utf-8",
        "Content-Security-Policy": policy,
      })
      response.end(notFound)
    })
  }
}

/** Says whether the port was free. */
async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), "listening")
    return true
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code === "EADDRINUSE") return false
    throw new InputError(`Cannot listen on port ${port}: ${message}`)
  }
}

/** Whatever holds a port may never answer. */
const ANSWER_TIMEOUT_MS = 2000

/** Whether it is Keyspring, of any release, that serves `address`. */
async function isKeyspring(address: string): Promise<boolean> {
  try {
    const response = await fetch(address, {
      redirect: "error",
      signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
    })
    return (await response.text()).includes("<title>Keyspring</title>")
  } catch {
    return false
  }
}

export interface Served {
  address: string
  /** Missing if Keyspring was running at the address already. */
  server?: Server
}

/**
 * Serves the built app in `folder` on loopback: on `port`, or else on the first free one from `firstChoice`.
 * A browser keeps documents for each port apart, so a Keyspring that has the port is pointed to, not doubled.
 */
export async function serve(
  folder: string,
  port?: number,
  firstChoice = DEFAULT_PORT,
  project?: ProjectParts,
): Promise<Served> {
  if (!existsSync(join(folder, "index.html")))
    throw new InputError(`The app has not been built into ${folder}`)
  const server = createServer(answerFrom(folder, project))
  const choices =
    port === undefined ? Array.from({ length: PORTS_TO_TRY }, (_, step) => firstChoice + step) : [port]
  for (const choice of choices) {
    if (!(await listen(server, choice))) {
      const address = `http://${HOST}:${choice}`
      if (port === undefined && !project && (await isKeyspring(address))) return { address }
      continue
    }
    if (choice !== choices[0]) {
      console.error(`Port ${choices[0]} is in use. Documents saved there will not show on port ${choice}.`)
    }
    return { server, address: `http://${HOST}:${(server.address() as AddressInfo).port}` }
  }
  throw new InputError(`Port ${choices[0]} is in use. Stop what runs there, or choose another with --port`)
}
