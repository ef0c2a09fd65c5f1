"""Serves one Python function over Lapwing's process protocol (docs/plugins.md).

Usage: serve.py FILE-OR-MODULE FUNCTION FORM TRAITS TYPES [name=value ...]
FORM is lists, numpy or guess. TRAITS lists the solver's traits, and TYPES the type of each parameter, with commas between them.
"""

import array
import collections
import contextlib
import importlib
import importlib.util
import inspect
import math
import os
import sys
import time
import traceback

# A process that has just woken is cold, which would triple the time of a solve as short as this.
# So before such a problem is solved again, as it is when it is timed, the last few are solved untimed.
SHORT_NANOS = 300_000
PARSERS = {"whole": int, "real": float, "flag": lambda word: word == "yes", "choice": str}


class Malformed(Exception):
    """What the function returned is no assignment."""


class Context:
    """Takes the counters and the phase times of one solve."""

    def __init__(self):
        self.tallies = collections.Counter()

    def read(self, cells):
        self.count("cells-read", cells)

    def count(self, name, amount=1):
        self.tallies["count", name] += int(amount)

    @contextlib.contextmanager
    def phase(self, name):
        start = time.perf_counter_ns()
        try:
            yield
        finally:
            self.tallies["phase", name] += time.perf_counter_ns() - start


class Instance:
    """Costs as Lapwing sent them. Each solve gets a copy, which it may alter."""

    def __init__(self, requests, storage, rows, columns, pairs=0):
        self.shape = rows, columns
        self.starts = self.indices = None
        if storage == "sparse":
            self.starts = read(requests, "i", rows + 1)
            self.indices = read(requests, "i", pairs)
        self.costs = read(requests, "d", pairs if storage == "sparse" else rows * columns)
        self.nanos = math.inf

    def lists(self, whole):
        rows, columns = self.shape
        matrix = [self.costs[row * columns : (row + 1) * columns].tolist() for row in range(rows)]
        return [[cost if cost == math.inf else int(cost) for cost in row] for row in matrix] if whole else matrix

    def values(self, whole):
        import numpy

        values = numpy.array(self.costs)
        return values.astype(numpy.int64) if whole and (abs(values) < 2.0**63).all() else values

    def numpy(self, whole):
        return self.values(whole).reshape(self.shape)

    def csr(self, whole):
        import numpy
        from scipy.sparse import csr_matrix

        if self.starts is not None:
            return csr_matrix((self.values(whole), numpy.array(self.indices), numpy.array(self.starts)), self.shape)
        matrix = self.numpy(False)
        allowed = numpy.isfinite(matrix)
        starts = numpy.concatenate(([0], numpy.cumsum(allowed.sum(axis=1))))
        costs = matrix[allowed].astype(numpy.int64 if whole else float)
        return csr_matrix((costs, numpy.nonzero(allowed)[1], starts), self.shape)


def read(requests, code, count):
    numbers = array.array(code)
    numbers.fromfile(requests, count)
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers


def index(item):
    if item is None:
        return -1
    if item != int(item):
        raise Malformed(f"returned {item} for an index")
    return int(item)


def column_of_row(answer, rows):
    """Reads columns, a pair of index arrays or a list of pairs. Where two readings give every row a column, they agree."""
    items = list(answer.items() if isinstance(answer, dict) else answer)
    if getattr(answer, "ndim", 0) == 1 or not any(hasattr(item, "__len__") for item in items):
        if len(items) != rows:
            raise Malformed(f"returned {len(items)} columns for {rows} rows")
        return [index(item) for item in items]
    readings = []
    if all(len(item) == 2 for item in items):
        readings.append(items)
    if len(items) == 2 and len(items[0]) == len(items[1]):
        readings.append(zip(*items))
    readings = [sorted((index(row), index(column)) for row, column in pairs) for pairs in readings]
    for pairs in readings:
        if [row for row, _ in pairs] == list(range(rows)):
            return [column for _, column in pairs]
    if not readings:
        raise TypeError
    raise Malformed(f"returned the pairs {shown(readings[0])}, which do not have each of the {rows} rows once")


def shown(value):
    text = " ".join(repr(value).split())
    return text if len(text) <= 150 else text[:150] + " ..."


def describe(error):
    """The exception, and the last place in the user's code that it passed."""
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename != __file__]
    frames = [frame for frame in frames if "site-packages" not in frame.filename] or frames
    where = f" at {os.path.basename(frames[-1].filename)}, line {frames[-1].lineno}" if frames else ""
    return " ".join(f"{type(error).__name__}: {str(error)[:500]}".split()).rstrip(":") + where


class Solver:
    def __init__(self, place, name, form, traits, types, *arguments):
        module = load(place)
        self.function = getattr(module, name, None)
        if not callable(self.function):
            names = [key for key, value in vars(module).items() if inspect.isroutine(value) and key[0] != "_"]
            sys.exit(f"error: {os.path.basename(place)} has no function '{name}'; it has: {', '.join(names[:20]) or 'none'}")
        self.traits = traits.split(",")
        self.guessing = form == "guess" and "sparse" not in self.traits
        guess = "numpy" if "numpy" in sys.modules else "lists"
        self.form = "csr" if "sparse" in self.traits else guess if self.guessing else form
        if self.form != "lists":
            importlib.import_module("scipy.sparse" if self.form == "csr" else "numpy")
        self.arguments = {}
        for kind, argument in zip(types.split(","), arguments):
            key, value = argument.split("=", 1)
            self.arguments[key.replace("-", "_")] = PARSERS[kind](value)
        try:
            self.takes_context = "context" in inspect.signature(self.function).parameters
        except ValueError:  # A compiled function may have no signature.
            self.takes_context = False

    def solve(self, instance):
        """Returns the lines of the reply."""
        matrix = getattr(instance, self.form)("whole-numbers-only" in self.traits)
        context = Context()
        arguments = dict(self.arguments, context=context) if self.takes_context else self.arguments
        function = self.function
        start = time.perf_counter_ns()
        try:
            answer = function(matrix, **arguments)
            nanos = time.perf_counter_ns() - start
            if hasattr(answer, "__next__"):
                answer = list(answer)
                nanos = time.perf_counter_ns() - start
        except NotImplementedError as declined:
            return ["unsupported " + describe(declined)]
        except Exception as error:
            nanos = time.perf_counter_ns() - start
            if self.guessing and self.wants_other_form(error):
                self.guessing = False
                self.form = "numpy" if self.form == "lists" else "lists"
                return self.solve(instance)
            if "infeasible" not in str(error).lower():
                return ["failed threw " + describe(error)]
            answer = None
        instance.nanos = nanos
        lines = [f"{kind} {name} {amount}" for (kind, name), amount in context.tallies.items()]
        try:
            return lines + [f"infeasible {nanos}" if answer is None else f"optimal {nanos} {self.numbers(answer, instance)}"]
        except Malformed as fault:
            return [f"failed {fault}"]
        except (TypeError, ValueError, OverflowError):
            due = "(assignment, u, v)" if "potentials" in self.traits else "columns, a pair of index arrays or a list of pairs"
            return [f"failed returned {shown(answer)} in place of {due}"]

    def wants_other_form(self, error):
        if self.form == "numpy":
            return "'numpy.ndarray' object has no attribute" in str(error) or "truth value of an array" in str(error)
        about_lists = "'list'" in str(error) or "list indices must be integers or slices, not tuple" in str(error)
        return about_lists and importlib.util.find_spec("numpy") is not None

    def numbers(self, answer, instance):
        answer, u, v = answer if "potentials" in self.traits else (answer, (), ())
        potentials = [repr(float(value)).replace("inf", "Infinity").replace("nan", "NaN") for side in (u, v) for value in side]
        return " ".join([*map(str, column_of_row(answer, instance.shape[0])), *potentials])


def load(place):
    """Imports a module by its name, or a file, whose neighbours it can then import."""
    if not os.path.isabs(place):
        sys.path[0] = os.getcwd()
        return importlib.import_module(place)
    sys.path[0] = os.path.dirname(place)
    name = os.path.splitext(os.path.basename(place))[0]
    spec = importlib.util.spec_from_file_location(name, place)
    module = importlib.util.module_from_spec(spec)
    sys.modules.setdefault(name, module)
    spec.loader.exec_module(module)
    return module


def main():
    # The protocol gets streams of its own, so that nothing which the function prints or reads can disturb it.
    requests = os.fdopen(os.dup(0), "rb")
    replies = os.fdopen(os.dup(1), "w", encoding="utf-8", errors="replace", newline="\n")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.dont_write_bytecode = True
    arguments, sys.argv = sys.argv[1:], sys.argv[1:2]
    solver = Solver(*arguments)
    instances = {}
    recent = collections.deque(maxlen=4)
    print("lapwing 1", file=replies, flush=True)
    for line in requests:
        verb, name, *shape = line.decode().split()
        if verb == "load":
            instances[name] = Instance(requests, shape[0], *map(int, shape[1:]))
            print("loaded", file=replies, flush=True)
        elif verb == "solve":
            instance = instances[name]
            if instance.nanos < SHORT_NANOS:
                recent.append(instance)
                for earlier in recent:
                    solver.solve(earlier)
            print(*solver.solve(instance), sep="\n", file=replies, flush=True)
        elif verb == "drop":
            del instances[name]


if __name__ == "__main__":
    main()
