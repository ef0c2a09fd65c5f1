"""An auction with epsilon-scaling as a plug-in with parameters, counters, phases and a bound (docs/plugins.md).

See D. P. Bertsekas, "The auction algorithm: a distributed relaxation method for the assignment problem", Annals of
Operations Research 14 (1988), 105-123. The plug-in file declares no traits, so the costs are square, dense and finite.
"""

import math
import operator
from fractions import Fraction


def solve(matrix, scaling, epsilon, context):
    """Returns each row's column. The total is at most n * epsilon above the optimum."""
    with context.phase("conversion"):
        costs, unit = whole_costs(matrix)
        context.read(len(costs) ** 2)
        # Totals differ by multiples of n + 1, so one that is within n * 1 of the optimum is optimal.
        last = max(1, int(Fraction(epsilon) * unit))
        step = max(map(max, costs)) - min(map(min, costs))
    prices = [0] * len(costs)
    while True:
        step = max(last, step // Fraction(scaling))
        with context.phase("last phase" if step == last else "earlier phases"):
            column_of_row = bid_until_assigned(costs, prices, step, context)
        context.count("phases")
        if step == last:
            return column_of_row


def whole_costs(matrix):
    """Returns the costs as exact multiples of n + 1, so that no bid is lost to rounding, and what they were multiplied by."""
    ratios = [[cost.as_integer_ratio() for cost in row] for row in matrix]
    # The denominators are powers of two, so the largest is a multiple of all.
    unit = max(denominator for row in ratios for _, denominator in row) * (len(matrix) + 1)
    return [[numerator * (unit // denominator) for numerator, denominator in row] for row in ratios], unit


def bid_until_assigned(costs, prices, step, context):
    """One phase. Each row ends with a column whose cost plus price is within `step` of the row's least."""
    n = len(costs)
    row_of_column = [None] * n
    column_of_row = [None] * n
    free = list(range(n))
    bids = 0
    while free:
        row = free.pop()
        values = list(map(operator.add, costs[row], prices))
        best = min(values)
        column = values.index(best)
        values[column] = math.inf
        second = min(values) if n > 1 else best
        prices[column] += second - best + step
        if row_of_column[column] is not None:
            free.append(row_of_column[column])
        row_of_column[column] = row
        column_of_row[row] = column
        bids += 1
    context.count("bids", bids)
    context.read(bids * n)
    return column_of_row
