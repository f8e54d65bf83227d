declare module "tailwindcss/index.css" {
  const text: string
  export default text
}

declare module "tw-animate-css" {
  const text: string
  export default text
}
