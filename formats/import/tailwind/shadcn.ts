// Components from shadcn/ui name the tokens of its theme. These are the values of its default, neutral one.

const grey = (lightness: number): string => `oklch(${lightness} 0 0)`

const COLORS = {
  background: grey(1),
  foreground: grey(0.145),
  card: grey(1),
  "card-foreground": grey(0.145),
  popover: grey(1),
  "popover-foreground": grey(0.145),
  primary: grey(0.205),
  "primary-foreground": grey(0.985),
  secondary: grey(0.97),
  "secondary-foreground": grey(0.205),
  muted: grey(0.97),
  "muted-foreground": grey(0.556),
  accent: grey(0.97),
  "accent-foreground": grey(0.205),
  destructive: "oklch(0.577 0.245 27.325)",
  "destructive-foreground": grey(0.985),
  border: grey(0.922),
  input: grey(0.922),
  ring: grey(0.708),
  "chart-1": "oklch(0.646 0.222 41.116)",
  "chart-2": "oklch(0.6 0.118 184.704)",
  "chart-3": "oklch(0.398 0.07 227.392)",
  "chart-4": "oklch(0.828 0.189 84.429)",
  "chart-5": "oklch(0.769 0.188 70.08)",
  sidebar: grey(0.985),
  "sidebar-foreground": grey(0.145),
  "sidebar-primary": grey(0.205),
  "sidebar-primary-foreground": grey(0.985),
  "sidebar-accent": grey(0.97),
  "sidebar-accent-foreground": grey(0.205),
  "sidebar-border": grey(0.922),
  "sidebar-ring": grey(0.708),
}

const TOKEN_CLASS = new RegExp(`-(${Object.keys(COLORS).join("|")})(/\\d+)?$`)

export function isShadcnClass(name: string): boolean {
  return TOKEN_CLASS.test(name)
}

/** The values are in a layer, so that a pasted `:root` overrides them. */
export const SHADCN_THEME = `
@layer theme {
  :root {
    --radius: 0.625rem;
    ${Object.entries(COLORS)
      .map(([name, color]) => `--${name}: ${color};`)
      .join("\n    ")}
  }
}
@theme inline {
  ${Object.keys(COLORS)
    .map((name) => `--color-${name}: var(--${name});`)
    .join("\n  ")}
  --radius-sm: calc(var(--radius) - 4px);
  --radius-md: calc(var(--radius) - 2px);
  --radius-lg: var(--radius);
  --radius-xl: calc(var(--radius) + 4px);
}
@layer base {
  * {
    border-color: var(--border);
  }
}`
