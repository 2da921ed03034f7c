import type { Notation } from "@unibranch/api/internal";

/** For each symbol: a few words, with TeX between dollar signs, and the part of the manual that says more. */
export const GLOSSARY: Readonly<Record<Notation, { name: string; text: string; link: string }>> = {
  e: {
    name: "Ramification index",
    text: "The roots of the factor are series in $x^{1/e}$; over $\\mathbb{Q}_p$, the valuations in their field are the multiples of $1/e$.",
    link: "algorithm.html#what-the-edges-give",
  },
  f: {
    name: "Residue degree",
    text: "The degree of the extension of the residue field that one root needs. The factor has degree $ef$.",
    link: "algorithm.html#what-the-edges-give",
  },
  delta: {
    name: "Delta invariant",
    text: "The codimension of the local ring in its normalisation: what this point takes from the genus.",
    link: "invariants.html#multiplicity-δ-μ-and-τ",
  },
  mu: {
    name: "Milnor number",
    text: "The dimension of $K[[x, y]]/(F_x, F_y)$. In characteristic 0 it is $2\\delta - r + 1$, for $r$ branches.",
    link: "invariants.html#multiplicity-δ-μ-and-τ",
  },
  tau: {
    name: "Tjurina number",
    text: "The dimension of $K[[x, y]]/(F, F_x, F_y)$. It depends on the equation, and not only on the class.",
    link: "invariants.html#multiplicity-δ-μ-and-τ",
  },
  key: {
    name: "Class key",
    text: "The Eggers–Wall tree in one line: an exponent, then in brackets the limbs that leave there, with $\\mathtt{o}$ for a branch. Two germs are equisingular exactly when their keys are equal.",
    link: "germs.html#the-class-key",
  },
  arnold: {
    name: "Arnold's name",
    text: "The place of the germ in the classification of singularities: $A_1$ is a node, and $A_2$ a cusp.",
    link: "invariants.html#arnolds-names",
  },
  semigroup: {
    name: "Semigroup",
    text: "The intersection numbers of the branch with all other curves, given by its minimal generators.",
    link: "commands.html#branches",
  },
  characteristic: {
    name: "Puiseux characteristic",
    text: "In $(\\beta_0; \\beta_1, \\dots)$, the roots are series in $x^{1/\\beta_0}$, and their common denominator grows at each exponent $\\beta_k/\\beta_0$.",
    link: "commands.html#branches",
  },
  resultant: {
    name: "Discriminant valuation",
    text: "The order of the resultant of $F$ and its derivative. It measures how closely the roots agree.",
    link: "algorithm.html#what-the-edges-give",
  },
  N: {
    name: "Remaining degree",
    text: "The degree of $F$ in this level's approximate root. The descent ends at $N = 1$.",
    link: "algorithm.html",
  },
  psi: {
    name: "Approximate root",
    text: "The monic polynomial whose $N$-th power is closest to $F$, or a stand-in where the characteristic divides $N$. Each level expands $F$ in those found so far.",
    link: "algorithm.html",
  },
  slope: {
    name: "Slope",
    text: "The lower edge of the Newton polygon, which ends at $(N, 0)$, has the slope $-m/q$.",
    link: "algorithm.html#level-0",
  },
  eta: {
    name: "Precision needed",
    text: "Any precision above $\\eta$ certifies this step.",
    link: "algorithm.html#how-much-precision",
  },
  edge: {
    name: "Edge data",
    text: "The edge has the slope $-m/q$, and at $X = 1$ its boundary polynomial is $P(Y^q)^N$.",
    link: "commands.html#trace-step",
  },
  V: {
    name: "Weights",
    text: "The weights of $x, \\psi_0, \\psi_1, \\dots$, which place each monomial on the next Newton polygon.",
    link: "algorithm.html#level-0",
  },
  Lambda: {
    name: "Leading coefficients",
    text: "The constants for $x, \\psi_0, \\psi_1, \\dots$ that turn the terms on the next lower edge into its boundary polynomial.",
    link: "algorithm.html#level-1",
  },
  divisor: {
    name: "Exceptional divisor",
    text: "$E_k$ is the curve that the $k$-th blow-up of the resolution creates.",
    link: "invariants.html#the-resolution",
  },
  cyclotomic: {
    name: "Cyclotomic polynomial",
    text: "The roots of $\\Phi_n$ are the primitive $n$-th roots of unity.",
    link: "invariants.html#monodromy",
  },
};
