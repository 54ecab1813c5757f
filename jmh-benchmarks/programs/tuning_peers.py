"""Runs the tuning models through Optuna, and keeps each run, since its GPSampler is slow."""

import json
import random
import time
import warnings
from pathlib import Path
from typing import Any

from tuning_models import MODELS


def optuna_run(name: str, sampler: str, evaluations: int, seed: int, cache: Path) -> dict[str, Any]:
    """Returns the points, their measured values, and the processor's seconds without the imports."""
    file = cache / f"{name}-{sampler}-{evaluations}-{seed}.json"
    if not file.exists():
        cache.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(search(name, sampler, evaluations, seed)))
    run: dict[str, Any] = json.loads(file.read_text())
    return run


def search(name: str, sampler: str, evaluations: int, seed: int) -> dict[str, Any]:
    import optuna
    import torch

    torch.set_num_threads(1)
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    warnings.simplefilter("ignore")
    model, draw = MODELS[name], random.Random(seed)
    points: list[list[float]] = []
    values: list[list[float]] = []

    def objective(trial: Any) -> list[float]:
        points.append([trial.suggest_float(f"x{k}", *bounds) for k, bounds in enumerate(model.bounds)])
        values.append(model.measure(points[-1], draw))
        return values[-1]

    start = time.process_time()
    chosen = getattr(optuna.samplers, sampler)(seed=seed)
    study = optuna.create_study(directions=["minimize"] * model.objectives(), sampler=chosen)
    study.optimize(objective, evaluations)
    return {"points": points, "values": values, "seconds": time.process_time() - start}
