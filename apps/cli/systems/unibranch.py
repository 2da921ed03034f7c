"""unibranch from Python, Sage and Jupyter. It needs Python 3.9 and the unibranch command, and nothing else.

    >>> import unibranch
    >>> unibranch.germ("y^2 - x^3").milnor
    2

There is a function for each command, whose keywords are its flags. A polynomial is a text, or an object of SymPy's or
Sage's. One `unibranch batch` process answers them all, and reuses its work on a curve or a field.
"""

from __future__ import annotations

import atexit
import base64
import html
import json
import operator
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple, SupportsFloat, SupportsIndex

#: In seconds. A notebook shows an answer without its pictures if they take longer.
PATIENCE = 10.0


class UnibranchError(Exception):
    """A question that has no answer. `code` is that of the command line's JSON."""

    code = "internal"


class ParseError(UnibranchError, ValueError):
    """The text cannot be read, or can be read in two ways."""

    code = "syntax"


class FieldError(UnibranchError, ValueError):
    """The field is none, or does not fit the polynomial."""

    code = "field"


class InputError(UnibranchError, ValueError):
    """The question makes no sense for this input."""

    code = "input"


class PrecisionError(UnibranchError):
    """The input is not known far enough to decide."""

    code = "precision"


class LimitError(UnibranchError):
    """A limit on time, memory or size was reached."""

    code = "limit"


class InternalError(UnibranchError):
    """A bug, or a command that cannot be run."""


_ERRORS = {kind.code: kind for kind in UnibranchError.__subclasses__()}


class Picture(NamedTuple):
    """One picture of an answer."""

    title: str
    svg: str

    def _repr_svg_(self) -> str:
        return self.svg


class Record(dict[str, Any]):
    """An object of the JSON. `record["singularPoints"]` is also `record.singular_points`."""

    __slots__ = ()

    def __getattr__(self, name: str) -> Any:
        try:
            return _with_records(self[_camel(name)])
        except KeyError:
            raise AttributeError(f"there is no {name}; the keys are {', '.join(self)}") from None

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *(re.sub("(?<=.)[A-Z]", lambda m: f"_{m[0].lower()}", key) for key in self)]


def _with_records(value: Any) -> Any:
    """They are made on demand, since most of an answer is never looked at."""
    if isinstance(value, list):
        return [_with_records(item) for item in value]
    return Record(value) if isinstance(value, dict) else value


class Answer(Record):
    """The result of a command. `print` gives its text, and a notebook typesets it."""

    request: dict[str, Any]

    def text(self) -> str:
        """What the command line prints."""
        return str(self._view("text"))

    def latex(self) -> str:
        """Paragraphs for a paper."""
        return str(self._view("latex"))

    def pictures(self, timeout: float | None = None) -> list[Picture]:
        """These can take much longer than the answer did."""
        return [Picture(**one) for one in self._view("pictures", timeout)]

    def _view(self, name: str, timeout: float | None = None) -> Any:
        limit = {"timeout": float(timeout)} if timeout else {}
        return _batch.ask({**self.request, "views": [name], **limit})["views"][name]

    def __str__(self) -> str:
        return self.text()

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        # In a list of many answers, each stays a line of data.
        printer.text(self.text() if len(printer.stack) <= 1 else repr(self))

    def _repr_markdown_(self) -> str:
        text = self._view("markdown")
        try:
            images = " ".join(map(_image, self.pictures(PATIENCE)))
        except LimitError:
            images = "The pictures take long. To wait for them, call `pictures()`."
        return f"{text}\n\n{images}"


def _image(picture: Picture) -> str:
    data = base64.b64encode(picture.svg.encode()).decode()
    return f'<img alt="{html.escape(picture.title)}" src="data:image/svg+xml;base64,{data}">'


def _camel(name: str) -> str:
    return re.sub("(?<=.)_([a-z]?)", lambda m: m[1].upper(), name) if "_" in name else name


def _program() -> list[str]:
    """That of the variable UNIBRANCH, or else the one beside this file, or else the one on the PATH."""
    if named := os.environ.get("UNIBRANCH"):
        return shlex.split(named, posix=os.name != "nt")
    main, node = Path(__file__).resolve().with_name("main.js"), shutil.which("node")
    if node and main.exists():
        return [node, str(main)]
    if found := shutil.which("unibranch"):
        return [found]
    raise InternalError("the unibranch command was not found; install it, or name it in the variable UNIBRANCH")


class _Batch:
    """The one process. It starts at the first question, and again after an interruption or a fork."""

    def __init__(self) -> None:
        self.forget()

    def forget(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._lock = threading.Lock()

    def _start(self) -> subprocess.Popen[bytes]:
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115
        try:
            # In a session of its own, it does not hear a Ctrl-C that is meant for other work.
            return subprocess.Popen(
                [*_program(), "batch", "--interactive"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._errors,
                start_new_session=True,
            )
        except OSError as error:
            self._errors.close()
            raise InternalError(f"the unibranch command cannot be run: {error}") from error

    def close(self) -> str:
        """Gives its last words."""
        process, self._process = self._process, None
        if process is None:
            return ""
        process.kill()
        process.communicate()
        with self._errors as errors:
            errors.seek(0)
            return errors.read()[-2000:].decode(errors="replace")

    def ask(self, request: Mapping[str, Any]) -> dict[str, Any]:
        question = f"{_encode(request)}\n".encode()
        with self._lock:
            process = self._process = self._process or self._start()
            assert process.stdin and process.stdout
            try:
                process.stdin.write(question)
                process.stdin.flush()
                line = process.stdout.readline()
            except OSError:
                line = b""
            except BaseException:
                # The answer would come late, and be taken for that of the next question.
                self.close()
                raise
            if not line.endswith(b"\n"):
                raise InternalError(f"the unibranch command has ended\n{self.close()}".strip())
        reply: dict[str, Any] = _decode(line.decode())
        if "error" in reply:
            raise _ERRORS.get(reply["error"]["code"], InternalError)(reply["error"]["message"])
        return reply


_encode = json.JSONEncoder(separators=(",", ":")).encode
_decode = json.JSONDecoder().decode
_batch = _Batch()
atexit.register(_batch.close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_batch.forget)


def close() -> None:
    """Ends the process, and frees what it has kept. The next question starts another."""
    _batch.close()


def _is_from(library: str, value: object) -> bool:
    return type(value).__module__.startswith(f"{library}.")


def _is_a(value: object, *prefixes: str) -> bool:
    """Sage is never imported, so its classes are known by their names."""
    return any(kind.__name__.startswith(prefixes) for kind in type(value).__mro__)


_RINGS = ("PolynomialRing_", "MPolynomialRing_", "PowerSeriesRing_", "LaurentSeriesRing", "LaurentPolynomialRing_")
_INEXACT = "a floating-point coefficient is not exact; make it a fraction"
_NUMBERS = ("IntegerModRing_", "FiniteField", "NumberField_")
_FRACTIONS = ("FractionField_", "RationalFunctionField")


def _constants(ring: Any) -> Any:
    return ring.constant_base_field() if _is_a(ring, "RationalFunctionField") else ring.base_ring()


def _sage_field(K: Any) -> str:
    """A ring of coefficients, as `field` takes it. Sage prints a polynomial without a word of it."""

    def extension(base: str, modulus: Any) -> str:
        name = K.variable_name()
        terms = (f"({c})*{name}^{i}" for i, c in enumerate(modulus.list()) if c != 0)
        return f"{base}[{name}]/({' + '.join(terms)})"

    if _is_a(K, "IntegerRing_", "RationalField"):
        return "Q"
    if _is_a(K, "IntegerModRing_"):
        if not K.characteristic().is_prime():
            raise FieldError(f"{K} is not a field")
        return f"F{K.characteristic()}"
    if _is_a(K, "FiniteField"):
        return extension(f"F{K.characteristic()}", K.modulus())
    if _is_a(K, "NumberField_"):
        return extension(_sage_field(K.base_field()), K.relative_polynomial()) if K.absolute_degree() > 1 else "Q"
    if _is_a(K, "pAdicExtensionGeneric"):
        return extension(_sage_field(K.base_ring()), K.defining_polynomial(exact=True))
    if _is_a(K, "pAdicGeneric"):
        return f"Qp{K.prime()}"
    if _is_a(K, "PolynomialRing_", "MPolynomialRing_", *_FRACTIONS):
        return f"{_sage_field(_constants(K))}({','.join(K.variable_names())})"
    raise FieldError(f"{K} is no exact field that unibranch knows; use QQ, a number field, GF(q) or Qp")


def _declared(names: Iterable[str], value: object) -> str:
    """Undeclared, `x1` would be a power of x, `ab` a product, and `i` a number."""
    long = sorted(name for name in names if len(name) > 1 or name in "iIeEO")
    return f"var('{' '.join(long)}'); {value}" if long else str(value)


def _from_sage(value: Any) -> dict[str, str]:
    f = value.defining_polynomial() if hasattr(value, "defining_polynomial") else value
    ring = f.parent() if hasattr(f, "parent") else None
    if _is_a(ring, "SymbolicRing"):
        if not f.is_exact():
            raise FieldError(_INEXACT)
        return {"poly": _declared(map(str, f.variables()), f)}
    if ring is None or not _is_a(ring, *_RINGS, *_FRACTIONS):
        raise TypeError(f"expected a polynomial, and not {type(value).__name__}")
    names, base = ring.variable_names(), _constants(ring)
    if len(names) == 1 and not base.is_exact() and _is_a(ring, "PolynomialRing_"):
        # Sage prints no term whose coefficient is O(t^2).
        f = " + ".join(f"({c})*{names[0]}^{i}" for i, c in enumerate(f.list()) if str(c) != "0") or "0"
    # In K[[x]][y], K[x][y] and K(x)[y], the inner name is the series variable.
    if len(names) == 1 and _is_a(base, *_RINGS, *_FRACTIONS) and base.ngens() == 1:
        return {"poly": str(f), "vars": f"{base.variable_name()},{names[0]}", "field": _sage_field(_constants(base))}
    return {"poly": _declared(names, f), "field": _sage_field(base), "ring": ",".join(names)}


def _from_sympy(value: Any) -> dict[str, str]:
    domain = getattr(getattr(value, "ring", value), "domain", None)
    f = value.as_expr() if domain is not None else value
    if any(atom.is_Float for atom in f.atoms()):
        raise FieldError(_INEXACT)
    found = {"poly": _declared(map(str, f.free_symbols), f)}
    if domain is not None:
        # A Poly may have chosen its own order.
        key, names = ("ring", value.ring.symbols) if hasattr(value, "ring") else ("order", value.gens)
        found[key] = ",".join(map(str, names))
    if domain is not None and not domain.is_EX and domain.characteristic() > 0:
        found["field"] = f"F{domain.characteristic()}"
    elif domain is not None and domain.is_Algebraic:
        found["field"] = f"Q({', '.join(map(str, domain.orig_ext))})"
    elif domain is not None and (domain.is_GaussianRing or domain.is_GaussianField):
        found["field"] = "Q(I)"
    return found


def _polynomial(value: object) -> dict[str, str]:
    """Its text as `poly`, and its `field` and `vars` where the text does not show them, and its `ring` or `order`."""
    if _is_from("sage", value):
        return _from_sage(value)
    if _is_from("sympy", value):
        return _from_sympy(value)
    raise TypeError(f"expected a text or a polynomial of SymPy's or Sage's, and not {type(value).__name__}")


def _coordinates(value: Any) -> list[Any]:
    """Those of a point that is a tuple, a list or one of Sage's."""
    return list(value) if isinstance(value, (list, tuple)) or _is_a(value, "SchemeMorphism_point") else []


def _flag(key: str, value: Any) -> Any:
    if key in ("timeout", "maxMemory"):
        return float(value)
    if key == "certificate":
        return value
    if key in ("field", "over") and _is_from("sage", value):
        return _sage_field(value)
    if isinstance(value, Mapping):
        if "name" in value:
            return value["name"]
        if "coordinates" in value:
            return f"({' : '.join(value['coordinates'])}) over {value['field']}"
        raise TypeError(f"{key} takes a point or a place of an earlier answer, and no other mapping")
    if key == "divisor" and isinstance(value, (list, tuple)):
        return " + ".join(_flag(key, place) for place in value)
    if items := _coordinates(value):
        return (":" if key in ("at", "point") and len(items) == 3 else ",").join(map(str, items))
    return operator.index(value) if key in _COUNTS else str(value)


def _implied(objects: Mapping[str, Any], found: list[dict[str, str]]) -> dict[str, str]:
    """The `field` and the `vars` that the objects of a request bring with them."""
    place = objects.get("at", objects.get("point"))
    point = _coordinates(place)
    rings = [c.parent() for c in point or [place] if _is_from("sage", c) and hasattr(c, "parent")]
    fields = {one.get("field", "Q") for one in found} | {_sage_field(K) for K in rings if _is_a(K, *_NUMBERS)}
    # Constants may yet extend Q, and it lies in every other field.
    fields.discard("Q")
    field = max(fields, key=len, default="")
    if not all(field == one or field.startswith((f"{one}[", f"{one}(")) for one in fields):
        raise FieldError(f"the objects are over different fields: {' and '.join(sorted(fields))}")
    # A point goes by the order of the ring. Otherwise y stays the polynomial variable, wherever it stands.
    orders = [(one[key].split(","), key) for one in found for key in ("ring", "order") if key in one]
    chosen = {
        ",".join(names)
        for names, key in orders
        if len(names) == len(point) or (key == "ring" and len(names) == 2 and "y" not in names)
    }
    chosen |= {one["vars"] for one in found if "vars" in one}
    if len(chosen) > 1:
        raise InputError(f"the two polynomials have different variables: {' and '.join(sorted(chosen))}")
    return {**({"field": field} if field else {}), **({"vars": chosen.pop()} if chosen else {})}


def _request(command: str, keys: Mapping[str, Any]) -> dict[str, Any]:
    given = {_camel(name): value for name, value in keys.items() if value is not None and value is not False}
    objects = {key: value for key, value in given.items() if not isinstance(value, (str, bool))}
    request = {"command": command, **given}
    if not objects:
        return request
    found = {key: _polynomial(value) for key, value in objects.items() if key in ("poly", "other")}
    request |= {key: found[key]["poly"] if key in found else _flag(key, value) for key, value in objects.items()}
    implied = _implied(objects, list(found.values()))
    if "field" in implied and re.sub(r"^GF\((\d+)\)$", r"F\1", request.get("field", "")) not in ("", implied["field"]):
        raise FieldError(f"the objects are over {implied['field']}; change their ring, and give no field")
    return {**implied, **request}


def _answer(request: dict[str, Any]) -> Answer:
    answer = Answer(_batch.ask(request)["result"])
    answer.request = request
    return answer


def ask(command: str, **keys: Any) -> Answer:
    """Asks the command of this name."""
    return _answer(_request(command, keys))


# The rest is written from the table of commands.
# fmt: off

_COUNTS = ["precision", "order", "numeric", "count", "digits", "degree", "terms"]


def analyze(
    poly: object, *, field: object = None, vars: object = None, at: object = None, trace: bool = False,
    explain: bool = False, certificate: bool = False, timeout: SupportsFloat | None = None,
    max_memory: SupportsFloat | None = None,
) -> Answer:
    """Factors, branches and discriminant valuation of a fibre (the default command).

    at: the fibre: a number, an irreducible polynomial in x, or infinity
    trace: show each level: approximate root, V, Λ, boundary polynomial, edge data
    explain: say why, by Newton polygons, as a textbook would
    certificate: add a short proof of the factors, which verify checks
    """
    return _answer(_request("analyze", locals()))


def irreducible(
    poly: object, *, field: object = None, vars: object = None, at: object = None, trace: bool = False,
    explain: bool = False, over: object = None, absolute: bool = False, algorithm: object = None,
    timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """Is it irreducible in K[[x]][y], or in Q_p[y]?

    at: the fibre: a number, an irreducible polynomial in x, or infinity
    trace: show each level: approximate root, V, Λ, boundary polynomial, edge data
    explain: say why, by Newton polygons, as a textbook would
    over: test over this extension of the field
    absolute: test over the algebraic closure
    algorithm: approx (default), abhyankar, arnp, rnp or discriminant
    """
    return _answer(_request("irreducible", locals()))


def balanced(
    poly: object, *, field: object = None, vars: object = None, at: object = None, trace: bool = False,
    algorithm: object = None, timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """Are all its branches alike? If so, their invariants.

    at: the fibre: a number, an irreducible polynomial in x, or infinity
    trace: show each level: approximate root, V, Λ, boundary polynomial, edge data
    algorithm: approx (default) or arnp
    """
    return _answer(_request("balanced", locals()))


def factor(
    poly: object, *, field: object = None, vars: object = None, at: object = None, trace: bool = False,
    explain: bool = False, precision: SupportsIndex | None = None, timeout: SupportsFloat | None = None,
    max_memory: SupportsFloat | None = None,
) -> Answer:
    """The irreducible factors, to a given precision.

    at: the fibre: a number, an irreducible polynomial in x, or infinity
    trace: show each level: approximate root, V, Λ, boundary polynomial, edge data
    explain: say why, by Newton polygons, as a textbook would
    precision: give the factors modulo x^N, or p^N
    """
    return _answer(_request("factor", locals()))


def puiseux(
    poly: object, *, field: object = None, vars: object = None, at: object = None, trace: bool = False,
    root: object = None, explain: bool = False, order: SupportsIndex | None = None,
    numeric: SupportsIndex | None = None, timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """The Puiseux expansions of the roots.

    at: the fibre: a number, an irreducible polynomial in x, or infinity
    trace: show each level: approximate root, V, Λ, boundary polynomial, edge data
    root: keep to the roots that begin with these terms, as in 1 or 1-x
    explain: say why, by Newton polygons, as a textbook would
    order: expand to x^N (default: until the roots separate)
    numeric: list every series with proved decimal coefficients
    """
    return _answer(_request("puiseux", locals()))


def terms(
    poly: object, *, field: object = None, vars: object = None, root: object = None, of: object = None,
    count: SupportsIndex | None = None, bfile: bool = False, timeout: SupportsFloat | None = None,
    max_memory: SupportsFloat | None = None,
) -> Answer:
    """The coefficients of a generating function: a formula, an equation or a system.

    root: keep to the roots that begin with these terms, as in 1 or 1-x
    of: the unknown of a system (default: the first)
    count: the number of terms (default: 20)
    bfile: print a b-file, as the OEIS has them
    """
    return _answer(_request("terms", locals()))


def recurrence(
    poly: object, *, field: object = None, vars: object = None, root: object = None, of: object = None,
    timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """The recurrence and the differential equation of a generating function.

    root: keep to the roots that begin with these terms, as in 1 or 1-x
    of: the unknown of a system (default: the first)
    """
    return _answer(_request("recurrence", locals()))


def asymptotics(
    poly: object, *, field: object = None, vars: object = None, root: object = None, of: object = None,
    digits: SupportsIndex | None = None, order: SupportsIndex | None = None, mark: object = None,
    no_minpolys: bool = False, timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """How the coefficients of an algebraic generating function grow.

    root: keep to the roots that begin with these terms, as in 1 or 1-x
    of: the unknown of a system (default: the first)
    digits: the significant digits of each decimal (default: 6)
    order: add N further orders to the singular and asymptotic expansions
    mark: the mean, the variance and the limit law of what this variable marks
    no_minpolys: leave out long minimal polynomials, which makes further orders faster
    """
    return _answer(_request("asymptotics", locals()))


def germ(
    poly: object, *, field: object = None, vars: object = None, at: object = None, explain: bool = False,
    full: bool = False, tjurina: bool = False, no_tjurina: bool = False, timeout: SupportsFloat | None = None,
    max_memory: SupportsFloat | None = None,
) -> Answer:
    """The singularity of a curve at one point: δ, μ, branches, type.

    at: the point: X0,Y0 or X:Y:Z, or as the command curve prints it
    explain: say why, by Newton polygons, as a textbook would
    full: add the resolution, Tjurina number, threshold, spectrum, monodromy, polar quotients and Alexander polynomial
    tjurina: compute the Tjurina and Milnor numbers, however large the germ
    no_tjurina: with --full, skip the Tjurina number, and the Milnor number in small characteristic
    """
    return _answer(_request("germ", locals()))


def equisingular(
    poly: object, other: object, *, field: object = None, vars: object = None, at: object = None,
    timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """Are two germs equisingular?

    at: the point: X0,Y0 or X:Y:Z, or as the command curve prints it
    """
    return _answer(_request("equisingular", locals()))


def intersect(
    poly: object, other: object, *, field: object = None, vars: object = None, at: object = None, all: bool = False,
    numeric: SupportsIndex | None = None, timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """The intersection multiplicity of two curves at one point, or at all.

    at: the point: X0,Y0 or X:Y:Z, or as the command curve prints it
    all: every common point in the projective plane; only this has a picture
    numeric: with --all, list every point with proved decimal coordinates
    """
    return _answer(_request("intersect", locals()))


def equation(
    poly: object, *, field: object = None, vars: object = None, timeout: SupportsFloat | None = None,
    max_memory: SupportsFloat | None = None,
) -> Answer:
    """An equation from a parametrisation, series, semigroup, key or name."""
    return _answer(_request("equation", locals()))


def components(
    poly: object, *, field: object = None, vars: object = None, absolute: bool = False,
    timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """The irreducible factors in K[x, y], and how they split over the closure.

    absolute: give a factor of each over the algebraic closure
    """
    return _answer(_request("components", locals()))


def curve(
    poly: object, *, field: object = None, vars: object = None, explain: bool = False,
    numeric: SupportsIndex | None = None, timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """Singular points, critical values and genus of a projective plane curve.

    explain: say why, by Newton polygons, as a textbook would
    numeric: list every singular point with proved decimal coordinates
    """
    return _answer(_request("curve", locals()))


def genus(
    poly: object, *, field: object = None, vars: object = None, explain: bool = False,
    timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """The geometric genus alone, which is much faster.

    explain: say why, by Newton polygons, as a textbook would
    """
    return _answer(_request("genus", locals()))


def family(
    poly: object, *, field: object = None, vars: object = None, at: object = None, parameter: object = None,
    global_: bool = False, timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """The values of a parameter at which a singularity, or a curve's list of them, changes.

    at: the point: X0,Y0 or X:Y:Z, or as the command curve prints it
    parameter: the parameter that varies; by default, the one name that is no variable
    global: follow all the singular points of the projective curve, and its genus
    """
    return _answer(_request("family", locals()))


def basis(
    poly: object, *, field: object = None, vars: object = None, explain: bool = False, at: object = None,
    primes: object = None, assume_square_free: bool = False, timeout: SupportsFloat | None = None,
    max_memory: SupportsFloat | None = None,
) -> Answer:
    """An integral basis: of a number field, of a curve, or over a local ring.

    explain: say why, by Newton polygons, as a textbook would
    at: give the local basis at this fibre
    primes: make the order maximal at these primes only, and factor nothing
    assume_square_free: if the discriminant resists factoring, assume that the rest is square-free
    """
    return _answer(_request("basis", locals()))


def places(
    poly: object, *, field: object = None, vars: object = None, primes: object = None, at: object = None,
    degree: SupportsIndex | None = None, of: object = None, terms: SupportsIndex | None = None,
    timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """The prime ideals of a number field or the places of a curve, with valuations.

    primes: the prime ideals above these primes (default: the ramified ones)
    at: on a curve: above this x, or at this point (default: singular points and infinity)
    degree: on a curve over a finite field: all the places of this degree
    of: add the valuation and the residue of this element
    terms: on a curve: expand the function of --of to this many terms
    """
    return _answer(_request("places", locals()))


def divisor(
    poly: object, *, field: object = None, vars: object = None, of: object = None, timeout: SupportsFloat | None = None,
    max_memory: SupportsFloat | None = None,
) -> Answer:
    """The prime factors of an ideal, or the zeros and poles of a function on a curve.

    of: the generators of the ideal; on a curve, a function, or a differential G*dx
    """
    return _answer(_request("divisor", locals()))


def riemann_roch(
    poly: object, *, field: object = None, vars: object = None, divisor: object = None, gaps: bool = False,
    code: bool = False, timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """A basis of the space L(D) of a divisor; Weierstrass gaps; evaluation codes.

    divisor: as in 3*(0,1) - 2*infinity + K; also zeros(g), poles(g), div(g), zeros(g,h)
    gaps: add the Weierstrass gaps and semigroup of D, which is one rational place
    code: add the code of the values at the rational places outside D
    """
    return _answer(_request("riemann-roch", locals()))


def differentials(
    poly: object, *, field: object = None, vars: object = None, timeout: SupportsFloat | None = None,
    max_memory: SupportsFloat | None = None,
) -> Answer:
    """The holomorphic differentials of a curve, and its adjoint polynomials."""
    return _answer(_request("differentials", locals()))


def zeta(
    poly: object, *, field: object = None, vars: object = None, timeout: SupportsFloat | None = None,
    max_memory: SupportsFloat | None = None,
) -> Answer:
    """The zeta function of a curve over a finite field, its points and class number."""
    return _answer(_request("zeta", locals()))


def parametrize(
    poly: object, *, field: object = None, vars: object = None, point: object = None,
    timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """A rational parametrisation of a curve of genus 0, with its inverse.

    point: a rational point of the curve, if you know one
    """
    return _answer(_request("parametrize", locals()))


def model(
    poly: object, *, field: object = None, vars: object = None, point: object = None,
    timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """The simplest model: a line, a conic, a Weierstrass, hyperelliptic or canonical one.

    point: a rational point of the curve, if you know one
    """
    return _answer(_request("model", locals()))


def local_field(
    poly: object, *, field: object = None, vars: object = None, timeout: SupportsFloat | None = None,
    max_memory: SupportsFloat | None = None,
) -> Answer:
    """The p-adic field of each factor: Eisenstein polynomial, ramification, automorphisms."""
    return _answer(_request("local-field", locals()))


def isomorphic(
    poly: object, other: object, *, field: object = None, vars: object = None, precision: SupportsIndex | None = None,
    timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """Whether two polynomials define the same p-adic field, and how.

    precision: give the root modulo p^N
    """
    return _answer(_request("isomorphic", locals()))


def clusters(
    poly: object, *, field: object = None, vars: object = None, timeout: SupportsFloat | None = None,
    max_memory: SupportsFloat | None = None,
) -> Answer:
    """The cluster picture of the roots of a p-adic polynomial."""
    return _answer(_request("clusters", locals()))


def verify(
    certificate: object, *, timeout: SupportsFloat | None = None, max_memory: SupportsFloat | None = None,
) -> Answer:
    """Check a certificate of analyze, with none of the code that made it."""
    return _answer(_request("verify", locals()))
