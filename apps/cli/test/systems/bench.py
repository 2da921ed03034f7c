"""What one question at a time costs: from Python beside `batch`, and in a warm shell. Run it after `npm run build`."""

import json
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

DIST = Path(__file__).resolve().parents[2] / "dist"
sys.path.insert(0, str(DIST))

import unibranch  # noqa: E402

MAIN = ["node", str(DIST / "main.js")]
COUNT, ROUNDS = 10_000, 5
WORKLOADS = {
    "irreducible": lambda n: f"y^2 - x^{n + 3}",
    "germ": lambda n: f"(y^2 - x^3)^2 - {n + 1}*x^7",
    "analyze": lambda n: f"(y^2 - x^3)*(y - {n + 1}*x) + x^9",
}


def seconds(work, *arguments):
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def in_batch(command, polys):
    lines = "".join(f"{json.dumps({'command': command, 'poly': poly})}\n" for poly in polys)
    subprocess.run([*MAIN, "batch"], input=lines.encode(), stdout=subprocess.PIPE, check=True)


def in_a_loop(command, polys):
    unibranch.close()
    return [getattr(unibranch, command)(poly) for poly in polys]


def in_shell(shell, line):
    shell.stdin.write(f"{line}\n")
    shell.stdin.flush()
    assert "error" not in json.loads(shell.stdout.readline())


for command, make in WORKLOADS.items():
    polys = [make(n) for n in range(COUNT)]
    ratios = [seconds(in_a_loop, command, polys) / seconds(in_batch, command, polys) for _ in range(ROUNDS)]
    print(f"{command}: a loop takes {median(ratios):.2f} times batch ({min(ratios):.2f} to {max(ratios):.2f})")

with subprocess.Popen([*MAIN, "shell", "--json"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as shell:
    first, *rest = (seconds(in_shell, shell, f"germ {WORKLOADS['germ'](n)}") for n in range(21))
    print(f"shell: {1000 * first:.0f} ms to start and answer, then {1000 * median(rest):.1f} ms for each new germ")
