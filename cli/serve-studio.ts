import type { AddressInfo } from "node:net"
import { join } from "node:path"
import { DEFAULT_PORT } from "@/formats/address.ts"
import type { ServeCommand } from "./arguments.ts"
import { readAppAddress } from "./project/app-address.ts"
import { openFolder } from "./project/folder.ts"
import { startProxy } from "./project/proxy.ts"
import { serve, type Served } from "./serve.ts"

/** Serves the studio that is built in `built`, with the user's folder and app if the command names them. */
export async function serveStudio(built: string, { port, dir, app }: ServeCommand): Promise<Served> {
  if (dir === undefined && app === undefined) return serve(built, port)
  const folder = dir === undefined ? undefined : openFolder(dir)
  const address = app === undefined ? undefined : readAppAddress(app)
  const studioPort = (): number => Number(new URL(served.address).port)
  const proxy =
    address && (await startProxy({ app: address, agentFile: join(built, "frames/app-agent.js"), studioPort }))
  // The studio's server is what keeps the command running.
  proxy?.unref()
  const project = {
    folder,
    app: proxy && { address: address.url.href, port: (proxy.address() as AddressInfo).port },
  }
  const served = await serve(built, port, DEFAULT_PORT, project)
  served.server?.on("close", () => proxy?.close())
  return served
}
