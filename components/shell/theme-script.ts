export const THEME_KEY = "keyspring.theme"

/** Runs before the first paint, so that a chosen theme never flashes the system's. */
export const THEME_SCRIPT = `try { document.documentElement.dataset.theme = localStorage.getItem("${THEME_KEY}") ?? "system" } catch {}`
