\\ Checks a certificate of `unibranch analyze --certificate --json`, with none of unibranch's code.
\\     CERTIFICATE=file.json gp -q verify.gp     ends with the status 0 if it holds, and 2 if not
\\     \r verify.gp   verify("file.json")        in gp: gives the statement, or an error that names the condition
\\ The file is data. It is read character by character, and nothing in it is evaluated.
default(debugmem, 0);
default(parisizemax, 2^31);
Z = varhigher("Z"); Y = varhigher("Y");
need(condition, reason) = if(!condition, error(reason));

\\ A scanner of the characters TEXT, at the position AT.
start(text) = TEXT = Vecsmall(Str(text, "\n")); AT = 1;
peek() = while(AT < #TEXT && TEXT[AT] <= 32, AT++); strchr(TEXT[AT]);
take(c) = if(peek() == c, AT++; 1, 0);
run(allowed) = peek(); my(from = AT); while(allowed(TEXT[AT]), AT++); need(AT > from, "it is cut short, or malformed"); TEXT[from .. AT - 1];
digit(c) = c >= 48 && c <= 57;
letter(c) = digit(c) || c == 95 || (bitor(c, 32) >= 97 && bitor(c, 32) <= 122);
number() = fromdigits([c - 48 | c <- Vec(run(digit))]);
whole(parse, text) = start(text); my(value = parse()); peek(); need(AT == #TEXT, "it is malformed"); value;

\\ JSON. Whatever is no object, list, string or natural number is read as [].
items(item, end) = my(list = List()); if(!take(end), until(!take(","), listput(list, item())); need(take(end), "it is cut short, or malformed")); Vec(list);
string() = my(from = AT); while(AT < #TEXT && TEXT[AT] != 34, AT += 1 + (TEXT[AT] == 92)); need(AT < #TEXT, "it is cut short"); AT++; if(AT > from + 1, strchr(TEXT[from .. AT - 2]), "");
pair() = my(key = json()); need(take(":"), "it is cut short, or malformed"); [key, json()];
object() = my(m = Map()); foreach(items(pair, "}"), entry, mapput(m, entry[1], entry[2])); m;
json() = if(take("{"), object(), take("["), items(json, "]"), take("\""), string(), digit(TEXT[AT]) && !inexact(), number(), run(c -> letter(c) || c == 43 || c == 45 || c == 46); []);
inexact() = my(at = AT); while(digit(TEXT[at]), at++); TEXT[at] == 46 || letter(TEXT[at]);
get(m, key, kind) = my(value); need(type(m) == "t_LIST" && mapisdefined(m, key, &value) && type(value) == kind, Str("its key ", key, " is missing, or wrong")); value;
inside(m, key) = my(value); if(type(m) == "t_LIST" && mapisdefined(m, key, &value), value, m);

\\ Polynomials, in the NAMES that have been bound, over the field whose unit is ONE.
bind(name, value) = need(!mapisdefined(NAMES, name), "a name has two meanings"); mapput(NAMES, name, value);
atom() = my(a); if(take("("), a = terms(); need(take(")"), "a bracket is open"), digit(TEXT[AT]), a = number() * ONE, need(mapisdefined(NAMES, strchr(run(letter)), &a), "a name is unknown")); a;
raised() = my(isSum = peek() == "(", a = atom(), n = if(!isSum && take("^"), number(), 1)); need(n <= 2^20, "an exponent is too large"); a^n;
term() = my(a = raised()); while(peek() == "*" || peek() == "/", if(take("*"), a *= raised(), AT++; a /= number())); a;
terms() = my(a = if(take("-"), -1, 1) * term()); while(peek() == "+" || peek() == "-", a += if(take("+"), 1, AT++; -1) * term()); a;
poly(m, key) = my(g = whole(terms, get(m, key, "t_STR"))); need(val(g) >= 0, "a coefficient has a denominator"); simplify(g * ONE);

\\ The field is a prime field, Q or Q_p, followed by any number of [a]/(modulus). It is kept as a simple extension.
adjoin(name, modulus) = my(into, root); bind(name, Z); modulus = whole(terms, modulus); mapdelete(NAMES, name); \
  need(poldegree(modulus, Z) > 0 && polisirreducible(modulus), "a modulus is reducible"); \
  if(P, my([r, map] = ffextend(ONE, modulus)); root = r; into = (a -> ffmap(map, a)), \
    my([Q, t, k] = rnfequation(ONE.mod, liftpol(modulus), 1), s = polredbest(subst(Q, Z, 't), 1)[2]); \
    t = subst(liftpol(t), Z, s); root = s - k * t; into = (a -> subst(liftpol(a), 't, t) * s^0)); \
  foreach(Vec(NAMES), other, mapput(NAMES, other, into(mapget(NAMES, other)))); ONE = root^0; bind(name, root);
field(name, variables) = my(levels = strsplit(name, "["), isPadic); start(levels[1]); NAMES = Map(); \
  P = if(take("F"), number(), need(take("Q"), "the field is unknown"); if(isPadic = take("p"), number(), 0)); \
  need(AT == #TEXT && (#levels == 1 || !isPadic), "the field is not covered"); need(levels[1] == "Q" || isprime(P), "p is not prime"); \
  PI = if(isPadic, P, 'x); ONE = if(P && !isPadic, ffgen(P, 't)^0, #levels > 1, Mod(1, 't), 1); \
  foreach(levels[^1], level, my(parts = strsplit(level, "]/")); adjoin(parts[1], parts[2])); \
  if(!isPadic, bind(variables[1], 'x)); bind(variables[2], Y);

\\ The least valuation of a coefficient, and the residue of an integral element.
val(g) = if(g == 0, oo, type(g) == "t_POL" && variable(g) != 'x, vecmin(apply(val, Vec(g))), PI == 'x, valuation(g * ONE + 0 * 'x, 'x), valuation(g, PI));
residue(a) = if(PI == 'x, polcoef(a, 0, 'x) * ONE, Mod(a, P));

\\ The characteristic polynomial of w = g/PI^k modulo H, from the top down and right modulo PI^m, or 0 if it is not integral.
\\ Over a number field the exact one swells. There it comes from the traces of the powers of w, each cut modulo x^m:
\\ these are all integral only if w is, since the lowest terms at the roots cannot cancel in every power sum.
\\ The trace of h is the top coefficient of h*H' modulo H.
cut(g, m) = simplify(sum(i = 0, max(0, poldegree(g, Y)), truncate(polcoef(g, i, Y) + O('x^m)) * Y^i));
reduce(g, H, m) = my(n = poldegree(H, Y)); g = cut(g, m); H = cut(H, m); while(poldegree(g, Y) >= n, g = cut(g - pollead(g, Y) * Y^(poldegree(g, Y) - n) * H, m)); g;
bytraces(g, k, H, m) = my(n = poldegree(H, Y), h = 1, s = 0, sums = vector(n), chi = vector(n + 1, j, 1)); \
  for(j = 1, n, h = reduce(g * h, H, m + k + s); my(v = min(val(h), k + s)); h /= 'x^v; s += k - v; \
    my(t = polcoef(reduce(h * cut(deriv(H, Y), m + s), H, m + s), n - 1, Y)); if(val(t) < s, return(0)); sums[j] = cut(t / 'x^s, m); \
    chi[j + 1] = cut(-sum(i = 1, j, chi[j + 1 - i] * sums[i]) / j, m)); chi;
integral(g, k, H, m) = need(k <= 2^20, "an exponent is too large"); if(!P, return(bytraces(g, k, H, m))); \
  my(chi = Vec(polresultant(H, Z - g % H, Y))); chi = vector(#chi, j, chi[j] / PI^(k * (j - 1))); if(vecmin(apply(val, chi)) >= 0, chi, 0);
element(part, key, H, m) = my(a = get(part, key, "t_LIST")); integral(poly(a, "numerator"), get(a, "exponent", "t_INT"), H, m);

verify(file) = {
  my(text = strjoin(strsplit(strjoin(readstr(file), "\n"), strchr([239, 187, 191]))), result = inside(whole(json, text), "result"));
  my(c = inside(result, "certificate"), product = 1, shapes = (list -> [[get(part, "e", "t_INT"), get(part, "f", "t_INT")] | part <- list]));
  need(get(c, "version", "t_INT") == 1, "its version is not 1");
  field(get(c, "field", "t_STR"), get(c, "variables", "t_VEC"));
  my(F = poly(c, "poly"), N = get(c, "precision", "t_INT"), d = poldegree(F, Y), factors = get(c, "factors", "t_VEC"));
  need(d > 0 && N > 0 && N <= 2^20, "the degree or the precision is out of range");
  need(vecsum([s[1] * s[2] | s <- shapes(factors)]) == d, "the products e*f do not add up to the degree");
  need(vecsort(shapes(get(result, "factors", "t_VEC"))) == vecsort(shapes(factors)), "the result lists other factors");
  my(G = ONE * Y^d + sum(i = 0, d - 1, polcoef(F, i, Y) * pollead(F, Y)^(d - 1 - i) * Y^i));
  foreach(factors, part, product *= poly(part, "poly"));
  need(poldegree(product, Y) == d && val(G - product) >= N, "the product of the factors is not G to the precision");
  foreach(factors, part,
    my(H = poly(part, "poly"), e = get(part, "e", "t_INT"), f = get(part, "f", "t_INT"));
    need(e * f > 0 && poldegree(H, Y) == e * f && pollead(H, Y) == 1, "a factor is not monic of degree e*f");
    my(v = apply(val, Vec(element(part, "uniformiser", H, f + 1))));
    need(v[#v] == f && prod(j = 1, #v, v[j] >= (j - 1) / e), "a uniformiser does not have the valuation 1/e at every root");
    my(chi = element(part, "generator", H, 1));
    need(type(chi) == "t_VEC", "a generator is not integral");
    my(found = factor(Pol(apply(residue, chi), Z)));
    need(#found~ == 1 && poldegree(found[1, 1]) == f, "a generator does not reduce to a root of one irreducible polynomial of degree f");
    \\ H is now irreducible, so N*deg H > 2*val Res(H, G') says that G'^2/PI^N is not integral.
    my(square = deriv(G, Y)^2);
    need(type(integral(if(PI == 'x, reduce(square, H, N), square), N, H, 1)) != "t_VEC", "the precision is too low"));
  Str(mapget(c, "poly"), " is square-free over ", mapget(c, "field"), if(PI == 'x, Str("((", mapget(c, "variables")[1], "))"), ""),
    ", and its irreducible factors have [e, f] = ", shapes(factors));
}

if(getenv("CERTIFICATE"), iferr(print(verify(getenv("CERTIFICATE"))); quit(0), E, print("The certificate is refused: ", if(errname(E) == "e_USER", component(E, 1)[1], E)); quit(2)));
