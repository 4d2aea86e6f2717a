/**
 * The auxiliary functions. A row is an equation F' = P(F) (order 1) or F'^2 = P(F) (order 2) with its real solutions.
 * In the formulas z is the argument, m the Jacobi parameter, g a constant of shape, and g2, g3 Weierstrass's invariants.
 */
export interface RowText {
  readonly order: 1 | 2;
  readonly polynomial: string;
  /** What must not vanish for P to keep its root structure. */
  readonly nonzero?: readonly string[];
  readonly period: Period;
  /** F(-z) = parity * F(z). */
  readonly parity?: 1 | -1;
  /** F in terms of the function G of `forms`; G itself by default. */
  readonly outer?: string;
  readonly forms: readonly FormText[];
  /** The rows with the same complex solutions and other real ones. */
  readonly relatives?: Readonly<Record<string, RelativeText>>;
  /** The methods that a user can ask for by name. A mixed one has the terms F^n F' beside F^n. */
  readonly methods?: Readonly<Record<string, "plain" | "mixed">>;
}

/**
 * F(z) = scale * H(ka z + a shift), where H is the relative's function and J is the imaginary unit. Each is 1 by default.
 */
interface RelativeText {
  readonly scale?: string;
  /** ka^2, in terms of the relative's m. */
  readonly stretchSquared?: string;
  /** This row's m, in terms of the relative's. */
  readonly modulus?: string;
  /** The relative's g over this row's. */
  readonly shapeFactor?: string;
}

export type Period = "rational" | "hyperbolic" | "circular" | "elliptic";

export interface FormText {
  readonly inner: string;
  /** The values of G for real z and 0 < m < 1. An end that is left out is infinite; G^2 may still stay away from 0. */
  readonly range: { readonly low?: string; readonly high?: string; readonly lowestSquare?: string };
  readonly hasPoles?: true;
  /** G' as a polynomial in G times another function; for order 2. */
  readonly slope?: readonly [polynomial: string, companion: string];
  /** Polynomials in G, each with a function whose square it is. */
  readonly squares?: Readonly<Record<string, string>>;
  /** An antiderivative of F, where there is an elementary one. */
  readonly integral?: string;
}

const UNIT = { low: "-1", high: "1" };
const OUTSIDE_UNIT = { lowestSquare: "1" };
const JACOBI = { order: 2, period: "elliptic", nonzero: ["m", "1 - m"] } as const;
const COSH: FormText = {
  inner: "cosh(z)",
  range: { low: "1", lowestSquare: "1" },
  slope: ["1", "sinh(z)"],
  squares: { "(G + 1)/2": "cosh(z/2)", "(G - 1)/2": "sinh(z/2)" },
};
const SINH: FormText = { inner: "sinh(z)", range: {}, slope: ["1", "cosh(z)"] };
const COS: FormText = {
  inner: "cos(z)",
  range: UNIT,
  slope: ["-1", "sin(z)"],
  squares: { "(1 + G)/2": "cos(z/2)", "(1 - G)/2": "sin(z/2)" },
};
const SN: FormText = {
  inner: "sn(z, m)",
  range: UNIT,
  slope: ["1", "cn(z, m)*dn(z, m)"],
  squares: { "1 - G^2": "cn(z, m)", "1 - m*G^2": "dn(z, m)" },
};
const CN: FormText = {
  inner: "cn(z, m)",
  range: UNIT,
  slope: ["-1", "sn(z, m)*dn(z, m)"],
  squares: { "1 - G^2": "sn(z, m)", "1 - m + m*G^2": "dn(z, m)" },
};

const TURNED = { stretchSquared: "-1" };

export const TABLE = {
  tanh: {
    order: 1,
    polynomial: "1 - F^2",
    period: "hyperbolic",
    parity: -1,
    forms: [
      { inner: "tanh(z)", range: UNIT, squares: { "1 - G^2": "sech(z)" }, integral: "log(cosh(z))" },
      {
        inner: "coth(z)",
        range: OUTSIDE_UNIT,
        hasPoles: true,
        squares: { "G^2 - 1": "csch(z)" },
        integral: "log(sinh(z)^2)/2",
      },
    ],
    relatives: { tan: { ...TURNED, scale: "-ka" } },
    methods: { tanh: "plain" },
  },
  tan: {
    order: 1,
    polynomial: "1 + F^2",
    period: "circular",
    parity: -1,
    forms: [
      { inner: "tan(z)", range: {}, hasPoles: true, squares: { "1 + G^2": "sec(z)" }, integral: "-log(cos(z)^2)/2" },
    ],
    methods: { tan: "plain" },
  },
  exp: {
    order: 1,
    polynomial: "F",
    period: "hyperbolic",
    forms: [{ inner: "exp(z)", range: { low: "0" }, integral: "exp(z)" }],
    methods: { exp: "plain" },
  },
  reciprocal: {
    order: 1,
    polynomial: "-F^2",
    period: "rational",
    parity: -1,
    outer: "1/G",
    forms: [{ inner: "z", range: {}, integral: "log(z^2)/2" }],
  },
  linear: { order: 1, polynomial: "1", period: "rational", parity: -1, forms: [{ inner: "z", range: {} }] },
  sech: {
    order: 2,
    polynomial: "F^2 - F^4",
    period: "hyperbolic",
    parity: 1,
    forms: [
      {
        inner: "sech(z)",
        range: { low: "0", high: "1" },
        slope: ["-G", "tanh(z)"],
        squares: { "1 - G^2": "tanh(z)", "(1 - G)/(2*G)": "sinh(z/2)" },
        integral: "atan(sinh(z))",
      },
    ],
    relatives: { csch: { scale: "J" }, sec: TURNED },
    methods: { sech: "plain", "sech-tanh": "mixed" },
  },
  csch: {
    order: 2,
    polynomial: "F^2 + F^4",
    period: "hyperbolic",
    parity: -1,
    forms: [{ inner: "csch(z)", range: {}, hasPoles: true, slope: ["-G", "coth(z)"], integral: "log(tanh(z/2)^2)/2" }],
  },
  sec: {
    order: 2,
    polynomial: "F^4 - F^2",
    period: "circular",
    parity: 1,
    forms: [
      { inner: "sec(z)", range: OUTSIDE_UNIT, hasPoles: true, slope: ["G", "tan(z)"], integral: "atanh(sin(z))" },
    ],
  },
  cosh: {
    order: 2,
    polynomial: "F^2 - 1",
    period: "hyperbolic",
    parity: 1,
    forms: [COSH],
    relatives: { cos: TURNED, sinh: { scale: "J" } },
  },
  sinh: { order: 2, polynomial: "F^2 + 1", period: "hyperbolic", parity: -1, forms: [SINH] },
  cos: { order: 2, polynomial: "1 - F^2", period: "circular", parity: 1, forms: [COS] },
  cn: {
    ...JACOBI,
    polynomial: "(1 - F^2)*(1 - m + m*F^2)",
    parity: 1,
    forms: [{ ...CN, integral: "atan(sqrt(m)*sd(z, m))/sqrt(m)" }],
    relatives: {
      dn: { stretchSquared: "1/m", modulus: "1/m" },
      sn: { stretchSquared: "1/(1 - m)", modulus: "m/(m - 1)" },
      nc: { ...TURNED, modulus: "1 - m" },
      ns: { stretchSquared: "1/(m - 1)", modulus: "1/(1 - m)" },
      sc: { scale: "J", stretchSquared: "-1/m", modulus: "(m - 1)/m" },
    },
    methods: { cn: "plain" },
  },
  sn: {
    ...JACOBI,
    polynomial: "(1 - F^2)*(1 - m*F^2)",
    parity: -1,
    forms: [{ ...SN, integral: "-atanh(sqrt(m)*cd(z, m))/sqrt(m)" }],
    methods: { sn: "plain" },
  },
  dn: {
    ...JACOBI,
    polynomial: "(1 - F^2)*(F^2 - 1 + m)",
    parity: 1,
    forms: [
      {
        inner: "dn(z, m)",
        range: { low: "0", high: "1" },
        slope: ["-m", "sn(z, m)*cn(z, m)"],
        squares: { "(1 - G^2)/m": "sn(z, m)", "(G^2 - 1 + m)/m": "cn(z, m)" },
      },
    ],
    methods: { dn: "plain" },
  },
  nc: {
    ...JACOBI,
    polynomial: "(F^2 - 1)*((1 - m)*F^2 + m)",
    parity: 1,
    forms: [{ inner: "nc(z, m)", range: OUTSIDE_UNIT, hasPoles: true, slope: ["1", "sc(z, m)*dc(z, m)"] }],
  },
  ns: {
    ...JACOBI,
    polynomial: "(F^2 - 1)*(F^2 - m)",
    parity: -1,
    forms: [{ inner: "ns(z, m)", range: OUTSIDE_UNIT, hasPoles: true, slope: ["-1", "cs(z, m)*ds(z, m)"] }],
  },
  sc: {
    ...JACOBI,
    polynomial: "(1 + F^2)*(1 + (1 - m)*F^2)",
    parity: -1,
    forms: [{ inner: "sc(z, m)", range: {}, hasPoles: true, slope: ["1", "dc(z, m)*nc(z, m)"] }],
  },
  weierstrass: {
    order: 2,
    polynomial: "4*F^3 - g2*F - g3",
    nonzero: ["g2^3 - 27*g3^2"],
    period: "elliptic",
    parity: 1,
    forms: [{ inner: "wp(z, g2, g3)", range: {}, hasPoles: true, slope: ["1", "wpd(z, g2, g3)"] }],
    methods: { weierstrass: "mixed" },
  },
  "cosh-quotient": {
    order: 2,
    polynomial: "F^2*((1 - F)^2 - g^2*F^2)",
    nonzero: ["g", "g^2 - 1"],
    period: "hyperbolic",
    parity: 1,
    outer: "1/(1 + g*G)",
    forms: [{ ...COSH, integral: "2*atan(sqrt(g^2 - 1)/(g + 1)*tanh(z/2))/sqrt(g^2 - 1)" }],
    relatives: { "cos-quotient": TURNED, "sinh-quotient": { shapeFactor: "J" } },
  },
  "sinh-quotient": {
    order: 2,
    polynomial: "F^2*((1 - F)^2 + g^2*F^2)",
    nonzero: ["g", "g^2 + 1"],
    period: "hyperbolic",
    outer: "1/(1 + g*G)",
    forms: [SINH],
  },
  "cos-quotient": {
    order: 2,
    polynomial: "F^2*(g^2*F^2 - (1 - F)^2)",
    nonzero: ["g", "g^2 - 1"],
    period: "circular",
    parity: 1,
    outer: "1/(1 + g*G)",
    forms: [COS],
  },
  lorentzian: {
    order: 2,
    polynomial: "4*g*F^3*(1 - F)",
    nonzero: ["g"],
    period: "rational",
    parity: 1,
    outer: "1/(1 + g*G^2)",
    forms: [{ inner: "z", range: {}, slope: ["1", "1"], integral: "atan(sqrt(g)*z)/sqrt(g)" }],
  },
  "sn-quotient": {
    ...JACOBI,
    polynomial: "4*F*(1 - F)*((1 + g)*F - 1)*((m + g)*F - m)/g",
    nonzero: ["m", "1 - m", "g", "1 + g", "m + g"],
    parity: 1,
    outer: "1/(1 + g*G^2)",
    forms: [SN],
  },
  "cn-quotient": {
    ...JACOBI,
    polynomial: "(g^2*F^2 - (1 - F)^2)*((1 - m)*g^2*F^2 + m*(1 - F)^2)/g^2",
    nonzero: ["m", "1 - m", "g", "g^2 - 1", "(1 - m)*g^2 + m"],
    parity: 1,
    outer: "1/(1 + g*G)",
    forms: [CN],
  },
} as const satisfies Record<string, RowText>;

export type RowName = keyof typeof TABLE;
