// What the scenarios share. A contender is TSX that exports `start`, and `prepare` if it needs one.

/** Soft enough to be moving throughout the second that is measured. */
export const PHYSICS = { stiffness: 40, damping: 6 }

export const SPRING = `stiffness: ${PHYSICS.stiffness}, damping: ${PHYSICS.damping}`

/** Code that puts `count` boxes in the page, and calls them `boxes`. */
export const boxesOf = (count) => `
  document.querySelector("#app").innerHTML = '<div id="boxes">' + '<div class="box"></div>'.repeat(${count}) + "</div>"
  const boxes = [...document.querySelectorAll(".box")]`

export const BOXES = boxesOf(300)
