import type { KeyspringDocument } from "keyspring"
import { writeDocument } from "@/formats/document/write.ts"
import { slug } from "@/formats/names.ts"
import { titleOf } from "./titles.ts"
import { download } from "../actions/transfer.ts"

export function fileName(documentName: string): string {
  return `${slug(documentName, "animation")}.json`
}

export function downloadDocument(document: KeyspringDocument): void {
  download(fileName(titleOf(document)), writeDocument(document), "application/json")
}
