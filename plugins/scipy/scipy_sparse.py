"""SciPy's sparse assignment solver as a plug-in (docs/plugins.md)."""

import numpy as np
from scipy.sparse.csgraph import min_weight_full_bipartite_matching

LEAST = np.nextafter(0, 1)


def solve(graph):
    # SciPy takes a zero for no pair. The least positive double is as good as zero in any sum.
    graph.data[graph.data == 0] = LEAST
    try:
        return min_weight_full_bipartite_matching(graph)
    except ValueError as error:
        if "no full matching" in str(error):
            return None
        raise
