import { createContext, useEffect, useMemo, useState, type ReactNode } from "react"
import type { FeatureBundle } from "./node.ts"

/** The props of `LazyMotion`. */
export interface LazyMotionProps {
  children?: ReactNode
  /** `domAnimation` or `domMax`, or a function that imports one of them. */
  features: FeatureBundle | (() => Promise<FeatureBundle>)
  /** Refuse `motion` components inside, which would bring every feature into the bundle after all. */
  strict?: boolean
}

const NONE: FeatureBundle = []

export const FeaturesContext = /* @__PURE__ */ createContext({ features: NONE, strict: false })

/** Gives the `m` components inside it their features. Until those have loaded, they show their initial state. */
export function LazyMotion({ children, features: source, strict = false }: LazyMotionProps): ReactNode {
  const [loaded, setLoaded] = useState<FeatureBundle>()
  useEffect(() => {
    if (typeof source === "function" && !loaded) void source().then(setLoaded)
  }, [source, loaded])
  const features = typeof source === "function" ? (loaded ?? NONE) : source
  const value = useMemo(() => ({ features, strict }), [features, strict])
  return <FeaturesContext.Provider value={value}>{children}</FeaturesContext.Provider>
}
