"""The models of the tuning benchmark. `tuning_models.py NAME SEED` serves one as a program for `cqmohho optimize`.

Those in HELD_OUT were chosen before the search was written, and were not run until it was finished.
"""

import json
import math
import random
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

Vector = list[float]


@dataclass(frozen=True)
class Model:
    """Objectives to minimise over a box. `balance` must be 0, and `rule` says the same where it is linear."""

    bounds: list[tuple[float, float]]
    evaluate: Callable[[Vector], Vector]
    optimum: float = 0
    noise: float = 0
    balance: Callable[[Vector], float] | None = None
    keys: dict[str, Any] = field(default_factory=dict)

    def objectives(self) -> int:
        return len(self.evaluate([high for _, high in self.bounds]))

    def measure(self, x: Vector, draw: random.Random) -> Vector:
        """The noise is log-normal, with a mean of 1."""
        return [value * draw.lognormvariate(-(self.noise**2) / 2, self.noise) for value in self.evaluate(x)]


def branin(x: Vector) -> Vector:
    valley = x[1] - 5.1 / (4 * math.pi**2) * x[0] ** 2 + 5 / math.pi * x[0] - 6
    return [valley**2 + 10 * (1 - 1 / (8 * math.pi)) * math.cos(x[0]) + 10]


def hartmann(x: Vector) -> Vector:
    wells = [
        (1.0, (10, 3, 17, 3.5, 1.7, 8), (1312, 1696, 5569, 124, 8283, 5886)),
        (1.2, (0.05, 10, 17, 0.1, 8, 14), (2329, 4135, 8307, 3736, 1004, 9991)),
        (3.0, (3, 3.5, 1.7, 10, 17, 8), (2348, 1451, 3522, 2883, 3047, 6650)),
        (3.2, (17, 8, 0.05, 10, 0.1, 14), (4047, 8828, 8732, 5743, 1091, 381)),
    ]
    return [
        -sum(
            depth * math.exp(-sum(a * (v - p / 1e4) ** 2 for a, v, p in zip(widths, x, centre, strict=True)))
            for depth, widths, centre in wells
        )
    ]


def ackley(x: Vector) -> Vector:
    radius = math.sqrt(sum(v * v for v in x) / len(x))
    return [20 + math.e - 20 * math.exp(-0.2 * radius) - math.exp(sum(math.cos(2 * math.pi * v) for v in x) / len(x))]


def rosenbrock(x: Vector) -> Vector:
    return [sum(100 * (b - a * a) ** 2 + (1 - a) ** 2 for a, b in pairwise(x))]


def truss(x: Vector) -> Vector:
    """RE21 of Tanabe and Ishibuchi: the volume and the displacement of a truss of four bars."""
    root = math.sqrt(2)
    volume = 200 * (2 * x[0] + root * x[1] + math.sqrt(x[2]) + x[3])
    return [volume, 0.01 * (2 / x[0] + 2 * root / x[1] - 2 * root / x[2] + 2 / x[3])]


def levy(x: Vector) -> Vector:
    w = [1 + (v - 1) / 4 for v in x]
    middle = sum((v - 1) ** 2 * (1 + 10 * math.sin(math.pi * v + 1) ** 2) for v in w[:-1])
    return [math.sin(math.pi * w[0]) ** 2 + middle + (w[-1] - 1) ** 2 * (1 + math.sin(2 * math.pi * w[-1]) ** 2)]


def camel(x: Vector) -> Vector:
    a, b = x
    return [(4 - 2.1 * a**2 + a**4 / 3) * a**2 + a * b + (4 * b**2 - 4) * b**2]


def styblinski(x: Vector) -> Vector:
    return [sum(v**4 - 16 * v**2 + 5 * v for v in x) / 2]


def bowl(x: Vector) -> Vector:
    centre = (0.2, 0.7, 0.4, 0.85, 0.55, 0.3)
    return [100 * (1 + 2 * sum((v - c) ** 2 for v, c in zip(x, centre, strict=True)))]


def pipeline(x: Vector) -> Vector:
    """Each stage costs most when it is much smaller or larger than the one before."""
    gaps = [b - a - 0.1 for a, b in zip([0.15, *x], x, strict=False)]
    return [100 * sum(math.cosh(3 * gap) for gap in gaps) / len(x)]


def shares(loads: Vector) -> Callable[[Vector], Vector]:
    """With shares that add up to 1, the least value is 1 over the sum of the loads' inverses."""
    return lambda x: [sum(load * v * v for load, v in zip(loads, x, strict=True))]


def queues(x: Vector) -> Vector:
    """Eight queues share one server. The best shares go by the roots of the loads."""
    return [sum((k + 1) / v for k, v in enumerate(x))]


def whole(x: Vector) -> float:
    return sum(x) - 1


def adding_up(count: int) -> dict[str, Any]:
    return {"rules": [" + ".join(f"x{k}" for k in range(count)) + " = 1"]}


NOISY = {"noisy": True}
BALANCED = {"equalities": {"balance": 1e-4}}
LOADS = [1.0, 2.0, 3.0, 5.0, 8.0]
LEAST_LOAD = 1 / sum(1 / load for load in LOADS)
LEAST_WAIT = sum(math.sqrt(k + 1) for k in range(8)) ** 2
TUNED_ON = {
    "branin": Model([(-5, 10), (0, 15)], branin, 0.39788735772973816),
    "hartmann-6": Model([(0, 1)] * 6, hartmann, -3.32236801141551),
    "ackley-10": Model([(-32.768, 32.768)] * 10, ackley),
    "rosenbrock-5": Model([(-5, 10)] * 5, rosenbrock),
    "re21": Model([(1, 3), (math.sqrt(2), 3), (math.sqrt(2), 3), (1, 3)], truss),
    "bowl": Model([(0, 1)] * 6, bowl, 100, 0.2, keys=NOISY),
    "shares-rule": Model([(0, 1)] * 5, shares(LOADS), LEAST_LOAD, keys=adding_up(5)),
    "shares-equality": Model([(0, 1)] * 5, shares(LOADS), LEAST_LOAD, balance=whole, keys=BALANCED),
}
HELD_OUT = {
    "levy-6": Model([(-10, 6)] * 6, levy),
    "camel": Model([(-3, 3), (-2, 2)], camel, -1.0316284534898774),
    "styblinski-4": Model([(-5, 5)] * 4, styblinski, -156.66466281508568),
    "pipeline": Model([(0, 1)] * 6, pipeline, 100, 0.2, keys=NOISY),
    "queues-rule": Model([(0.01, 1)] * 8, queues, LEAST_WAIT, keys=adding_up(8)),
    "sphere-equality": Model(
        [(-2, 2)] * 4,
        lambda x: [10 + x[0] + 2 * x[1] + 2 * x[2] + 4 * x[3]],
        5,
        balance=lambda x: sum(v * v for v in x) - 1,
        keys=BALANCED,
    ),
}
MODELS = TUNED_ON | HELD_OUT


def serve(model: Model, seed: int, median_seconds: float) -> None:
    """Each answer takes a log-normal time, with a sigma of 1, and says when it began and ended."""
    draw = random.Random(seed)
    for line in sys.stdin:
        began = time.time()
        x = list(json.loads(line).values())
        answer = {f"f{k}": value for k, value in enumerate(model.measure(x, draw))}
        if model.balance:
            answer["balance"] = model.balance(x)
        if median_seconds:
            time.sleep(median_seconds * random.Random(line).lognormvariate(0, 1))
            answer |= {"began": began, "ended": time.time()}
        print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    serve(MODELS[sys.argv[1]], int(sys.argv[2]), float(sys.argv[3]) if len(sys.argv) > 3 else 0)
