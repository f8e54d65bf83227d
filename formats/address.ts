// Where the command serves the app. A browser keeps documents for each address apart, so it must never change.

export const HOST = "127.0.0.1"
export const DEFAULT_PORT = 4747
