"""Measures `cqmohho optimize` on programs: beside pymoo and Optuna, on knapsacks, and with two workers."""

import argparse
import csv
import json
import math
import os
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import models
import peers
from models import Values

HERE = Path(__file__).resolve().parent
LAUNCHER = shlex.split(os.environ.get("CQMOHHO", shlex.quote(str(HERE.parents[1] / "cqmohho"))))
BUDGETS = (300, 2000)
TPE_SEEDS = 3  # Optuna's default for one objective takes minutes a run.
Front = list[tuple[float, ...]]


def optimize(name: str, evaluations: int, seed: int, threads: int = 1) -> list[dict[str, str]]:
    """Returns the rows of evaluations.csv, in the order of the search."""
    model = models.named(name)
    problem = {
        "command": [sys.executable, str(HERE / "models.py"), name],
        "variables": model.variables,
        "minimize": [f"f{k}" for k in range(model.objectives)],
        "constraints": [f"g{k}" for k in range(model.constraints)],
    }
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "problem.json").write_text(json.dumps(problem))
        flags = f"--evaluations {evaluations} --seed {seed} --threads {threads}".split()
        subprocess.run([*LAUNCHER, "optimize", folder, "--out", folder, *flags], check=True, stdout=subprocess.DEVNULL)
        with open(Path(folder, "evaluations.csv"), newline="") as log:
            return sorted(csv.DictReader(log), key=lambda row: int(row["evaluation"]))


def values_of(name: str, rows: list[dict[str, str]]) -> list[Values]:
    model = models.named(name)
    objectives, constraints = range(model.objectives), range(model.constraints)
    return [([float(row[f"f{k}"]) for k in objectives], [float(row[f"g{k}"]) for k in constraints]) for row in rows]


def non_dominated(points: Front) -> Front:
    """For one or two objectives."""
    front: Front = []
    for point in sorted(points):
        if not front or point[-1] < front[-1][-1]:
            front.append(point)
    return front


def front_of(history: list[Values]) -> Front:
    return non_dominated([tuple(f) for f, g in history if all(value <= 0 for value in g)])


def loss(front: Front, reference: Front) -> float:
    """For one objective the share by which it is above the reference; for two, IGD+ on the reference's extent."""
    if not front:
        return math.inf
    if len(reference[0]) == 1:
        return front[0][0] / reference[0][0] - 1
    spans = [max(column) - min(column) for column in zip(*reference, strict=True)]
    return statistics.fmean(
        min(math.hypot(max(0, a[0] - r[0]) / spans[0], max(0, a[1] - r[1]) / spans[1]) for a in front)
        for r in reference[:: 1 + len(reference) // 500]
    )


def cached(folder: Path | None, key: str, run: Callable[[], list[Values]]) -> list[Values]:
    if folder is None:
        return run()
    file = folder / f"{key}.json"
    if not file.exists():
        folder.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(run()))
    return [(f, g) for f, g in json.loads(file.read_text())]


def compare_with_peers(names: list[str], seeds: range, cache: Path | None) -> None:
    """No contender reads its budget, so the first 300 evaluations of a run are a run of 300."""
    most = max(BUDGETS)
    for name in names:
        model = models.named(name)
        runs = {"cqmohho": [values_of(name, optimize(name, most, seed)) for seed in seeds]}
        others = {f"pymoo-{size}": partial(peers.pymoo_ga, population=size) for size in (10, 20, 50)}
        for peer, run in (others | {"optuna": partial(peers.optuna_default)}).items():
            own = seeds[:TPE_SEEDS] if peer == "optuna" and model.objectives == 1 else seeds
            runs[peer] = [cached(cache, f"{name}-{peer}-{seed}", partial(run, model, most, seed)) for seed in own]
        reference = non_dominated([point for some in runs.values() for one in some for point in front_of(one)])
        for budget in BUDGETS:
            medians = {
                contender: statistics.median(loss(front_of(history[:budget]), reference) for history in histories)
                for contender, histories in runs.items()
            }
            print(name, budget, *(f"{contender} {median:.2g}" for contender, median in medians.items()), sep="  ")


def exact_knapsack_front(instance: int) -> Front:
    items, room = models.knapsack_items(instance)
    within: list[Front] = [[(0, 0)]] * (room + 1)
    for weight, first, second in items:
        for load in range(room, weight - 1, -1):
            within[load] = non_dominated(within[load] + [(a - first, b - second) for a, b in within[load - weight]])
    return within[room]


def area(front: Front) -> float:
    return sum(a * (b - before) for (a, b), before in zip(front, [0, *(b for _, b in front)], strict=False))


def solve_knapsacks(seeds: range) -> None:
    for instance in seeds:
        name = f"knapsack-{instance}"
        rows = optimize(name, 8000, instance)
        front, exact = front_of(values_of(name, rows)), exact_knapsack_front(instance)
        worst = max(min(max(1 - a[0] / r[0], 1 - a[1] / r[1]) for a in front) for r in exact)
        repeats = len(rows) - len({tuple(row[f"x{at}"] for at in range(40)) for row in rows})
        print(
            f"{name}: {len(set(front) & set(exact))} of {len(exact)} exact points, the worst missed by {worst:.3%},"
            f" hypervolume {1 - area(front) / area(exact):.4%} short, {repeats} repeats"
        )


def time_workers() -> None:
    optimize("slow", 1, 1)
    seconds = []
    for threads in (1, 2):
        start = time.perf_counter()
        optimize("slow", 640, 1, threads)
        seconds.append(time.perf_counter() - start)
    print(f"640 points of 50 ms: {seconds[0]:.1f} s, and {seconds[1]:.1f} s with two: {seconds[0] / seconds[1]:.2f} x")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["peers", "knapsack", "workers"])
    parser.add_argument("--seeds", type=int, default=7)
    parser.add_argument("--models", nargs="+", default=["speed-reducer", "disc-brake", "choices"])
    parser.add_argument("--cache", type=Path, help="a folder that keeps the peers' runs")
    arguments = parser.parse_args()
    seeds = range(1, arguments.seeds + 1)
    if arguments.what == "peers":
        compare_with_peers(arguments.models, seeds, arguments.cache)
    elif arguments.what == "knapsack":
        solve_knapsacks(seeds)
    else:
        time_workers()


if __name__ == "__main__":
    main()
