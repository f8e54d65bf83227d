import type { Layer, Track } from "keyspring"
import { Route } from "lucide-react"
import type { ReactNode } from "react"
import { setOrient } from "@/editor/edits/motion-path.ts"
import { edit } from "@/editor/state/document-store.ts"
import { CommandButton } from "../commands/command-button.tsx"
import { followMenu, morphMenu } from "../layers/shape-menus.ts"
import { Button } from "../ui/button.tsx"
import { Menu } from "../ui/menu.tsx"
import { Switch } from "../ui/switch.tsx"
import { PropertyField } from "./property-field.tsx"

/** The value and the settings of an `along` track. */
export function AlongFields({ layer, track: { orient } }: { layer: Layer; track: Track }): ReactNode {
  return (
    <div className="col-span-2 grid grid-cols-2 gap-1.5">
      <PropertyField layer={layer} property="along" />
      <Switch
        className="pl-2"
        label="Orient to path"
        checked={Boolean(orient)}
        onChange={(isOn) => edit("Orient to path", setOrient(layer.id, isOn))}
      />
      <Menu items={followMenu} align="end">
        <Button variant="ghost" icon={Route} className="justify-start! px-2!">
          Follow a path
        </Button>
      </Menu>
    </div>
  )
}

export function ShapeButtons(): ReactNode {
  return (
    <div className="flex gap-1.5 *:flex-1 *:px-1.5!">
      <CommandButton command="pathTool" variant="plain">
        Edit points
      </CommandButton>
      <CommandButton command="drawOn" variant="plain" />
      <Menu items={morphMenu} align="end">
        <Button>Morph into</Button>
      </Menu>
    </div>
  )
}
