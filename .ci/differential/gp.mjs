// Random programs of PARI/GP, and how to ask gp for the value of one.
import { LAST, lenient } from "./writer.mjs";

function bind(w, value, name = w.freshName()) {
  w.say(`${name} = ${value}${w.pick(";", ";", "")}`);
  if (!w.names.includes(name)) w.names.push(name);
  return name;
}

function matrix(w, variables) {
  const size = w.integer(2, 3);
  const row = () => Array.from({ length: size }, () => w.pick("0", "-1", w.monomial(variables), w.monomial(variables)));
  const text = `[${Array.from({ length: size }, () => row().join(", ")).join("; ")}]`;
  if (w.pick(true, false)) return text;
  const name = `M${w.statements.length}`;
  w.say(`${name} = ${text};`);
  return name;
}

/** Each writes the statements that it needs, and gives an expression. */
const CONSTRUCTS = {
  plain: (w) =>
    w.pick(
      () => w.expression(),
      () => w.expression(),
      () => `deriv(${w.atom()}, ${w.variable()}) + y^5`,
      () => `polresultant(${w.small(["t"])} - x, ${w.small(["t"])} - y, t)`,
      () => `substvec(${w.atom()}, [x, y], [${w.pick("y", "x + y", "x^2")}, ${w.pick("x", "x*y")}])`,
    )(),
  rebinding(w) {
    const name = bind(w, w.expression());
    const other = bind(w, `${name} + x`);
    w.say(w.pick(`${name} = ${w.expression()};`, `${name} ${w.pick("+=", "-=", "*=")} ${w.small()};`, `${name}++;`));
    return `${name} + 2*${other}`;
  },
  "bound variable"(w) {
    const name = bind(w, w.small(["t", "x", "y"]));
    w.say(`${w.pick("t", "t", "x")} = ${w.pick("2", "x^2", "y + 1")};`);
    return w.pick(name, `${name} + t*x`, `eval(${name})`, `subst(${name}, t, 3)`, w.small(["t", "x", "y"]));
  },
  function(w) {
    const [a, b] = w.pick(["x", "y"], ["y", "x"], ["u", "v"]);
    const body = `${w.small([a, b])} - ${w.pick(`${a}^n`, "n*x", w.atom())}`;
    w.say(`n = ${w.integer(2, 5)};`, w.pick(`F(${a}, ${b}) = ${body};\n`, `F = (${a}, ${b}) -> ${body};\n`));
    if (w.pick(true, false)) w.say(w.pick("n = 7;", `${w.pick(...w.names, "n")} = 6;`));
    return `F(${w.pick("x, y", "y, x", "x^2, x + y", "y")})`;
  },
  "body to the end of the line"(w) {
    w.say(`G(u) = u^2 - x^3; ${w.pick("u + x", "n = 2; u^n + x", "y - u*x")}\n`);
    return "G(y)";
  },
  call(w) {
    const [name, value] = [bind(w, w.small(["x"])), w.pick("x", "y", "x + y", "2")];
    const other = bind(w, `x*y + ${w.small()}`);
    return w.pick(
      `y^5 - ${lenient(`${name}(${value})`, `subst(${name}, x, ${value})`)}`,
      lenient(`${other}(x^2, ${value})`, `substvec(${other}, [x, y], [x^2, ${value}])`),
    );
  },
  history(w) {
    w.say(`${w.small()}${w.pick("", ";")}\n`, `${w.expression()}${w.pick("", ";")}\n`);
    const last = w.pick("%", "%", "%1", "%2", "%`");
    return w.pick(`${last} + x^2`, `${last}*y - x`, `y^5 - ${last}`, `subst(${last}, x, x^2)`, last);
  },
  division: (w) =>
    `${w.atom()}${w.pick(" \\ ", "\\", " % ", "%", " // ", " \\/ ")}${w.pick("x^2", "x", "(x - y)", "(x^2 + 1)", "y")}`,
  "integer division": (w) => `${w.atom()} + (${w.integer(5, 19)}${w.pick("\\", " \\ ", "%", " % ", "\\/", ">>")}2)*x`,
  indexing(w) {
    w.say(`L = [${w.small()}, ${w.small()}];`);
    return w.pick("L[1]", "L[2]*y", `${w.atom()}[1]`, `factor(${w.atom()}*y)[1, 1]`, "L", "#L*y + x", "L*L~");
  },
  logic: (w) => `${w.atom()} ${w.pick("&&", "||", "!=", "<")} ${w.atom()}`,
  postfix: (w) => w.pick(`${w.atom()}' + y`, `3!*${w.atom()}`, `${w.atom()}~`, `y^2^2 - x`, `-2^2*x + y`, "y - 2^-1*x"),
  "default variable": (w) =>
    `y^7 + ${w.pick(`deriv(${w.atom()})`, `poldisc(${w.small()})`, `polresultant(${w.small()}, ${w.small()})`)}`,
  "matrices and discriminants": (w) =>
    w.pick(
      () => `matdet(${matrix(w, ["x", "y"])}) + y^2`,
      () => `charpoly(${matrix(w, ["x"])}, y)`,
      () => `charpoly(${matrix(w, ["y"])})`,
      () => `poldisc(${w.small(["x", "t"])} + y*t, t)`,
      () => `poldisc(${w.integer(2, 3)}*${w.small()}, y) + y`,
      () => `polcyclo(${w.integer(1, 15)}, y) - x`,
      () => `y^2 - polcyclo(${w.integer(1, 15)})`,
    )(),
  comments: (w) => w.expression(),
};

function write(w, construct) {
  for (let n = w.integer(0, 2); n > 0; n--) bind(w, w.expression());
  let value = CONSTRUCTS[construct](w);
  if (w.integer(0, 2) === 0) value = `${bind(w, value)}${w.pick("", " + y^2", "*y - x")}`;
  w.say(LAST + w.pick(value, `${value};`, construct === "plain" ? value : `result = ${value};`));
  const comments = () => [`/* ${w.remark()} */`, `/* ${w.remark()}\n${w.remark()} */`, `\\\\ ${w.remark()}\n`];
  const lines = w.statements.map((statement) =>
    construct === "comments" && w.pick(true, false) ? w.comment(statement, comments()) : statement,
  );
  const gap = w.pick("\n", "\n", " ");
  return lines.map((line) => (line.endsWith("\n") ? line : line + (line.endsWith(";") ? gap : "\n"))).join("");
}

/** After a comment that closes the last statement, gp may wait for the rest of it, and take the probe for that. */
const UNENDED = /(?<=[^;\s] +\/\*(?:(?!\*\/).)*\*\/)\n$/s;

const PROBE = `
probeValue = %;
probeTerms(P, M) = if(type(P) == "t_POL", for(K = 0, poldegree(P), probeTerms(polcoef(P, K), Str(M, " ", variable(P), "^", K))), \
  if(type(P) == "t_INT" || type(P) == "t_FRAC", print("@term ", P, M), print("@other")));
print("@characteristic 0"); probeTerms(probeValue, "")
`;

export const gp = {
  name: "gp",
  command: ["gp", "-q", "-f"],
  constructs: Object.keys(CONSTRUCTS),
  write,
  script: (program) => program.replace(UNENDED, ";\n").replace(LAST, 'warning("@last"); ') + PROBE,
  /** Whether the last statement ran without an error. */
  hasEnded: ({ stderr }) => /user warning: @last\s*$/.test(stderr),
  hasError: ({ stderr }) => /\*\*\*(?! +user warning)/.test(stderr),
};
