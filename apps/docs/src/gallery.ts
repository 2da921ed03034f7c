import type { Form } from "./form.ts";

/** The first is shown on arrival. */
export const GALLERY: Readonly<Record<string, Partial<Form>>> = {
  "Two Puiseux pairs": { poly: "(y^2 - x^3)^2 - 4*x^5*y - x^7" },
  "Kuo's example": { poly: "(y^2 - x^3)^2 - x^7" },
  "Three cusps": { poly: "(y^2 - x^3)*((y - x)^2 - x^3)*((y + x)^2 - x^3)" },
  Trefoil: { command: "germ", poly: "(x^2 + y^2)^2 + 3*x^2*y - y^3" },
  "E7 singularity": { command: "germ", poly: "y^3 - x^3*y" },
  "Power series": { command: "puiseux", poly: "y^2 - sin(x)*log(1 + x)", order: "5" },
  "Counting trees": { poly: "y = x*(1 + y^2)", at: "1/2" },
  "Over F101": { command: "factor", poly: "y^3 - x^2*y + x^4", field: "F101", precision: "5" },
  "2-adic": { poly: "y^4 + 5*y^2 + 25", field: "Qp2" },
  "Same type?": {
    command: "equisingular",
    poly: "(y^2 - x^3)*((y - x)^2 - x^5)",
    other: "(y^2 - x^5)*((y - x)^2 - x^3)",
  },
  "Genus of a rose": { command: "curve", poly: "(x^2 + y^2)^3 = 4*x^2*y^2" },
};
