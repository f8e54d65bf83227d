export default function Home() {
  return (
    <main style={{ margin: 32 }}>
      <h1>Field notebook</h1>
      <button data-testid="buy" style={{ padding: "12px 20px" }}>
        Buy now
      </button>
    </main>
  )
}
