"""The benchmarks' models. `models.py NAME` serves one as a program for `cqmohho optimize`."""

import json
import math
import random
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

Point = dict[str, Any]
Values = tuple[list[float], list[float]]


@dataclass(frozen=True)
class Model:
    """Variables as problem.json has them, and a function that gives objectives to minimise and constraints."""

    variables: list[dict[str, Any]]
    objectives: int
    constraints: int
    evaluate: Callable[[Point], Values]


def real(name: str, low: float, high: float, scale: str = "linear") -> dict[str, Any]:
    return {"name": name, "min": low, "max": high, "scale": scale}


def integer(name: str, low: int, high: int) -> dict[str, Any]:
    return {"name": name, "type": "integer", "min": low, "max": high}


def speed_reducer() -> Model:
    """Golinski's gearbox: the least weight, under eleven constraints."""

    def evaluate(x: Point) -> Values:
        b, m, z, l1, l2, d1, d2 = (x[name] for name in ("b", "m", "z", "l1", "l2", "d1", "d2"))
        weight = (
            0.7854 * b * m**2 * (3.3333 * z**2 + 14.9334 * z - 43.0934)
            - 1.508 * b * (d1**2 + d2**2)
            + 7.4777 * (d1**3 + d2**3)
            + 0.7854 * (l1 * d1**2 + l2 * d2**2)
        )
        loads = [
            27 / (b * m**2 * z),
            397.5 / (b * m**2 * z**2),
            1.93 * l1**3 / (m * z * d1**4),
            1.93 * l2**3 / (m * z * d2**4),
            math.sqrt((745 * l1 / (m * z)) ** 2 + 16.9e6) / (110 * d1**3),
            math.sqrt((745 * l2 / (m * z)) ** 2 + 157.5e6) / (85 * d2**3),
            m * z / 40,
            5 * m / b,
            b / (12 * m),
            (1.5 * d1 + 1.9) / l1,
            (1.1 * d2 + 1.9) / l2,
        ]
        return [weight], [load - 1 for load in loads]

    gears = [real("b", 2.6, 3.6), real("m", 0.7, 0.8), integer("z", 17, 28)]
    shafts = [real("l1", 7.3, 8.3), real("l2", 7.3, 8.3), real("d1", 2.9, 3.9), real("d2", 5, 5.5)]
    return Model(gears + shafts, 1, 11, evaluate)


def disc_brake() -> Model:
    """Osyczka and Kundu's brake: mass against stopping time, under five constraints."""

    def evaluate(x: Point) -> Values:
        squares, cubes = x["outer"] ** 2 - x["inner"] ** 2, x["outer"] ** 3 - x["inner"] ** 3
        if squares == 0:
            return [1e3, 1e3], [1.0] * 5
        force, surfaces = x["force"], x["surfaces"]
        return [4.9e-5 * squares * (surfaces - 1), 9.82e6 * squares / (force * surfaces * cubes)], [
            1 - (x["outer"] - x["inner"]) / 20,
            2.5 * (surfaces + 1) / 30 - 1,
            force / (3.14 * squares) / 0.4 - 1,
            2.22e-3 * force * cubes / squares**2 - 1,
            1 - 2.66e-2 * force * surfaces * cubes / squares / 900,
        ]

    variables = [real("inner", 55, 80), real("outer", 75, 110), real("force", 1000, 3000), integer("surfaces", 2, 20)]
    return Model(variables, 2, 5, evaluate)


def choices() -> Model:
    """A ZDT1 front, where three choices of six each decide the best values of three integers and three reals."""
    draw = random.Random(1).random
    options = list("abcdef")
    tables = [{option: (0.3 * draw(), int(21 * draw()), draw()) for option in options} for _ in range(3)]

    def evaluate(x: Point) -> Values:
        distance = 1 + (math.log10(x["rate"]) + 3) ** 2 / 9
        for k, table in enumerate(tables):
            toll, count, size = table[x[f"kind{k}"]]
            distance += toll + abs(x[f"count{k}"] - count) / 20 + (x[f"size{k}"] - size) ** 2
        return [x["place"], distance * (1 - math.sqrt(x["place"] / distance))], []

    variables = [real("place", 0, 1), real("rate", 1e-6, 1, "log")]
    for k in range(3):
        variables += [{"name": f"kind{k}", "choices": options}, integer(f"count{k}", 0, 20), real(f"size{k}", 0, 1)]
    return Model(variables, 2, 0, evaluate)


def knapsack_items(instance: int) -> tuple[list[tuple[int, int, int]], int]:
    """Forty items, each with a weight and two profits from 10 to 100, and room for half their weight."""
    draw = random.Random(instance).random
    items = [(10 + int(91 * draw()), 10 + int(91 * draw()), 10 + int(91 * draw())) for _ in range(40)]
    return items, sum(item[0] for item in items) // 2


def knapsack(instance: int) -> Model:
    items, room = knapsack_items(instance)

    def evaluate(x: Point) -> Values:
        weight, first, second = (sum(item[k] for at, item in enumerate(items) if x[f"x{at}"]) for k in range(3))
        return [-first, -second], [weight - room]

    return Model([{"name": f"x{at}", "type": "boolean"} for at in range(len(items))], 2, 1, evaluate)


def slow() -> Model:
    """The disc brake, at 50 ms a point."""
    brake = disc_brake()

    def evaluate(x: Point) -> Values:
        time.sleep(0.05)
        return brake.evaluate(x)

    return Model(brake.variables, brake.objectives, brake.constraints, evaluate)


def named(name: str) -> Model:
    if name.startswith("knapsack-"):
        return knapsack(int(name.removeprefix("knapsack-")))
    return {"speed-reducer": speed_reducer, "disc-brake": disc_brake, "choices": choices, "slow": slow}[name]()


def serve(model: Model) -> None:
    for line in sys.stdin:
        f, g = model.evaluate(json.loads(line))
        answer = {f"f{k}": value for k, value in enumerate(f)} | {f"g{k}": value for k, value in enumerate(g)}
        print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    serve(named(sys.argv[1]))
