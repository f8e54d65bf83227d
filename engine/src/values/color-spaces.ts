// Conversions between the colour spaces of CSS Color 4. They all meet in linear sRGB.

export type Triple = number[]

function transform(matrix: number[], [a, b, c]: Triple): Triple {
  return [0, 3, 6].map((row) => matrix[row] * a + matrix[row + 1] * b + matrix[row + 2] * c)
}

/** Applies a transfer curve, mirrored for values below zero. */
function signed(values: Triple, curve: (value: number) => number): Triple {
  return values.map((value) => Math.sign(value) * curve(Math.abs(value)))
}

export function decodeSrgb(values: Triple): Triple {
  return signed(values, (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
}

export function encodeSrgb(values: Triple): Triple {
  return signed(values, (value) => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055))
}

// prettier-ignore
const FROM = {
  xyz: [3.2409699, -1.5373832, -0.4986108, -0.9692436, 1.8759675, 0.0415551, 0.0556301, -0.203977, 1.0569715],
  xyzD50: [3.1341359, -1.6173861, -0.4906619, -0.9787955, 1.9162544, 0.0334429, 0.0719554, -0.2289768, 1.405386],
  p3: [1.2249402, -0.2249402, 0, -0.042057, 1.042057, 0, -0.0196376, -0.078636, 1.0982736],
  a98: [1.3983557, -0.3983557, 0, 0, 1, 0, 0, -0.042929, 1.042929],
  rec2020: [1.660491, -0.5876411, -0.0728499, -0.1245505, 1.1328999, -0.0083494, -0.0181508, -0.1005789, 1.1187297],
  prophoto: [2.0343808, -0.7276358, -0.306745, -0.2288257, 1.2317425, -0.0029168, -0.0085588, -0.1532667, 1.1618255],
  cones: [4.0767417, -3.3077116, 0.2309699, -1.268438, 2.6097574, -0.3413194, -0.0041961, -0.7034186, 1.7076147],
}

// prettier-ignore
const OKLAB = {
  linearToCones: [0.4122215, 0.5363325, 0.051446, 0.2119035, 0.6806995, 0.107397, 0.0883025, 0.2817188, 0.6299787],
  conesToLab: [0.2104543, 0.7936178, -0.004072, 1.9779985, -2.4285922, 0.4505937, 0.025904, 0.7827718, -0.8086758],
  labToCones: [1, 0.3963378, 0.2158038, 1, -0.1055613, -0.0638542, 1, -0.0894842, -1.2914855],
}

export function toOklab(linear: Triple): Triple {
  return transform(OKLAB.conesToLab, transform(OKLAB.linearToCones, linear).map(Math.cbrt))
}

export function fromOklab(lab: Triple): Triple {
  return transform(
    FROM.cones,
    signed(transform(OKLAB.labToCones, lab), (value) => value ** 3),
  )
}

export function fromLab([lightness, a, b]: Triple): Triple {
  const white = [0.9642957, 1, 0.8251046]
  const middle = (lightness + 16) / 116
  const xyz = [middle + a / 500, middle, middle - b / 200].map(
    (value, axis) => white[axis] * (value > 6 / 29 ? value ** 3 : (108 / 841) * (value - 4 / 29)),
  )
  return transform(FROM.xyzD50, xyz)
}

/** The spaces of `color()`, each as its way to linear sRGB. */
export const PREDEFINED_SPACES: Record<string, ((values: Triple) => Triple) | undefined> = {
  srgb: decodeSrgb,
  "srgb-linear": (values) => values,
  "display-p3": (values) => transform(FROM.p3, decodeSrgb(values)),
  "a98-rgb": (values) =>
    transform(
      FROM.a98,
      signed(values, (value) => value ** (563 / 256)),
    ),
  "prophoto-rgb": (values) =>
    transform(
      FROM.prophoto,
      signed(values, (value) => (value <= 1 / 32 ? value / 16 : value ** 1.8)),
    ),
  rec2020: (values) =>
    transform(
      FROM.rec2020,
      signed(values, (value) =>
        value < 0.0812429 ? value / 4.5 : ((value + 0.0992968) / 1.0992968) ** (1 / 0.45),
      ),
    ),
  xyz: (values) => transform(FROM.xyz, values),
  "xyz-d65": (values) => transform(FROM.xyz, values),
  "xyz-d50": (values) => transform(FROM.xyzD50, values),
}
