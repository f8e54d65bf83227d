"use client"

import { Monitor, Moon, Sun } from "lucide-react"
import type { ReactNode } from "react"
import { IconButton } from "../ui/button.tsx"
import { Menu } from "../ui/menu.tsx"
import { chooseTheme, useThemeChoice } from "./theme.ts"

const CHOICES = [
  { choice: "system", label: "System", icon: Monitor },
  { choice: "light", label: "Light", icon: Sun },
  { choice: "dark", label: "Dark", icon: Moon },
] as const

export function ThemeMenu(): ReactNode {
  const current = useThemeChoice()
  const items = CHOICES.map(({ choice, label, icon }) => ({
    label,
    icon,
    checked: choice === current,
    onSelect: () => chooseTheme(choice),
  }))
  return (
    <Menu items={items} align="end">
      <IconButton icon={items.find((item) => item.checked)!.icon} label="Theme" />
    </Menu>
  )
}
