"""Speaks the process protocol as release 1.1.0 defined it, with parameters, counters and phases."""
import struct
import sys
import time

stdin = sys.stdin.buffer
settings = dict(word.split("=") for word in sys.argv[1:])
problems = {}
print("lapwing 1", flush=True)
for line in stdin:
    verb, name, *rest = line.decode().split()
    if verb == "load":
        n = int(rest[1])
        problems[name] = [struct.unpack(f"<{n}d", stdin.read(8 * n)) for _ in range(n)]
        print("loaded", flush=True)
    elif verb == "solve":
        costs, start = problems[name], time.perf_counter_ns()
        free, chosen = set(range(len(costs))), [0] * len(costs)
        for row in sorted(free, reverse=settings["backwards"] == "yes"):
            chosen[row] = min(sorted(free), key=costs[row].__getitem__)
            free.remove(chosen[row])
        nanos = time.perf_counter_ns() - start
        print("count cells-read", len(costs) * (len(costs) + 1) // 2)
        print("count weighted rows", int(settings["weight"]) * len(costs))
        print("phase choices", nanos)
        print("optimal", nanos, *chosen, flush=True)
    else:
        del problems[name]
