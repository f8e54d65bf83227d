import { Tabs } from "./tabs.jsx"
import "./style.css"

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <Tabs />
        {children}
      </body>
    </html>
  )
}
