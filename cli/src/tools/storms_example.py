"""Makes up the storms of `cqmohho init --example storms`, on the island of the road example. The same on every run.

    python3 cli/src/tools/storms_example.py cli/src/main/resources/org/cqmohho/cli/example-storms

A storm crosses the island on a straight track. Its wind falls off with the distance from that, and is stronger on the
coast where it lands. None of this is fitted to real weather.
"""

import cmath
import math
import random
import sys
from dataclasses import dataclass
from pathlib import Path

import island_example as island

NAMES = ["Alba", "Bram", "Cleo", "Dirk", "Edda", "Finn", "Greta", "Hugo", "Ines", "Joris", "Kaia", "Lars", "Mira",
         "Nils", "Orla", "Piet", "Runa", "Sven", "Tova", "Ulf", "Vera", "Wim", "Yara", "Zeno"]
# Each depot's room in relief kits, its yearly cost, and that of holding one kit.
DEPOTS = {
    "Port Averin": (3000, 20, 0.02), "Gullhaven": (900, 14, 0.03), "Northwick": (1200, 16, 0.03),
    "Aldermoor": (1500, 22, 0.04), "Seal Bay": (900, 14, 0.03), "Oster": (1400, 16, 0.03),
    "Tarn Cross": (700, 15, 0.04), "Highbridge": (1000, 20, 0.04),
}
ON_THE_SHORE = {"Port Averin", "Gullhaven", "Northwick", "Seal Bay", "Oster"}
TODAY = {"A1": 2400, "A3": 600}
LEAST_NEED = 10

chance = random.Random(11)


@dataclass
class Storm:
    name: str
    eye: complex
    heading: complex
    strength: float
    width: float

    def wind(self, point: complex) -> float:
        """From 0 to about 1."""
        seen = (point - self.eye) / self.heading
        return self.strength * math.exp(-(seen.imag / self.width) ** 2) * min(1.1, 0.85 - seen.real / 30)


def storms() -> list[Storm]:
    """Most come from the south-west."""
    return [Storm(name, complex(chance.uniform(-10, 10), chance.uniform(-4, 4)),
                  cmath.rect(1, chance.gauss(1.1, 0.7)), 0.35 + 0.65 * chance.random() ** 1.5, chance.uniform(2.5, 5))
            for name in NAMES]


def needs(storm: Storm) -> list[str]:
    """A kit serves a household of three, and strong storms are rarer."""
    weight = max(1, round(8 * (1.05 - storm.strength)))
    kits = [5 * round(people / 3 * storm.wind(town) ** 1.5 / 5) for town, people in island.TOWNS.values()]
    return [f"{storm.name},B{site},{need},{weight}" for site, need in enumerate(kits, 1) if need >= LEAST_NEED]


def damage(storm: Storm) -> list[str]:
    rows = []
    for number, town in enumerate(DEPOTS, 1):
        stands = 0.3 if town in ON_THE_SHORE else 0.6
        surviving = round(max(0.0, min(1.0, 1 - 2.5 * (storm.wind(island.TOWNS[town][0]) - stands))), 1)
        if surviving < 1:
            rows.append(f"{storm.name},A{number},{surviving:g}")
    return rows


def closures(storm: Storm, bridges: dict[str, complex]) -> list[str]:
    """The river takes the bridge with the most wind, and a strong storm fells trees along its track."""
    road, bridge = max(bridges.items(), key=lambda entry: storm.wind(entry[1]))
    features = []
    if storm.wind(bridge) > 0.35:
        features.append(island.feature("Point", island.degrees(bridge), name=f"Bridge on {road}", scenario=storm.name))
    if storm.strength > 0.6:
        corners = [island.degrees(storm.eye + storm.heading * corner)
                   for corner in (-3 - 1j, 3 - 1j, 3 + 1j, -3 + 1j, -3 - 1j)]
        features.append(island.feature("Polygon", [corners], name="Fallen trees", scenario=storm.name, slowdown=3))
    return features


def main(folder: Path) -> None:
    bridges = island.draw()
    season = storms()
    depots = [f"A{number},{town},{island.position(town)},{room},{cost},{holding}"
              for number, (town, (room, cost, holding)) in enumerate(DEPOTS.items(), 1)]
    island.write_table(folder / "centers.csv", "id,name,lat,lon,capacity,fixed_cost,stock_cost", depots)
    sites = [f"B{number},{town},{island.position(town)}" for number, town in enumerate(island.TOWNS, 1)]
    island.write_table(folder / "sites.csv", "id,name,lat,lon", sites)
    island.write_table(folder / "scenarios.csv", "scenario,site,demand,probability",
                       [row for storm in season for row in needs(storm)])
    island.write_table(folder / "damage.csv", "scenario,center,surviving",
                       [row for storm in season for row in damage(storm)])
    island.write_table(folder / "today.csv", "center,stock", [f"{depot},{kits}" for depot, kits in TODAY.items()])
    island.write_features(folder / "closed.geojson", [line for storm in season for line in closures(storm, bridges)])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
