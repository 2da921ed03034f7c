import { type Context, InputError, LimitError } from "@unibranch/core";
import { line, math, shortened } from "@unibranch/formula/internal";
import { type Certificate, verifyCertificate } from "@unibranch/verify";
import type { Face, Question } from "../command.ts";
import { byDegrees } from "../describe/branches.ts";
import { shapeList } from "../document/fibre.ts";
import { counted, type Document, detailed, inRole } from "../document/model.ts";
import { about, letter, ringOf } from "../document/phrases.ts";
import { groundRingOf, PADIC, SERIES } from "../ground.ts";
import { stringify } from "../json.ts";
import { FILE, type Options, TEXT } from "../options.ts";
import type { Input } from "../problem.ts";

const OPERANDS = {
  certificate: {
    type: {
      ...TEXT,
      expected: "a certificate, or a result that has one, as an object or as its JSON text",
      schema: { anyOf: [TEXT.schema, { type: "object" }] },
      read: (value) =>
        typeof value === "object" && value && !Array.isArray(value) ? stringify(value) : TEXT.read(value),
    },
    value: FILE,
    help: "a certificate, or a result that has one",
    form: { label: "Certificate, as JSON" },
  },
} as const satisfies Options;

export interface VerifyRequest {
  /** A certificate or a result that has one, or the JSON text of either. */
  readonly certificate: string | object;
}

/** There is a result only if the certificate holds. */
export interface VerifyResult {
  readonly command: "verify";
  /** The polynomial that the certificate is about, shortened if long. */
  readonly input: Input;
  /** There is a result only if the certificate holds. */
  readonly verified: true;
  /** What was checked, with the whole polynomial. */
  readonly statement: string;
  /** The degree in y. */
  readonly degree: number;
  /** The precision to which the product of the factors was checked. */
  readonly precision: number;
  /** The ramification index and residue degree of each irreducible factor. */
  readonly factors: readonly { readonly e: number; readonly f: number }[];
}

export interface Checked {
  readonly input: Input;
  readonly certificate: Certificate;
  readonly statement: string;
}

/** In characters. */
const ECHO = 2000;

export const VERIFY: Question<VerifyRequest, VerifyResult, Checked> = {
  name: "verify",
  operands: OPERANDS,
  options: {},
  rings: [SERIES, PADIC],
  read,
  answer([{ input, certificate, statement }]) {
    const factors = certificate.factors.map(({ e, f }) => ({ e, f })).sort(byDegrees);
    const degree = factors.reduce((sum, { e, f }) => sum + e * f, 0);
    return { command: "verify", input, verified: true, statement, degree, precision: certificate.precision, factors };
  },
};

export const VERIFY_FACE: Face<VerifyRequest, VerifyResult, Checked> = {
  summary: "check a certificate of analyze, with none of the code that made it",
  question: "Check a certificate",
  examples: {
    "A cusp, certified": {
      certificate:
        '{"version": 1, "field": "Q", "variables": ["x", "y"], "poly": "y^2 - x^3", "precision": 4, "factors": [{"poly": "y^2 - x^3", "e": 2, "f": 1, "uniformiser": {"numerator": "y", "exponent": 1}, "generator": {"numerator": "1", "exponent": 0}}]}',
    },
    "Unramified over Q₂": {
      certificate:
        '{"version": 1, "field": "Qp2", "variables": ["2", "y"], "poly": "y^2 - 5", "precision": 3, "factors": [{"poly": "y^2 + 3", "e": 1, "f": 2, "uniformiser": {"numerator": "2", "exponent": 0}, "generator": {"numerator": "y + 1", "exponent": 1}}]}',
    },
  },
  document,
};

function read(text: string, _request: VerifyRequest, context: Context): Checked {
  context.report("reading the certificate");
  const found = verifyCertificate(text, () => context.checkpoint());
  if (found.status !== "holds") {
    if (found.status === "fails") throw new InputError(`the certificate does not hold: ${found.reason}`);
    throw new LimitError(
      `the certificate could not be checked: ${found.reason}. The script verify.gp takes number fields, all finite fields and larger sizes`,
    );
  }
  const { poly, field, variables, centre } = found.certificate;
  const [x] = variables;
  const place = centre && shortened(centre.join(", "), 80);
  const notes = place
    ? [
        `the certificate says that this is another polynomial, moved from ${x} = ${place} to ${x} = 0; that is not checked`,
      ]
    : [];
  return { ...found, input: { poly: shortened(poly.trim(), ECHO), field, variables, notes } };
}

function document({ input, factors, precision }: VerifyResult): Document {
  const [x, y] = input.variables;
  const ring = ringOf(input, `${groundRingOf(input.field).isGeometric ? `((${x}))` : ""}[${y}]`);
  return about(input, [
    detailed(
      line`The certificate holds. This ${letter(input, "F")} is square-free, and has ${counted(factors.length, "irreducible factor")} in ${ring}:`,
      shapeList(input, factors),
    ),
    inRole(
      "aside",
      line`Checked: the product of the factors modulo ${math(precision > 1 ? `${x}^${precision}` : x)}, that this precision suffices, and the uniformiser and the residue generator of each.`,
    ),
  ]);
}
