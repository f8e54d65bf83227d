import "./style.css"

document.querySelector("main").innerHTML = `
  <h1>Field notebook</h1>
  <p class="badge">New</p>
  <button id="buy"><span>Buy now</span></button>
  <button class="px-4 font-bold">Save for later</button>
  <a href="/about.html">About</a>`
