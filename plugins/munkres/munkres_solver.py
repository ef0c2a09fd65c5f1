"""The package munkres as a plug-in (docs/plugins.md)."""

import math

from munkres import DISALLOWED, Munkres, UnsolvableMatrix


def solve(matrix):
    """Returns the pairs, or None if the problem is infeasible."""
    try:
        return Munkres().compute([[DISALLOWED if cost == math.inf else cost for cost in row] for row in matrix])
    except UnsolvableMatrix:
        return None
