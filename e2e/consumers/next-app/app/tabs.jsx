"use client"

import { motion } from "keyspring/react"
import Link from "next/link"
import { usePathname } from "next/navigation"

export function Tabs() {
  const path = usePathname()
  return (
    <nav className="flex h-10">
      {Object.entries({ "/": "Home", "/about": "About" }).map(([href, name]) => (
        <Link key={href} href={href} className="relative w-50">
          {name}
          {path === href && (
            <motion.span
              id="underline"
              layoutId="underline"
              className="absolute inset-x-0 bottom-0 h-1 bg-teal-600"
            />
          )}
        </Link>
      ))}
    </nav>
  )
}
