// A server component.
import * as motion from "keyspring/react-client"
import { Settings } from "./settings.jsx"

export default function Home() {
  return (
    <main>
      <motion.div
        id="knob"
        className="size-10 bg-teal-600 transition hover:scale-150 md:translate-y-10"
        initial={false}
        animate={{ x: 100 }}
      />
      <motion.h1
        className="fixed top-50 left-1/2 w-100 -translate-x-1/2 text-center transition-all"
        initial={{ y: 20 }}
        animate={{ y: 0 }}
      >
        Home
      </motion.h1>
      <Settings />
    </main>
  )
}
