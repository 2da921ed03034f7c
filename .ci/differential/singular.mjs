// Random programs of Singular, and how to ask Singular for the value of one.
import { LAST, lenient } from "./writer.mjs";

function bind(w, value, name = w.freshName()) {
  w.say(`${w.integer(0, 2) > 0 ? lenient("poly", "def") : "def"} ${name} = ${value};`);
  if (!w.names.includes(name)) w.names.push(name);
  return name;
}

function ring(w, name, variables = "x,y") {
  w.say(`ring ${name} = ${w.pick(0, 0, 0, 7, 101)},(${variables}),${w.pick("dp", "ds", "lp")};`);
  w.names = [];
}

function matrix(w) {
  const size = w.integer(2, 3);
  const count = size * size - w.pick(0, 0, 0, 1);
  const entries = Array.from({ length: count }, () => w.pick("0", "y", w.monomial(["x"]), w.monomial(["x", "y"])));
  w.say(`matrix M[${size}][${size}] = ${entries.join(", ")};`);
  return size;
}

/** Each writes the statements that it needs, and gives an expression. */
const CONSTRUCTS = {
  plain: (w) =>
    w.pick(
      () => w.expression(),
      () => w.expression(),
      () => `${w.atom()} + y${w.integer(2, 5)} - ${w.integer(2, 6)}x${w.integer(2, 5)}y`,
      () => `diff(${w.atom()}, ${w.variable()}) + y^5`,
      () => `resultant(${w.small(["x"])} - y, ${w.small(["y", "x"])}, x) + x`,
      () => `subst(${w.atom()}, x, ${w.pick("y", "x + y")}, y, ${w.pick("x - y", "x*y")})`,
    )(),
  rebinding(w) {
    const name = bind(w, w.expression());
    const other = bind(w, `${name} + x`);
    w.say(
      w.pick(`${name} = ${w.expression()};`, `poly ${name} = ${w.small()};`, `${name}, ${other} = ${other}, ${name};`),
    );
    return `${name} + 2*${other}`;
  },
  integers(w) {
    w.say(`${w.pick("int", "int", "number", "bigint")} n = ${w.integer(3, 9)};`, w.pick("", "", "n = n + 2;", "n++;"));
    return `${w.atom()} + ${w.pick(lenient("x^n", "x^int(n)"), "n/2*x", "(n div 2)*x", "(n % 2)*x", "(n mod 3)*x", "x/n", "1/n*x")}`;
  },
  precedence: (w) =>
    `${w.atom()} + ${w.pick("2x^2", "xy^2", "3/2^2*x", "x^2^3", "(1 / 2)*x", "x/2/3", "-x2^2", "x**3")}`,
  procedure(w) {
    w.say("int n = 3;", `proc P(poly u) { return(u^2 - x^n); }\n`, w.pick("", "n = 4;"));
    return `P(${w.atom()})`;
  },
  map(w) {
    const name = bind(w, w.small());
    w.say(`map m = r, ${w.pick("y, x", "x2, x + y")};`);
    return `m(${name})`;
  },
  call(w) {
    const [name, value] = [bind(w, w.small(["x"])), w.pick("x", "y", "x + y")];
    return w.pick(
      `y^5 - ${lenient(`${name}(${value})`, `subst(${name}, x, ${value})`)}`,
      `y^5 - ${lenient(`${name}(${value}, y)`, `subst(${name}, x, ${value})`)}`,
    );
  },
  history(w) {
    w.say(`${w.expression()};`);
    return w.pick("_ + x2", "_*y");
  },
  division: (w) => `${w.atom()}${w.pick("/", " / ", " % ", " div ", " mod ")}${w.pick("x", "x2", "(x - y)", "y", "2")}`,
  indexing(w) {
    const name = bind(w, w.small());
    w.say(`${w.pick("ideal", "list")} L = ${w.small()}, ${w.small()};`);
    return w.pick(`${name}[1]`, `${name}[2] + y`, `${name}[1..2]`, "L[1]", "L[2]*y", "L", `jet(${name}, 3) + y`);
  },
  logic: (w) => `${w.atom()} ${w.pick("&&", "||", "and", "!=", "<")} ${w.atom()}`,
  rings(w) {
    const name = bind(w, w.small());
    ring(w, "s", w.pick("x,y", "y,x"));
    if (w.integer(0, 3) > 0) bind(w, w.pick(w.small(), w.small(), `fetch(r, ${name})`, `imap(r, ${name})`), name);
    w.say(w.pick("", "setring r;", "setring r;", "setring s;", "setring(r);"));
    return w.pick(name, `${name} + 8*x`, "y2 - 8*x3");
  },
  "quotient ring"(w) {
    w.say(`qring Q = std(${w.pick("x2", "x*y")});`);
    w.names = [];
    return `reduce(${w.small()}, std(0))`;
  },
  ideals(w) {
    w.say(`ideal I = ${w.small()};`, `ideal J = ${w.small()};`);
    return w.pick("I", "I + J", "I*J", "I^2", "I + x", "I*y", "I + I", "I[1] + J[1]", "ideal(y2) + ideal(x3)", "I - J");
  },
  "matrices and discriminants"(w) {
    const size = matrix(w);
    return w.pick(
      "det(M) + y^2",
      "det(M) + y^2",
      `det(M - y*unitmat(${size}))`,
      "det(M - y)",
      "det(M*M) + y",
      "M[1,2] + y",
    );
  },
  comments: (w) => w.expression(),
};

function write(w, construct) {
  if (construct.startsWith("matrices")) w.say('LIB "matrix.lib";');
  ring(w, "r");
  for (let n = w.integer(0, 2); n > 0; n--) bind(w, w.expression());
  let value = CONSTRUCTS[construct](w);
  if (w.integer(0, 2) === 0) value = `${bind(w, value)}${w.pick("", " + y^2", "*y - x")}`;
  w.say(
    LAST + w.pick(`${value};`, construct === "plain" ? `${value};` : `${lenient("poly", "def")} result = ${value};`),
  );
  const comments = () => [`/* ${w.remark()} */`, `/* ${w.remark()}\n${w.remark()} */`, `// ${w.remark()}\n`];
  return w.statements
    .filter((statement) => statement !== "")
    .map((statement) =>
      construct === "comments" && w.pick(true, false) ? w.comment(statement, comments()) : statement,
    )
    .join(w.pick("\n", "\n", " "));
}

/** An ideal with one generator stands for it. */
const PROBE = `
if (defined(result)) { def probeValue = result; } else { def probeValue = _; }
string probeType = typeof(probeValue); int probeK; int probeV; string probeLine;
if (probeType == "ideal") { if (size(probeValue) == 1) { poly probeP = simplify(probeValue, 2)[1]; } }
if (probeType == "poly" || probeType == "int" || probeType == "number") { poly probeP = probeValue; }
if (defined(probeP)) {
  "@characteristic " + string(char(basering));
  for (probeK = 1; probeK <= size(probeP); probeK++) {
    probeLine = "@term " + string(leadcoef(probeP[probeK]));
    for (probeV = 1; probeV <= nvars(basering); probeV++) {
      probeLine = probeLine + " " + varstr(probeV) + "^" + string(leadexp(probeP[probeK])[probeV]);
    }
    probeLine;
  }
} else { "@other"; }
quit;
`;

export const singular = {
  name: "Singular",
  command: ["Singular", "-q", "-t", "--no-rc", "--no-shell"],
  constructs: Object.keys(CONSTRUCTS),
  write,
  // Printing would replace `_`, the last value.
  script: (program) => `${program.replace(LAST, 'write("", "@last"); ')}\n${PROBE}`,
  /** Whether the last statement ran without an error. */
  hasEnded: ({ stdout }) => /^@last$(?!.*^ +\? )/ms.test(stdout),
  hasError: ({ stdout }) => /^ +\? /m.test(stdout),
};
