"use client"

import type { LucideIcon } from "lucide-react"
import type { ComponentProps, ReactNode } from "react"
import { classes } from "./classes.ts"
import { Tooltip, type TooltipProps } from "./tooltip.tsx"

const VARIANTS = {
  primary: "bg-accent text-on-accent font-semibold hover:brightness-110",
  plain: "bg-field text-text font-medium hover:bg-raised aria-pressed:bg-raised",
  ghost: "text-muted hover:bg-field hover:text-text aria-expanded:bg-field aria-expanded:text-text",
}

const BASE =
  "inline-flex shrink-0 items-center justify-center rounded-md whitespace-nowrap select-none disabled:pointer-events-none disabled:opacity-40"

export type ButtonVariant = keyof typeof VARIANTS

/** The look of a button, for a link that should pass for one. */
export function buttonClasses(variant: ButtonVariant = "plain"): string {
  return classes(BASE, "h-7 gap-1.5 px-2.5", VARIANTS[variant])
}

/** The look of an icon button, for a link that should pass for one. */
export function iconButtonClasses(variant: ButtonVariant = "ghost", small = false): string {
  return classes(BASE, small ? "size-6" : "size-7", VARIANTS[variant])
}

export interface ButtonProps extends ComponentProps<"button"> {
  variant?: ButtonVariant
  icon?: LucideIcon
  /** Makes it a toggle. */
  pressed?: boolean
}

export function Button({
  variant,
  icon: Icon,
  pressed,
  className,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-pressed={pressed}
      className={classes(
        buttonClasses(variant),
        variant === "ghost" && "aria-pressed:bg-raised aria-pressed:text-text",
        className,
      )}
      {...rest}
    >
      {Icon && <Icon size={14} aria-hidden />}
      {children}
    </button>
  )
}

export interface IconButtonProps extends Omit<ButtonProps, "children"> {
  icon: LucideIcon
  /** The accessible name and the tooltip. */
  label: string
  shortcut?: string
  /** 24 px instead of 28, for use inside a row or a field. */
  small?: boolean
  tooltipSide?: TooltipProps["side"]
}

export function IconButton(props: IconButtonProps): ReactNode {
  const { icon: Icon, label, shortcut, small, tooltipSide, variant, pressed, className, ...rest } = props
  return (
    <Tooltip label={label} shortcut={shortcut} side={tooltipSide}>
      <button
        type="button"
        aria-label={label}
        aria-pressed={pressed}
        className={classes(
          iconButtonClasses(variant, small),
          variant !== "primary" && "aria-pressed:bg-accent/15 aria-pressed:text-accent",
          className,
        )}
        {...rest}
      >
        <Icon size={small ? 14 : 15} aria-hidden />
      </button>
    </Tooltip>
  )
}
