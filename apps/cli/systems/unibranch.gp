\\ unibranch from gp. The command is the one on the PATH, or the one that the variable UNIBRANCH names.
\\     r = unibranch("germ", y^2 - x^3, "full", ["at", [0, 0]]);   a switch is its name, and another flag is a pair
\\     mapget(r, "milnor")                                         an object is a Map, and a formula a string, for eval
\\ A refusal is an error whose components are its code, ": " and its message. One batch process answers all the questions.
ub_process = ub_busy = 0;
\\ It runs in the background, between two named pipes: gp could not quit while it had a pipe to a process.
ub_start() =
{
  my([folder, pid] = externstr("d=$(mktemp -d) && mkfifo \"$d/in\" \"$d/out\" && echo \"$d\"; (exec >/dev/null; exec ${UNIBRANCH:-unibranch} batch --interactive <\"$d/in\" >\"$d/out\") & echo $!"));
  my(process = [fileopen(Str(folder, "/in"), "w"), fileopen(Str(folder, "/out"), "r"), pid]);
  system(Str("rm -r '", folder, "'"));
  process;
}
ub_stop() = if(ub_process, system(Str("kill ", ub_process[3], " 2>/dev/null")); iferr(fileclose(ub_process[1]); fileclose(ub_process[2]), e, )); ub_process = 0;

\\ gp prints an element of a finite field without its field, and a real number as if it were exact.
ub_parts(f) = my(t = type(f)); if(t == "t_RFRAC", [numerator(f), denominator(f)], t == "t_POL" || t == "t_SER" || t == "t_VEC", Vec(f), []);
ub_fields(f) = if(type(f) == "t_REAL", error("field", ": ", "a real number is not exact"), type(f) == "t_FFELT", [Str("F", f.p, "[", variable(f.mod), "]/(", f.mod, ")")], Set(concat(concat([[]], apply(ub_fields, ub_parts(f))))));
\\ Undeclared, x2 would be a power of x, and i a number.
ub_text(f) = my(names = if(type(f) == "t_STR", [], [Str(v) | v <- variables(f), #Str(v) > 1 || v == 'i])); if(#names, Str("var('", strjoin(names, " "), "'); ", f), Str(f));
ub_json(v) = if(type(v) == "t_INT" && abs(v) < 2^53, Str(v), my(s = Str([Str(v)])); strchr(Vecsmall(s)[2 .. #s - 1]));
ub_pair(flag) = if(type(flag) == "t_STR", Str(ub_json(flag), ":true"), Str(ub_json(flag[1]), ":", ub_json(if(flag[1] == "poly" || flag[1] == "other", ub_text(flag[2]), flag[2]))));

\\ Outside its strings, JSON differs from GP in a few signs and words.
ub_map(v) = my(m = Map()); forstep(k = 1, #v, 2, mapput(m, v[k], v[k + 1])); m;
ub_value(text) = my(quoted = 0, escaped = 0); eval(Str("my(true = 1, false = 0, null = []); ", concat([if(escaped, escaped = 0; c, c == "\"", quoted = !quoted; c, quoted, escaped = c == "\\"; c, c == "{", "ub_map([", c == "}", "])", c == ":", ",", c) | c <- Vec(text)])));

unibranch(command, poly, flags[..]) =
{
  my(fields = ub_fields([poly, flags]), pairs = concat([[["field", K] | K <- fields], [["command", command], ["poly", poly]], flags]), reply);
  if(#fields > 1, error("field", ": ", "there are elements of several finite fields"));
  \\ After an interruption, the late answer must not be taken for this one.
  if(ub_busy, ub_stop());
  if(!ub_process, ub_process = ub_start());
  ub_busy = 1;
  filewrite(ub_process[1], Str("{", strjoin(apply(ub_pair, pairs), ","), "}")); fileflush(ub_process[1]);
  reply = filereadstr(ub_process[2]);
  if(reply === 0, error("internal", ": ", "the unibranch command has ended, or was not found"));
  ub_busy = 0; reply = ub_value(reply);
  if(mapisdefined(reply, "error", &reply), error(mapget(reply, "code"), ": ", mapget(reply, "message")));
  mapget(reply, "result");
}
