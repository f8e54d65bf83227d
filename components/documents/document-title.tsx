import { ChevronDown, FileSymlink, ShieldAlert } from "lucide-react"
import type { ReactNode } from "react"
import { edit, useDocument } from "@/editor/state/document-store.ts"
import { renameDocument } from "@/editor/edits/documents.ts"
import { useStorage } from "@/editor/storage/autosave.ts"
import { canLinkFiles, useFileLink } from "@/editor/storage/file-link.ts"
import { usePersistence } from "@/editor/storage/persistence.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { useProject } from "@/editor/project/project.ts"
import { fileOf } from "@/editor/storage/linked-file.ts"
import { commandItem } from "../commands/use-command.ts"
import { RenameField, useIsRenaming } from "../editor/rename-field.tsx"
import { IconButton } from "../ui/button.tsx"
import { classes } from "../ui/classes.ts"
import { Menu, type MenuItem } from "../ui/menu.tsx"
import { EarlierDocuments } from "./usual-address.tsx"

function documentMenu(): MenuItem[] {
  const linking = useFileLink.getState().link
    ? (["unlinkFile"] as const)
    : (["linkFile", "openLinked"] as const)
  const inFolder = ["saveIntoFolder", "keptExports"] as const
  return [
    commandItem("newDocument"),
    commandItem("newStarter"),
    commandItem("documents"),
    "separator",
    commandItem("renameDocument"),
    commandItem("versions"),
    "separator",
    commandItem("import", { label: "Open a file…" }),
    commandItem("download"),
    commandItem("savePreset"),
    ...(useProject.getState().folder ? inFolder : canLinkFiles() ? linking : []).map((id) => commandItem(id)),
    "separator",
    commandItem("palette"),
  ]
}

function SaveStatus(): ReactNode {
  const saved = useStorage((state) => state.saved)
  const hasFailed = useStorage(({ failure }) => !!failure)
  const isSaved = useDocument(({ document }) => document === saved)
  const file = useFileLink(({ link, status }) => status?.kind === "linked" && link && fileOf(link).name)
  const mayBeCleared = usePersistence(({ isGranted }) => isGranted === false) && !file
  return (
    <p
      className={classes(
        "flex min-w-20 items-center gap-2 whitespace-nowrap",
        hasFailed && !isSaved ? "text-record" : "text-muted",
      )}
    >
      <span>{isSaved ? "Saved" : hasFailed ? "Not saved" : "Saving…"}</span>
      {mayBeCleared && (
        <IconButton
          small
          icon={ShieldAlert}
          label="This browser may clear its storage. Back up your documents"
          className="-ml-1.5"
          onClick={() => openDialog("documents")}
        />
      )}
      {file && (
        <span title={`Edits are written to ${file}`} className="flex max-w-36 items-center gap-1">
          <FileSymlink size={13} aria-hidden className="shrink-0" />
          <span className="truncate">{file}</span>
        </span>
      )}
    </p>
  )
}

export function DocumentTitle(): ReactNode {
  const name = useDocument(({ document }) => document.name)
  const isRenaming = useIsRenaming("document", "")
  return (
    <>
      {isRenaming ? (
        <RenameField
          label="Document name"
          value={name}
          className="w-48"
          onRename={(next) => edit("Rename document", renameDocument(next))}
        />
      ) : (
        <Menu items={documentMenu} align="center">
          <button
            type="button"
            aria-label={`Document: ${name}`}
            className="hover:bg-field flex h-7 min-w-0 items-center gap-1.5 rounded-md px-2 font-medium"
          >
            <span className="max-w-56 truncate">{name}</span>
            <ChevronDown size={13} aria-hidden className="text-muted shrink-0" />
          </button>
        </Menu>
      )}
      <SaveStatus />
      <EarlierDocuments />
    </>
  )
}
