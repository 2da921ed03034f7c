/** The Greek letters, with their names. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  (
    "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau φphi " +
    "χchi ψpsi ωomega ιiota υupsilon ΓGamma ΔDelta ΘTheta ΛLambda ΣSigma ΦPhi ΨPsi ΩOmega"
  )
    .split(" ")
    .map((entry) => [entry[0], entry.slice(1)]),
);

/** The letters, by their names. LaTeX has a second shape for some, as in `varepsilon`. */
export const GREEK_LETTERS: ReadonlyMap<string, string> = new Map(
  [...GREEK].flatMap(([letter, name]) =>
    ("εθπρσφκ".includes(letter) ? [name, `var${name}`] : [name]).map((word) => [word, letter] as const),
  ),
);
