// npm runs this after every install in a checkout, and twice when it installs from a git URL, where it never
// runs `prepack`. These two of its variables are as they are only in the second of those two runs.
if (process.env.npm_package_resolved && !process.env._PACOTE_NO_PREPARE_) await import("./build.js")

export {}
