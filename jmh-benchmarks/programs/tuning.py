"""Measures `cqmohho optimize` on noise, rules, equalities, uneven times and small budgets, beside Optuna."""

import argparse
import csv
import json
import math
import resource
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from measure import HERE, LAUNCHER
from tuning_models import HELD_OUT, MODELS, Vector, truss
from tuning_peers import optuna_run

EXACT = ["branin", "hartmann-6", "ackley-10", "rosenbrock-5", "re21", "levy-6", "camel", "styblinski-4"]
CONSTRAINED = {"shares-rule": 200, "queues-rule": 200, "shares-equality": 1000, "sphere-equality": 1000}
NOISY = ["bowl", "pipeline"]
NOISY_BUDGET = 300
WORKERS = 8
MEDIAN_SECONDS = 0.1
Row = dict[str, str]


@dataclass(frozen=True)
class Run:
    """`seconds` is the processor's time of the whole command, the JVM's start and the model included."""

    log: list[Row]
    front: list[Row]
    seconds: float


def optimize(name: str, evaluations: int, seed: int, flags: str = "", median_seconds: float = 0) -> Run:
    model = MODELS[name]
    problem = {
        "command": [sys.executable, str(HERE / "tuning_models.py"), name, str(seed), str(median_seconds)],
        "variables": [{"name": f"x{k}", "min": low, "max": high} for k, (low, high) in enumerate(model.bounds)],
        "minimize": [f"f{k}" for k in range(model.objectives())],
    }
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "problem.json").write_text(json.dumps(problem | model.keys))
        arguments = f"--evaluations {evaluations} --seed {seed} {flags}".split()
        before = children_seconds()
        command = [*LAUNCHER, "optimize", folder, "--out", folder, *arguments]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        log = sorted(rows_of(Path(folder, "evaluations.csv")), key=lambda row: int(row["evaluation"]))
        return Run(log, rows_of(Path(folder, "front.csv")), children_seconds() - before)


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def rows_of(file: Path) -> list[Row]:
    with file.open(newline="") as text:
        return list(csv.DictReader(text))


def true_cost(name: str, row: Row) -> float:
    model = MODELS[name]
    return model.evaluate([float(row[f"x{k}"]) for k in range(len(model.bounds))])[0]


def truss_volume(values: list[Vector]) -> float:
    """The hypervolume on the true front's extent, up to 1.1 in each objective."""
    root = math.sqrt(2)
    lightest, stiffest = truss([1, root, root, 1]), truss([3, 3, root, 3])
    volume, top = 0.0, 1.1
    for first, second in sorted(values):
        u = (first - lightest[0]) / (stiffest[0] - lightest[0])
        v = (second - stiffest[1]) / (lightest[1] - stiffest[1])
        if u < 1.1 and v < top:
            volume, top = volume + (1.1 - u) * (top - v), v
    return volume


def score(name: str, values: list[Vector]) -> float:
    return truss_volume(values) if name == "re21" else min(values)[0] - MODELS[name].optimum


def exact(names: list[str], seeds: range, peer_seeds: range, cache: Path) -> None:
    """Neither search reads its budget, so the first 50 evaluations of a run are a run of 50."""
    for name in names:
        most = 50 if name in HELD_OUT else 100
        runs = [optimize(name, most, seed) for seed in seeds]
        objectives = range(MODELS[name].objectives())
        ours = [[[float(row[f"f{k}"]) for k in objectives] for row in run.log] for run in runs]
        peers = [optuna_run(name, "GPSampler", most, seed, cache) for seed in peer_seeds]
        for budget in range(50, most + 1, 50):
            own = statistics.median(score(name, values[:budget]) for values in ours)
            theirs = [score(name, peer["values"][:budget]) for peer in peers]
            print(f"{name} at {budget}: {own:.4g}" + (f", Optuna {statistics.median(theirs):.4g}" if peers else ""))
        seconds = [f"{statistics.median(run.seconds for run in runs):.2f}"]
        seconds += [f"Optuna {statistics.median(peer['seconds'] for peer in peers):.1f}"] if peers else []
        print(f"{name}, processor seconds of {most}:", ", ".join(seconds))


def noisy(names: list[str], seeds: range, peer_seeds: range, cache: Path) -> None:
    for name in names:
        model = MODELS[name]
        chosen = [optimize(name, NOISY_BUDGET, seed).front[0] for seed in seeds]
        held = sum(float(row["f0_low"]) <= true_cost(name, row) <= float(row["f0_high"]) for row in chosen)
        above = statistics.fmean(true_cost(name, row) / model.optimum - 1 for row in chosen)
        print(f"{name}: {above:.1%} above the optimum; {held} of {len(chosen)} intervals hold the truth")
        peers = [optuna_run(name, "TPESampler", NOISY_BUDGET, seed, cache) for seed in peer_seeds]
        if peers:
            best = [min(zip(peer["values"], peer["points"], strict=True))[1] for peer in peers]
            above = statistics.fmean(model.evaluate(x)[0] / model.optimum - 1 for x in best)
            print(f"{name}, Optuna's TPE: {above:.1%} above the optimum")


def constrained(names: list[str], seeds: range) -> None:
    for name in names:
        costs = [true_cost(name, optimize(name, CONSTRAINED[name], seed).front[0]) for seed in seeds]
        print(f"{name}: the worst seed is {max(costs) / MODELS[name].optimum - 1:.4%} above the optimum")


def workers() -> None:
    """From the first evaluation's start to the last one's end, as the model itself saw them."""
    for flags in ("--async", ""):
        log = optimize("hartmann-6", 400, 1, f"--threads {WORKERS} {flags}", MEDIAN_SECONDS).log
        began, ended = ([float(row[key]) for row in log] for key in ("began", "ended"))
        share = (sum(ended) - sum(began)) / (WORKERS * (max(ended) - min(began)))
        print(f"{WORKERS} copies {flags or 'in batches'}: busy {share:.0%} of the time")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["exact", "noisy", "constrained", "workers"])
    parser.add_argument("--models", nargs="+", choices=list(MODELS))
    parser.add_argument("--seeds", type=int, default=9)
    parser.add_argument("--optuna-seeds", type=int, default=0, help="needs Optuna, SciPy and PyTorch")
    parser.add_argument("--cache", type=Path, default=Path("results/optuna"), help="keeps Optuna's runs")
    arguments = parser.parse_args()
    seeds, peer_seeds = range(1, arguments.seeds + 1), range(1, arguments.optuna_seeds + 1)
    if arguments.what == "exact":
        exact(arguments.models or EXACT, seeds, peer_seeds, arguments.cache)
    elif arguments.what == "noisy":
        noisy(arguments.models or NOISY, seeds, peer_seeds, arguments.cache)
    elif arguments.what == "constrained":
        constrained(arguments.models or list(CONSTRAINED), seeds)
    else:
        workers()


if __name__ == "__main__":
    main()
