"""A toy model of a square cantilever that carries a vibrating load. Its figures are made up for the example."""

import json
import sys

LENGTH = 2.0  # m
LOAD = 800.0  # N

# Young's modulus in Pa, allowed stress in Pa, density in kg/m3, price per kg
MATERIALS = {
    "steel": (210e9, 160e6, 7850.0, 1.1),
    "aluminium": (70e9, 110e6, 2700.0, 3.0),
    "oak": (11e9, 12e6, 700.0, 1.4),
}


def evaluate(width: float, ribs: int, damping: float, material: str) -> dict[str, float]:
    modulus, strength, density, price = MATERIALS[material]
    mass = density * LENGTH * width**2 * (1 + 0.03 * ribs)
    inertia = width**4 / 12 * (1 + 0.25 * ribs**0.5)
    amplification = 1 + 0.1 / damping**0.5
    stress = amplification * LOAD * LENGTH * width / 2 / inertia
    return {
        "cost": price * mass + 2 * ribs + 900 * damping,
        "stiffness": 3 * modulus * inertia / LENGTH**3 / 1000,  # kN/m
        "overstress": stress / strength - 1,  # met where at most 0
        "mass": mass,  # any other key is kept as a column
    }


for line in sys.stdin:
    print(json.dumps(evaluate(**json.loads(line))), flush=True)
