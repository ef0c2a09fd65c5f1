"""Calls Lapwing from Python. Run it as: python3 examples/call_lapwing.py"""

import json
import subprocess
from pathlib import Path

LAPWING = Path(__file__).resolve().parent.parent / "lapwing"


def assign(costs, *flags):
    """Returns the certified answer to a matrix, given as lists. None forbids a pair."""
    run = subprocess.run([LAPWING, "solve", "-", "--json", *flags], input=json.dumps(costs), capture_output=True, text=True)
    if run.returncode not in (0, 3):  # 3 means infeasible, which the answer's status says too
        raise RuntimeError(run.stderr)
    return json.loads(run.stdout)


if __name__ == "__main__":
    answer = assign([[4, 1, 3], [2, None, 5], [3, 2, 2]])
    print(answer["cost"], [(pair["row"], pair["column"]) for pair in answer["pairs"]])  # 5 [(0, 1), (1, 0), (2, 2)]
