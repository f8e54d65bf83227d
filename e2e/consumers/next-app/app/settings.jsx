"use client"

import { AnimatePresence, motion } from "keyspring/react"
import { Dialog } from "radix-ui"
import { useState } from "react"

const hidden = { opacity: 0, scale: 0.5, y: 40 }

export function Settings() {
  const [open, setOpen] = useState(false)
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger className="mt-20">Settings</Dialog.Trigger>
      <AnimatePresence>
        {open && (
          <Dialog.Portal forceMount>
            <Dialog.Content asChild aria-describedby={undefined}>
              <motion.div
                className="animate-enter fixed top-1/2 left-1/2 h-50 w-100 -translate-1/2 border bg-white p-4 transition"
                initial={hidden}
                animate={{ opacity: 1, scale: 1, y: 0 }}
                exit={hidden}
              >
                <Dialog.Title>Settings</Dialog.Title>
                <Dialog.Close>Close</Dialog.Close>
              </motion.div>
            </Dialog.Content>
          </Dialog.Portal>
        )}
      </AnimatePresence>
    </Dialog.Root>
  )
}
