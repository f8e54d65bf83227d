import * as motion from "keyspring/react-client"

export default function About() {
  return (
    <motion.h1
      className="w-100 translate-x-10 transition"
      initial={{ opacity: 0, x: -200 }}
      animate={{ opacity: 1, x: 60 }}
    >
      About
    </motion.h1>
  )
}
