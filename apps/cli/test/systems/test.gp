\\ gp -q -f test.gp, with UNIBRANCH set, and BRIDGE the path of unibranch.gp. It ends with the status 1 at a failure.
default(recover, 0);
read(getenv("BRIDGE"));
check(what, found, expected) = if(!(found === expected), print(what, ": ", found, ", and not ", expected); quit(1));
codeOf(ask) = iferr(ask(); "none", e, component(e, 1)[1]);

check("μ", [mapget(unibranch("germ", y^2 - x^n), "milnor") | n <- [2 .. 9]], [1 .. 8]);
process = ub_process[3];
check("a switch and a point", mapget(unibranch("germ", y^3 - (x - 1)^4, "full", ["at", [1, 0]]), "tjurina"), 6);
check("a second polynomial", mapget(unibranch("intersect", y^2 - x^3, ["other", y - x]), "intersection"), 2);
check("a verdict", [mapget(unibranch("irreducible", y^2 - c * x^2), "irreducible") | c <- [2, 4]], [1, 0]);

f = y^3 - y^2 - 2 * y - 8;
check("a discriminant", eval(mapget(unibranch("basis", f), "discriminant")), nfdisc(f));
factors = mapget(unibranch("factor", y^4 - 1, ["field", "Qp5"], ["precision", 12]), "factors");
check("5-adic factors", (vecprod([eval(mapget(g, "poly")) | g <- factors]) - (y^4 - 1)) * Mod(1, 5^12) == 0, 1);

check("Mod", mapget(unibranch("irreducible", Mod(1, 7) * (y^2 - 2 * x^2)), "irreducible"), 0);
a = ffgen(Mod(1, 5) * (a^2 + 2), 'a);
check("F25", mapget(unibranch("irreducible", a^0 * (y^2 - 2 * x^2)), "irreducible"), 0);
check("the field of the second", mapget(unibranch("intersect", y - 2 * x, ["other", a^0 * (y + 3 * x) + x^2]), "intersection"), 2);
check("a long name", mapget(unibranch("genus", y^2 - x2^3 - x2), "genus"), 1);
check("a series", mapget(unibranch("germ", Pol([1, 0, -sin(t + O(t^9))^3], 'y)), "milnor"), 2);

check("a bad text", codeOf(() -> unibranch("germ", "y^2 - \"}), quit(3), ({\\\n")), "syntax");
check("a bad question", codeOf(() -> unibranch("germ", y - 1)), "input");
check("a real number", codeOf(() -> unibranch("germ", y^2 - x^3 / 3.)), "field");
check("one process", ub_process[3], process);

alarm(1, unibranch("terms", "y = 1 + x*y^2", ["count", 10^6]));
check("after an interruption", mapget(unibranch("genus", y^2 - x^5 + 1), "genus"), 2);
print("gp: all hold");
quit(0);
