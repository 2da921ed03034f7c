/** The Greek letters, with their names. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  (
    "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau φphi " +
    "χchi ψpsi ωomega ιiota υupsilon ΓGamma ΔDelta ΘTheta ΛLambda ΣSigma ΦPhi ΨPsi ΩOmega"
  )
    .split(" ")
    .map((entry) => [entry[0], entry.slice(1)]),
);

/** The letters, by their names. */
export const GREEK_LETTERS: ReadonlyMap<string, string> = new Map([...GREEK].map(([letter, name]) => [name, letter]));
