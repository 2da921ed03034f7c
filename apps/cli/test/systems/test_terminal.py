"""The shell in a real terminal. Node has no way to make one, so this is in Python."""

import os
import tempfile
import unittest
from pathlib import Path

import pexpect

MAIN = Path(__file__).resolve().parents[2] / "dist" / "main.js"
PROMPT = "unibranch> "
UP, TAB = "\x1b[A", "\t"
ENDLESS = "factor y^5 - y - exp(x) + 1 --precision 6000"


class Terminal(unittest.TestCase):
    def setUp(self):
        self.history = Path(self.enterContext(tempfile.TemporaryDirectory())) / "history"

    def start(self):
        env = {**os.environ, "TERM": "xterm", "UNIBRANCH_HISTORY": str(self.history)}
        shell = pexpect.spawn("node", [str(MAIN), "shell"], env=env, encoding="utf-8", timeout=60, dimensions=(40, 160))
        self.addCleanup(shell.close, force=True)
        shell.expect_exact(PROMPT)
        return shell

    def ask(self, shell, keys, answer):
        shell.send(f"{keys}\r")
        shell.expect_exact(answer)
        shell.expect_exact(PROMPT)

    def leave(self, shell):
        shell.sendeof()
        shell.expect(pexpect.EOF)
        self.assertEqual(shell.wait(), 0)

    def test_completion(self):
        shell = self.start()
        self.ask(shell, "lemniscate = (x^2 + y^2)^2 - x^2 + y^2", "\n")
        # A Tab that comes in one piece with other keys is taken for pasted text.
        for keys, completed in [("ger", "m "), ("lem", "niscate"), (" --fu", "ll ")]:
            shell.send(keys)
            shell.expect_exact(keys)
            shell.send(TAB)
            shell.expect_exact(completed)
        self.ask(shell, "", "Resolution: 1 blow-up")
        self.leave(shell)

    def test_history_outlives_the_shell(self):
        shell = self.start()
        self.ask(shell, "genus y^2 - x^7 + 1", "genus 3")
        self.ask(shell, "genus y^^2", "expected a number")
        self.leave(shell)
        shell = self.start()
        self.ask(shell, UP + UP, "genus 3")
        self.leave(shell)

    def test_progress_and_ctrl_c(self):
        shell = self.start()
        self.ask(shell, "f = y^3 - x^5", "\n")
        shell.send(f"{ENDLESS}\rgenus y^2 - x^9 + 1\r")
        shell.expect(r"lifting the factors to precision 6000 \(\d+ s\)")
        shell.sendintr()
        shell.expect_exact("the question was interrupted")
        shell.expect_exact(PROMPT)
        # At the prompt, it clears the line.
        shell.send("nonsense")
        shell.expect_exact("nonsense")
        shell.sendintr()
        shell.send("germ f\r")
        self.assertEqual(shell.expect_exact(["type E8", "genus 4"]), 0)
        self.leave(shell)
