/** Which pictures go beside which, on a sheet and on the page. */

/** The pictures of two polynomials in rows of like beside like, each list in its order. One without a match is alone. */
export function paired<T extends { readonly name: string }>(
  first: readonly T[],
  second: readonly T[],
): (readonly [T | undefined, T | undefined])[] {
  const rest = [...second];
  const rows = first.flatMap((left) => {
    const before = rest.splice(0, rest.findIndex(({ name }) => name === left.name) + 1);
    const right = before.pop();
    return [...before.map((alone) => [undefined, alone] as const), [left, right] as const];
  });
  return [...rows, ...rest.map((alone) => [undefined, alone] as const)];
}

/** Groups that each begin a row: the trees of a family are compared with each other, and not with its real pictures. */
export function grouped<T extends { readonly name: string; readonly view?: object }>(all: readonly T[]): T[][] {
  const cut = all.findIndex(({ name, view }) => name === "member" && !view);
  return cut > 0 ? [all.slice(0, cut), all.slice(cut)] : [[...all]];
}
