import { listIn, textIn } from "./fields.ts"
import { noteOn, type Scope } from "./scope.ts"

/** The type of the effects that draw nothing, and only hold values for expressions. Unknown effects have it too. */
const CONTROLS = 5
const CONTROL_NAME = /Control$|^Pseudo\/|^$/

/** Notes what a layer has that changes its look, and that the document cannot have. */
export function noteEffects(scope: Scope): void {
  const { layer } = scope
  for (const effect of listIn(layer, "ef")) {
    const isControl = effect.ty === CONTROLS && CONTROL_NAME.test(textIn(effect, "mn"))
    if (effect.en !== 0 && !isControl) noteOn(scope, `the effect “${textIn(effect, "nm")}” is left out`)
  }
  for (const style of listIn(layer, "sy"))
    noteOn(scope, `the layer style “${textIn(style, "nm")}” is left out`)
  if (layer.ddd) noteOn(scope, "it is a 3D layer, and is drawn flat")
}
