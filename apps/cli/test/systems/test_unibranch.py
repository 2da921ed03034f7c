"""The Python file against the built command. SymPy and IPython are needed, and Sage's tests run where it is found."""

import base64
import importlib.util
import json
import multiprocessing
import os
import re
import signal
import subprocess
import sys
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest import mock

import sympy as sp
from IPython.core.formatters import DisplayFormatter

DIST = Path(__file__).resolve().parents[2] / "dist"
sys.path.insert(0, str(DIST))

import unibranch  # noqa: E402

ENDLESS = "y^2 - x*3^4000000/5^3000000"


def command_line(*words):
    return subprocess.run(["node", DIST / "main.js", *words], capture_output=True, text=True, check=True).stdout


def milnor(n):
    return unibranch.germ(f"y^2 - x^{n}").milnor


class Questions(unittest.TestCase):
    def test_the_answer_is_that_of_the_command_line(self):
        poly = "(y^2 - x^3)^2 - x^7"
        answer = unibranch.factor(poly, field="F101", precision=6)
        words = ["factor", poly, "--field", "F101", "--precision", "6"]
        self.assertEqual(answer, json.loads(command_line(*words, "--json")))
        self.assertEqual(f"{answer}\n", command_line(*words))
        self.assertEqual(f"{answer.latex()}\n", command_line(*words, "--format", "latex"))

    def test_flags(self):
        self.assertEqual(unibranch.germ("y^3 - (x - 1)^4", at=(1, 0), full=True).tjurina, 6)
        self.assertNotIn("tjurina", unibranch.germ("y^3 - x^4", full=True, no_tjurina=True))
        self.assertEqual(len(unibranch.family("x^3 + y^3 + 1 - 3*t*x*y", global_=True).special), 2)
        self.assertEqual(unibranch.places("y^2 + 1", primes=[2, 3, 5]).count, 4)
        self.assertEqual(unibranch.ask("riemann-roch", poly="y^2 = x^3 - x", divisor="5*infinity").dimension, 5)

    def test_an_answer_feeds_the_next_question(self):
        f = "y^2 - (x^2 - 2)^3"
        for point in unibranch.curve(f).singular_points:
            self.assertEqual(unibranch.germ(f, at=point).key, point.key)
        [place] = unibranch.places("y^2 = x^5 - 1", at="infinity").places
        self.assertEqual(unibranch.riemann_roch("y^2 = x^5 - 1", divisor=place, gaps=True).gaps, [1, 3])
        self.assertTrue(unibranch.verify(unibranch.analyze("y^2 - x^3", certificate=True).certificate).verified)

    def test_errors_have_types(self):
        for kind, poly, flags in [
            (unibranch.ParseError, "y^2 -\n* x", {}),
            (unibranch.FieldError, "y^2 - x", {"field": "F6"}),
            (unibranch.InputError, "(y - x)^2", {}),
            (unibranch.PrecisionError, "y^2 + O(x^3)", {}),
            (unibranch.LimitError, ENDLESS, {"timeout": 0.2}),
            (TypeError, 2.5, {}),
        ]:
            with self.subTest(kind), self.assertRaises(kind):
                unibranch.analyze(poly, **flags)
        self.assertEqual(milnor(3), 2)


class Process(unittest.TestCase):
    def test_there_is_one(self):
        unibranch.close()
        with mock.patch("subprocess.Popen", wraps=subprocess.Popen) as start, ThreadPoolExecutor(4) as threads:
            self.assertEqual(list(threads.map(milnor, range(2, 200))), list(range(1, 199)))
        self.assertEqual(start.call_count, 1)

    def test_forks_have_their_own(self):
        milnor(2)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            self.assertEqual(pool.map(milnor, range(2, 40)), list(range(1, 39)))
        self.assertEqual(milnor(5), 4)

    def test_an_interruption_leaves_no_stale_answer(self):
        milnor(2)
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        signal.setitimer(signal.ITIMER_REAL, 0.3)
        with self.assertRaises(KeyboardInterrupt):
            unibranch.analyze(ENDLESS)
        self.assertEqual(milnor(7), 6)

    def test_a_missing_command_is_named(self):
        unibranch.close()
        with (
            mock.patch.dict(os.environ, UNIBRANCH="no-such-unibranch"),
            self.assertRaisesRegex(unibranch.InternalError, "no-such-unibranch"),
        ):
            milnor(2)


class Notebook(unittest.TestCase):
    def test_formulas_and_pictures(self):
        answer = unibranch.germ("y^2 - x^3", full=True)
        shown, _ = DisplayFormatter().format(answer)
        self.assertEqual(shown["text/plain"], answer.text())
        self.assertIn("$F = y^{2} - x^{3}$", shown["text/markdown"])
        images = [base64.b64decode(data).decode() for data in re.findall('base64,([^"]+)', shown["text/markdown"])]
        self.assertEqual(images, [svg for _, svg in answer.pictures()])
        self.assertGreater(len(images), 2)

    def test_a_users_text_stays_text(self):
        markdown = unibranch.germ("y^2 - x^3 /* <script> $a$ [b](c) */")._repr_markdown_().split("<img")[0]
        self.assertIn("script", markdown)
        for sign in ("<script", "$a$", "[b]"):
            self.assertNotIn(sign, markdown)


class SymPy(unittest.TestCase):
    def test_polynomials(self):
        x, y, x1, x2, ab = sp.symbols("x y x1 x2 ab")
        for f in (y**2 - x**3 / 4, sp.Eq(y**2, x**3), sp.Poly(y**2 - x**3), x1**2 - x2**3, y**2 - sp.sin(x) ** 3):
            with self.subTest(f):
                self.assertEqual(unibranch.germ(f).milnor, 2)
        for name in (ab, sp.Symbol("i")):
            self.assertEqual(unibranch.basis(name**2 + 1).discriminant, "-4")
        t, w = sp.symbols("t w")
        self.assertEqual(unibranch.analyze(sp.Poly(w**2 - t**3)).input.variables, ["t", "w"])
        cusp_and_node = ((y - 1) ** 2 - x**3) * (x - 1 - y)
        self.assertEqual(unibranch.germ(sp.Poly(cusp_and_node, y, x), at=(1, 0)).type, "A2")
        self.assertEqual(unibranch.germ(cusp_and_node, at=(1, 0)).type, "A1")

    def test_fields(self):
        x, y = sp.symbols("x y")
        _, X, Y = sp.ring("x,y", sp.GF(7))
        f = y**2 - 2 * x**2
        self.assertTrue(unibranch.irreducible(f).irreducible)
        for g in (sp.Poly(f, modulus=7), sp.Poly(f, extension=sp.sqrt(2)), Y**2 - 2 * X**2):
            with self.subTest(g):
                self.assertFalse(unibranch.irreducible(g).irreducible)
        self.assertFalse(unibranch.irreducible(sp.Poly(y**2 + x**2, gaussian=True)).irreducible)
        with self.assertRaises(unibranch.FieldError):
            unibranch.germ(y**2 - x**3 / 3.0)
        with self.assertRaises(unibranch.FieldError):
            unibranch.intersect(sp.Poly(f, modulus=7), sp.Poly(y - x, modulus=5))


@unittest.skipUnless(importlib.util.find_spec("sage"), "Sage is not installed")
class Sage(unittest.TestCase):
    def setUp(self):
        import sage.all

        self.sage = sage.all

    def test_fields(self):
        S = self.sage
        t = S.polygen(S.QQ)
        K = S.NumberField(t**2 + 1, "i")
        tower = K.extension(S.polygen(K) ** 2 - 2, "r")
        for field in (S.ZZ, S.QQ, S.GF(7), S.Integers(5), S.GF(25, "a"), S.GF(125, "b"), K, tower, S.QuadraticField(2)):
            x, y = field["x,y"].gens()
            for c in (field(2), field(-1), field(3) * field.gen() + 3):
                with self.subTest((field, c)):
                    self.assertEqual(unibranch.irreducible(y**2 - c * x**2).irreducible, not c.is_square())
        for field in (S.RR, S.QQbar, S.Integers(6)):
            with self.subTest(field), self.assertRaises(unibranch.FieldError):
                unibranch.germ(field["x,y"].gen())

    def test_rings(self):
        S = self.sage
        for base in (S.QQ["w"], S.QQ[["w"]], S.QQ["w"].fraction_field(), S.FunctionField(S.QQ, "w")):
            w, z = base.gen(), base["z"].gen()
            with self.subTest(base):
                self.assertEqual(unibranch.analyze(z**3 - w**2).factors, [{"e": 3, "f": 1}])
        x0, x1 = S.PolynomialRing(S.QQ, 2, "x").gens()
        self.assertEqual(unibranch.germ(x0**2 - x1**3, at=(S.Integer(0), S.QQ(0))).milnor, 2)
        T = S.QQ["t"].fraction_field()
        (x, y), t = T["x,y"].gens(), T.gen()
        self.assertEqual([one.value for one in unibranch.family(y**2 - x**3 - t * x**2).special], ["0"])
        self.assertEqual(unibranch.germ(S.SR("y^2 - x^3")).milnor, 2)

    def test_a_point_has_the_order_and_the_field_of_its_ring(self):
        S = self.sage
        y, x = S.QQ["y,x"].gens()
        C = S.Curve(((y - 1) ** 2 - x**3) * (x - 1 - y))
        self.assertEqual([unibranch.germ(C, at=at).type for at in (C(1, 0), (0, 1))], ["A2", "A1"])
        self.assertEqual(unibranch.analyze(y**2 - x**3).factors, [{"e": 2, "f": 1}])
        x, y = S.ZZ["x,y"].gens()
        self.assertEqual(unibranch.germ(y**2 - x**3 - 7 * x, at=(S.GF(7)(0), S.GF(7)(0))).delta, 1)
        self.assertEqual(unibranch.germ(y**2 - (x**2 - 2) ** 3, at=(S.QuadraticField(2).gen(), 0)).milnor, 2)
        x, i = S.QQ["x,i"].gens()
        self.assertEqual(unibranch.genus(x**2 - i**3 - 1).genus, 1)

    def test_an_unknown_coefficient_is_not_zero(self):
        K = self.sage.QQ[["t"]]
        with self.assertRaises(unibranch.PrecisionError):
            unibranch.irreducible(K["w"]([K.gen() ** 6, self.sage.O(K.gen() ** 2), 1]))

    def test_p_adics_curves_and_number_fields(self):
        S = self.sage
        y = S.Qp(5)["y"].gen()
        self.assertEqual(len(unibranch.factor(y**4 - 1, precision=S.Integer(8)).factors), 4)
        y = S.Qp(5).extension(S.polygen(S.QQ) ** 2 - 5, names="p")["y"].gen()
        self.assertFalse(unibranch.irreducible(y**2 - 5).irreducible)
        K = S.NumberField(S.polygen(S.QQ) ** 3 - 10, "a")
        self.assertEqual(unibranch.basis(K).discriminant, str(K.discriminant()))
        E = S.EllipticCurve(S.GF(11), [1, 3])
        self.assertEqual(int(unibranch.zeta(E).counts[0]), E.cardinality())
        self.assertEqual(unibranch.zeta("y^2 = x^3 + x + 3", field=S.GF(11)).counts, unibranch.zeta(E).counts)


if __name__ == "__main__":
    unittest.main(warnings=False)
