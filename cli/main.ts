import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { InputError } from "@/formats/document/input-error.ts"
import { parseCommand, UsageError, usage, type Command } from "./arguments.ts"
import { exportFile, exportPictureFile, importFile } from "./convert.ts"
import { exportFolder } from "./project/export-folder.ts"
import { serveStudio } from "./serve-studio.ts"

/** Where the command finds itself. */
export interface Installation {
  root: URL
  /** Builds the app if it is out of date. Only a checkout can. */
  prepareApp?: () => Promise<void>
}

async function run(command: Command, { root, prepareApp }: Installation): Promise<void> {
  switch (command.name) {
    case "help":
      return console.log(usage())
    case "version":
      return console.log(JSON.parse(readFileSync(new URL("package.json", root), "utf8")).version)
    case "export":
      return exportFile(command)
    case "export picture":
      return exportPictureFile(command)
    case "export folder":
      return exportFolder(command)
    case "import":
      return importFile(command)
    case "serve": {
      await prepareApp?.()
      const { address, server } = await serveStudio(fileURLToPath(new URL("out", root)), command)
      if (!server) return console.log(`Keyspring is already running at ${address}, with your documents.`)
      console.log(`Keyspring is running at ${address}`)
      if (command.dir) console.log(`Documents are saved in ${command.dir}`)
      if (command.app) console.log(`The stage shows ${command.app}`)
      console.log("Press Ctrl+C to stop it.")
    }
  }
}

/** Runs the command line `args`. A fault of the user's is one line on stderr, and sets the exit code. */
export async function main(args: string[], installation: Installation): Promise<void> {
  // A reader that has seen enough, such as `head`, closes the pipe; that is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error
  })
  try {
    await run(parseCommand(args), installation)
  } catch (error) {
    if (!(error instanceof InputError || error instanceof UsageError)) throw error
    console.error(`keyspring-studio: ${error.message}`)
    if (error instanceof UsageError) console.error("Run keyspring-studio --help to see how it is used.")
    process.exitCode = error instanceof UsageError ? 2 : 1
  }
}
