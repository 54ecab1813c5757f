"""Runs a model through pymoo and Optuna. Each function returns every evaluation, in order."""

import math
import warnings
from typing import Any

from models import Model, Point, Values


def pymoo_ga(model: Model, evaluations: int, seed: int, population: int) -> list[Values]:
    """The mixed-variable GA, with NSGA-II's survival for several objectives, as pymoo's manual has it."""
    from pymoo.core.mixed import MixedVariableGA
    from pymoo.core.problem import ElementwiseProblem
    from pymoo.core.variable import Choice, Integer, Real
    from pymoo.operators.survival.rank_and_crowding import RankAndCrowding
    from pymoo.optimize import minimize

    # pymoo has no log scale, so it searches the exponent.
    logs = {variable["name"] for variable in model.variables if variable.get("scale") == "log"}
    history: list[Values] = []

    def kind(variable: dict[str, Any]) -> Any:
        if "choices" in variable:
            return Choice(options=variable["choices"])
        bounds = (variable["min"], variable["max"])
        if variable["name"] in logs:
            return Real(bounds=tuple(map(math.log10, bounds)))
        return Integer(bounds=bounds) if variable.get("type") == "integer" else Real(bounds=bounds)

    class Wrapped(ElementwiseProblem):  # type: ignore[misc]
        def _evaluate(self, x: Point, out: dict[str, Any], *args: Any, **kwargs: Any) -> None:
            history.append(model.evaluate({name: 10 ** x[name] if name in logs else x[name] for name in x}))
            out["F"] = history[-1][0]
            if model.constraints:
                out["G"] = history[-1][1]

    kinds = {variable["name"]: kind(variable) for variable in model.variables}
    problem = Wrapped(vars=kinds, n_obj=model.objectives, n_ieq_constr=model.constraints)
    survival = {"survival": RankAndCrowding()} if model.objectives > 1 else {}
    minimize(problem, MixedVariableGA(pop_size=population, **survival), ("n_evals", evaluations), seed=seed)
    return history[:evaluations]


def optuna_default(model: Model, evaluations: int, seed: int) -> list[Values]:
    """The sampler that Optuna picks when given none, with a seed and the constraints."""
    import optuna

    optuna.logging.set_verbosity(optuna.logging.ERROR)
    warnings.simplefilter("ignore", optuna.exceptions.ExperimentalWarning)
    history: list[Values] = []

    def suggest(trial: Any, variable: dict[str, Any]) -> Any:
        if "choices" in variable:
            return trial.suggest_categorical(variable["name"], variable["choices"])
        ask = trial.suggest_int if variable.get("type") == "integer" else trial.suggest_float
        return ask(variable["name"], variable["min"], variable["max"], log=variable.get("scale") == "log")

    def objective(trial: Any) -> list[float]:
        history.append(model.evaluate({variable["name"]: suggest(trial, variable) for variable in model.variables}))
        return history[-1][0]

    directions = ["minimize"] * model.objectives
    default = type(optuna.create_study(directions=directions).sampler)
    constraints = (lambda trial: history[trial.number][1]) if model.constraints else None
    study = optuna.create_study(directions=directions, sampler=default(seed=seed, constraints_func=constraints))
    study.optimize(objective, n_trials=evaluations)
    return history
