/** Position and velocity of a spring pulled towards `target`, by fourth-order Runge–Kutta. */
export function integrate({ stiffness, damping, mass = 1 }, [position, velocity], target, duration) {
  const count = Math.ceil(duration * Math.max(Math.sqrt(stiffness / mass), damping / mass, 1) * 40) || 1
  const step = duration / count
  const slope = (x, v) => [v, (-stiffness * (x - target) - damping * v) / mass]
  for (let index = 0; index < count; index++) {
    const a = slope(position, velocity)
    const b = slope(position + (a[0] * step) / 2, velocity + (a[1] * step) / 2)
    const c = slope(position + (b[0] * step) / 2, velocity + (b[1] * step) / 2)
    const d = slope(position + c[0] * step, velocity + c[1] * step)
    position += ((a[0] + 2 * b[0] + 2 * c[0] + d[0]) * step) / 6
    velocity += ((a[1] + 2 * b[1] + 2 * c[1] + d[1]) * step) / 6
  }
  return [position, velocity]
}
