const resolveAlias = {
  motion: "keyspring/compat/motion",
  "motion/*": "keyspring/compat/motion/*",
  "framer-motion": "keyspring/compat/motion/react",
  "framer-motion/*": "keyspring/compat/motion/react/*",
}

export default { output: "export", agentRules: false, turbopack: { resolveAlias } }
