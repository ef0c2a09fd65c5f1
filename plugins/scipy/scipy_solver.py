"""SciPy's two assignment solvers behind Lapwing's process protocol (docs/plugins.md)."""

import collections
import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import min_weight_full_bipartite_matching

requests = sys.stdin.buffer

# A process that has just woken is cold, which would triple a small solve's time. So before
# one with up to this many costs, the last few are solved again, untimed.
SMALL = 128 * 128


def read(dtype, count):
    array = np.empty(count, dtype)
    requests.readinto(memoryview(array).cast("B"))
    return array


def as_graph(costs, columns, row_starts, shape):
    """The sparse solver takes a zero for no edge. The least positive double is as good as zero in any sum."""
    costs[costs == 0] = np.nextafter(0, 1)
    return csr_matrix((costs, columns, row_starts), shape=shape)


def load(want_sparse, storage, rows, columns, pairs=0):
    if storage == "sparse":
        row_starts = read("<i4", rows + 1)
        column_of_pair = read("<i4", pairs)
        return as_graph(read("<f8", pairs), column_of_pair, row_starts, (rows, columns))
    matrix = read("<f8", rows * columns).reshape(rows, columns)
    if not want_sparse:
        return matrix
    allowed = np.isfinite(matrix)
    row_starts = np.concatenate(([0], np.cumsum(allowed.sum(axis=1))))
    return as_graph(matrix[allowed], np.nonzero(allowed)[1], row_starts, matrix.shape)


def solve(solver, costs):
    start = time.perf_counter_ns()
    try:
        _, column_of_row = solver(costs)
    except ValueError as error:
        if "infeasible" not in str(error) and "no full matching" not in str(error):
            raise
        return f"infeasible {time.perf_counter_ns() - start}"
    nanos = time.perf_counter_ns() - start
    return f"optimal {nanos} " + " ".join(map(str, column_of_row.tolist()))


def main():
    sparse = sys.argv[1] == "sparse"
    solver = min_weight_full_bipartite_matching if sparse else linear_sum_assignment
    instances = {}
    recent = collections.deque(maxlen=4)
    print("lapwing 1", flush=True)
    for line in requests:
        verb, name, *shape = line.decode().split()
        if verb == "load":
            instances[name] = load(sparse, shape[0], *map(int, shape[1:]))
            print("loaded", flush=True)
        elif verb == "solve":
            costs = instances[name]
            if costs.size <= SMALL:
                for earlier in recent:
                    solve(solver, earlier)
                recent.append(costs)
            print(solve(solver, costs), flush=True)
        elif verb == "drop":
            del instances[name]


if __name__ == "__main__":
    main()
