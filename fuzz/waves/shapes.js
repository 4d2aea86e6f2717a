// The profiles that are planted. Nothing here comes from the product's own table of auxiliary functions.

/** Generators with their formulas in z, their derivatives, and the squares that reduce to the others. */
export const FUNCTIONS = {
  tanh: { formulas: { T: "tanh(z)" }, slopes: { T: "1 - T^2" } },
  tan: { formulas: { T: "tan(z)" }, slopes: { T: "1 + T^2" } },
  exp: { formulas: { X: "exp(z)" }, slopes: { X: "X" } },
  z: { formulas: { X: "z" }, slopes: { X: "1" } },
  sech: { formulas: { S: "sech(z)", T: "tanh(z)" }, slopes: { S: "-S*T", T: "S^2" }, squares: { T: "1 - S^2" } },
  cos: { formulas: { C: "cos(z)", S: "sin(z)" }, slopes: { C: "-S", S: "C" }, squares: { S: "1 - C^2" } },
  jacobi: {
    formulas: { S: "sn(z, m)", C: "cn(z, m)", D: "dn(z, m)" },
    slopes: { S: "C*D", C: "-S*D", D: "-m*S*C" },
    squares: { C: "1 - S^2", D: "1 - m*S^2" },
  },
  wp: {
    formulas: { P: "wp(z, 2*a, 1/5)", Q: "wpd(z, 2*a, 1/5)" },
    slopes: { P: "Q", Q: "6*P^2 - a" },
    squares: { Q: "4*P^3 - 2*a*P - 1/5" },
  },
};

const shapes = (rows) => rows.map(([functions, pole, profile]) => ({ functions, pole, profile }));

// Each row has the functions, the order of the pole and the profile. The constants a and b are nonzero, c and d may be
// zero, p is positive, g is above 1, and m is between 0 and 1.

export const PLAIN = shapes([
  ["tanh", 1, "c + a*T"],
  ["tanh", 2, "c + a*T^2"],
  ["tanh", 2, "a*(1 - T^2)"],
  ["tanh", 2, "a*(1 + T)^2"],
  ["tanh", 2, "c + b*T + a*T^2"],
  ["tanh", 3, "c + d*T + a*T^3"],
  ["tanh", 4, "c + a*(1 - T^2)^2"],
  ["tanh", 1, "c + a*T + b/T"],
  ["tan", 1, "c + a*T"],
  ["tan", 2, "c + d*T + a*T^2"],
  ["exp", 1, "c + a/(1 + X)"],
  ["exp", 0, "c + a*X"],
  ["exp", 0, "c + b*X + a*X^2"],
  ["exp", 0, "c + a*X + b/X"],
  ["cos", 0, "c + a*C"],
  ["cos", 0, "a*C^2"],
  ["cos", 0, "c + d*C + a*C^2"],
  ["cos", 1, "c + a/(g + C)"],
  ["sech", 1, "c + a*S"],
  ["sech", 1, "c + a*S + b*T"],
  ["sech", 2, "c + a*S*T"],
  ["sech", 2, "c + b*S + a*S^2"],
  ["sech", 1, "c + a*S/(1 + g*S)"],
  ["jacobi", 1, "c + a*S"],
  ["jacobi", 1, "c + a*C"],
  ["jacobi", 1, "c + a*D"],
  ["jacobi", 2, "c + a*C^2"],
  ["jacobi", 2, "c + a*S*C"],
  ["jacobi", 1, "c + a/(1 + g*S^2)"],
  ["wp", 2, "c + b*P"],
  ["wp", 3, "c + d*P + b*Q"],
  ["wp", 4, "c + d*P + b*P^2"],
  ["z", 1, "c + a/X"],
  ["z", 2, "c + d/X + a/X^2"],
  ["z", 1, "c + a/(p + X^2)"],
  ["z", 0, "c + a*X^2"],
  ["z", 0, "c + d*X + a*X^3"],
]);

/** For roots and logarithms. */
export const POSITIVE = shapes([
  ["tanh", 1, "p*(1 + T)"],
  ["tanh", 1, "p*(g + T)"],
  ["tanh", 2, "p*(1 - T^2)"],
  ["tanh", 2, "p*(g - T^2)"],
  ["tan", 2, "p*(1 + T^2)"],
  ["sech", 1, "p*S"],
  ["sech", 1, "p*S/(1 + g*S)"],
  ["cos", 0, "p*C^2"],
  ["exp", 0, "p + X"],
  ["jacobi", 1, "p*D"],
  ["z", 2, "p/X^2"],
  ["z", 1, "p/(g + X^2)"],
]);

/** For u = 4 atan(profile). */
export const ANGLES = shapes([
  ["exp", 0, "X"],
  ["sech", 1, "a*S"],
  ["tanh", 1, "a*T"],
  ["jacobi", 1, "a*C"],
]);

/** For an equation in derivatives alone, with what is added to the profile: a slope, or a term with a rational slope. */
export const POTENTIALS = [
  ...shapes([
    ["tanh", 1, "a*T"],
    ["tanh", 3, "c*T + a*T^3"],
    ["z", 1, "a/X"],
  ]).map((shape) => ({ ...shape, extra: { formula: "d*z", slope: "d" } })),
  { functions: "tanh", pole: 0, profile: "c*T", extra: { formula: "d*z + a*log(cosh(z))", slope: "d + a*T" } },
  { functions: "sech", pole: 0, profile: "0", extra: { formula: "d*z + a*atan(sinh(z))", slope: "d + a*S" } },
];

/** Amplitudes of complex unknowns. J is the imaginary unit, and a chirp adds to the phase. */
export const ENVELOPES = [
  ...shapes([
    ["sech", 1, "a*S"],
    ["tanh", 1, "a*T"],
    ["tanh", 1, "a*(1 + T)"],
    ["tanh", 1, "a*T + J*b"],
    ["tanh", 2, "c + a*(1 - T^2)"],
    ["sech", 2, "a*S*T"],
    ["jacobi", 1, "a*C"],
    ["jacobi", 1, "a*S"],
    ["jacobi", 1, "a*D"],
  ]),
  ...shapes([
    ["sech", 1, "a*S"],
    ["tanh", 1, "a*T"],
    ["tanh", 1, "a*(1 + T)"],
  ]).map((shape) => ({ ...shape, chirp: { formula: "b*log(cosh(z))", slope: "b*T" } })),
];
