// Components of packages that depend on Motion. Bundled once on Motion, and once under the alias.
import { Accordion, AccordionItem } from "@heroui/accordion"
import { Drawer, DrawerContent } from "@heroui/drawer"
import { Modal, ModalContent } from "@heroui/modal"
import { Popover, PopoverContent, PopoverTrigger } from "@heroui/popover"
import { HeroUIProvider } from "@heroui/system"
import { Tab, Tabs } from "@heroui/tabs"
import { addToast, closeAll, ToastProvider } from "@heroui/toast"
import { useEffect } from "react"
import { flushSync } from "react-dom"
import { createRoot } from "react-dom/client"
import { Sheet } from "react-modal-sheet"

const content = <p id="content">Content</p>

function Toast({ on }) {
  useEffect(() => void (on ? addToast({ title: content, timeout: 0 }) : closeAll()), [on])
  return <ToastProvider />
}

/** Each shows its content while it is `on`. */
const COMPONENTS = {
  modal: ({ on }) => (
    <Modal isOpen={on}>
      <ModalContent>{content}</ModalContent>
    </Modal>
  ),
  drawer: ({ on }) => (
    <Drawer isOpen={on}>
      <DrawerContent>{content}</DrawerContent>
    </Drawer>
  ),
  accordion: ({ on }) => (
    <Accordion selectedKeys={on ? ["a"] : []}>
      <AccordionItem key="a" title="First">
        {content}
      </AccordionItem>
      <AccordionItem key="b" title="Second" />
    </Accordion>
  ),
  tabs: ({ on }) => (
    <Tabs aria-label="Tabs" selectedKey={on ? "b" : "a"}>
      <Tab key="a" title="First" />
      <Tab key="b" title="The second">
        {content}
      </Tab>
    </Tabs>
  ),
  popover: ({ on }) => (
    <Popover isOpen={on} placement="bottom">
      <PopoverTrigger>
        <button style={{ margin: 200 }}>Open</button>
      </PopoverTrigger>
      <PopoverContent>{content}</PopoverContent>
    </Popover>
  ),
  toast: Toast,
  sheet: ({ on }) => (
    <Sheet isOpen={on} onClose={() => show("sheet", false)}>
      <Sheet.Container>
        <Sheet.Header />
        <Sheet.Content>{content}</Sheet.Content>
      </Sheet.Container>
      <Sheet.Backdrop />
    </Sheet>
  ),
}

const root = createRoot(document.body.appendChild(document.createElement("main")))

export function show(name, on) {
  const Component = COMPONENTS[name]
  flushSync(() =>
    root.render(
      <HeroUIProvider>
        <Component on={on} />
      </HeroUIProvider>,
    ),
  )
}

/** The box of the content on screen, and its opacity in percent. Nothing if it is gone. */
export function look() {
  const element = document.querySelector("#content")
  if (!element) return []
  let opacity = 100
  for (let node = element; node; node = node.parentElement) opacity *= +getComputedStyle(node).opacity
  const { x, y, width, height } = element.getBoundingClientRect()
  return [x, y, width, height, opacity, document.querySelector("main").offsetHeight]
}
