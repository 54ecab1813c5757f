"""Draws the made-up island of `cqmohho init --example roads`. The same on every run.

    python3 cli/src/tools/island_example.py cli/src/main/resources/org/cqmohho/cli/example-roads

Positions are in km east and north of the island's middle.
"""

import itertools
import json
import math
import random
import sys
from pathlib import Path

MIDDLE_LON, MIDDLE_LAT = -13.5, 36.4
KM_PER_DEGREE = 111.195

# Anticlockwise, so that the land is on the left.
COAST = [-12, -11 - 3j, -8.5 - 5j, -5.5 - 5.6j, -3 - 6.8j, -0.8 - 6.3j, 0.3 - 4.6j, 0.8 - 4.6j, 1.7 - 6.2j, 4 - 6.6j,
         6.5 - 5j, 9 - 5.4j, 11.5 - 3.2j, 12.4 - 0.5j, 10.6 + 1.4j, 10.8 + 4j, 8 + 5.6j, 5.2 + 5j, 3.2 + 6.8j, 7.2j,
         -2.6 + 5.6j, -5 + 6.2j, -8 + 5j, -9 + 2.8j, -11.4 + 2.4j, -12]
ISLET = [7.4 - 7j, 8.6 - 7.5j, 9.6 - 6.9j, 8.9 - 6.3j, 7.9 - 6.4j, 7.4 - 7j]
LAKE = [-1.6 + 2.3j, -0.4 + 1.5j, 0.8 + 2j, 0.6 + 3j, -0.7 + 3.1j, -1.6 + 2.3j]
RIVERS = [[-0.4 + 1.6j, 0.7 + 0.1j, -0.1 - 1.6j, 0.6 - 3j, 0.55 - 4.9j], [4.6 + 1.6j, 5.8 + 2.9j, 5.3 + 5.3j],
          [-4.6 + 0.6j, -6.4 - 1.2j, -6.1 - 3.4j, -6.9 - 5.6j]]

# Each town's position and people.
TOWNS = {
    "Port Averin": (-1.7 - 4.6j, 9400), "Eastquay": (2.7 - 4.7j, 4100), "Saltings": (-4.6 - 4.6j, 900),
    "Gullhaven": (-8.7 - 3.4j, 2300), "Westlight": (-10.6 + 0.4j, 500), "Tarn Cross": (-7.2 + 1.4j, 1300),
    "Skerry": (-6.9 + 4.2j, 700), "Northwick": (-3.4 + 4.4j, 2900), "Fulmar": (0.6 + 5.7j, 1100),
    "Cairnby": (3.6 + 4.2j, 1600), "Seal Bay": (8.6 + 4j, 2600), "Larch End": (9.2 + 0.9j, 600),
    "Dawnhead": (11 - 1j, 400), "Oster": (8.6 - 3.6j, 3300), "Millrace": (5.4 - 3.4j, 800),
    "Highbridge": (2.1 - 0.9j, 1900), "Aldermoor": (-2.4 - 0.6j, 1500), "Lakefoot": (-2.5 + 1.9j, 450),
    "Quarry": (5.8 - 0.1j, 700), "Heath": (-4.4 - 2.2j, 350), "Eyrie": (2.6 + 1.8j, 250),
}
# Scattered homes, up to 1 km from a road.
FARMS = {
    "Rook Farms": (0.3 - 3.7j, 600), "Fell End": (-5.2 + 3.8j, 400), "Marsh Crofts": (7.2 - 2.6j, 500),
    "Whin Hill": (6.2 + 3.3j, 450),
}
ROADS = [
    ("primary", "Coast Road", "Gullhaven, Saltings, Port Averin, Eastquay, Millrace, Oster"),
    ("primary", "North Road", "Port Averin, Aldermoor, Lakefoot, Northwick"),
    ("secondary", "Cliff Road", "Gullhaven, Tarn Cross, Skerry, Northwick, Fulmar, Cairnby, Seal Bay"),
    ("secondary", "East Road", "Seal Bay, Larch End, Oster"),
    ("secondary", "Moor Road", "Aldermoor, Highbridge, Quarry, Larch End"),
    ("tertiary", "River Lane", "Eastquay, Highbridge"),
    ("tertiary", "Tarn Lane", "Tarn Cross, Lakefoot"),
    ("tertiary", "Lighthouse Lane", "Tarn Cross, Westlight"),
    ("tertiary", "Dawn Lane", "Larch End, Dawnhead"),
    ("unclassified", "Heath Lane", "Saltings, Heath, Aldermoor"),
    ("unclassified", "Eyrie Lane", "Highbridge, Eyrie"),
    ("unclassified", "Quarry Lane", "Millrace, Quarry"),
]
# Each candidate center's capacity and fixed cost.
CENTERS = {
    "Port Averin": (2600, 30), "Gullhaven": (900, 16), "Northwick": (1200, 18), "Aldermoor": (1500, 17),
    "Seal Bay": (900, 16), "Oster": (1400, 21), "Tarn Cross": (700, 13), "Cairnby": (700, 14),
}

chance = random.Random(7)
nodes: dict[complex, int] = {}
ways: list[str] = []


def degrees(point: complex) -> tuple[float, float]:
    lon = MIDDLE_LON + point.real / KM_PER_DEGREE / math.cos(math.radians(MIDDLE_LAT))
    return round(lon, 5), round(MIDDLE_LAT + point.imag / KM_PER_DEGREE, 5)


def winding(line: list[complex], rounds: int, sway: float) -> list[complex]:
    """Moves the middle of each step aside, again and again."""
    for _ in range(rounds):
        middles = [(a + b) / 2 + (b - a) * 1j * chance.uniform(-sway, sway) for a, b in itertools.pairwise(line)]
        line = [*itertools.chain.from_iterable(zip(line, middles, strict=False)), line[-1]]
    return line


def tags(values: dict[str, str]) -> str:
    return "".join(f'<tag k="{key}" v="{value}"/>' for key, value in values.items())


def add_way(line: list[complex], **values: str) -> None:
    refs = "".join(f'<nd ref="{nodes.setdefault(point, len(nodes) + 1)}"/>' for point in line)
    ways.append(f'<way id="{len(ways) + 1}">{refs}{tags(values)}</way>')


def crosses(road: tuple[complex, complex], rivers: list[list[complex]]) -> bool:
    def parts(a: complex, b: complex, c: complex, d: complex) -> bool:
        return ((c - a) / (b - a)).imag * ((d - a) / (b - a)).imag < 0

    return any(parts(*road, *step) and parts(*step, *road) for r in rivers for step in itertools.pairwise(r))


def add_streets(middle: complex, people: int) -> None:
    blocks = 1 + people // 2500
    block = 0.2 * complex(math.cos(people), math.sin(people))
    span = range(-blocks, blocks + 1)
    corners = {(x, y): middle + block * complex(x + chance.uniform(-0.2, 0.2), y) for x in span for y in span}
    corners[0, 0] = middle
    for street in span:
        add_way([corners[street, along] for along in span], highway="residential")
        add_way([corners[along, street] for along in span], highway="residential")


def draw() -> dict[str, complex]:
    """Adds every way, and returns where each road crosses the main river."""
    add_way(winding(COAST, 4, 0.15), natural="coastline")
    add_way(winding(ISLET, 3, 0.15), natural="coastline")
    add_way(winding(LAKE, 3, 0.15), natural="water")
    rivers = [winding(river, 3, 0.2) for river in RIVERS]
    for river in rivers:
        add_way(river, waterway="river")
    bridges = {}
    for kind, name, stops in ROADS:
        line = winding([TOWNS[stop][0] for stop in stops.split(", ")], 4, 0.13)
        for bridge, run in itertools.groupby(itertools.pairwise(line), lambda step: crosses(step, rivers)):
            steps = list(run)
            structure = {"bridge": "yes"} if bridge else {}
            add_way([steps[0][0], *(end for _, end in steps)], highway=kind, name=name, **structure)
            if crosses(steps[0], rivers[:1]):
                bridges[name] = sum(steps[0]) / 2
    for middle, people in TOWNS.values():
        add_streets(middle, people)
    return bridges


def feature(kind: str, coordinates: object, **properties: object) -> str:
    geometry = {"type": kind, "coordinates": coordinates}
    return json.dumps({"type": "Feature", "properties": properties, "geometry": geometry})


def write_table(file: Path, header: str, rows: list[str]) -> None:
    file.write_text("\n".join([header, *rows, ""]))


def write_features(file: Path, features: list[str]) -> None:
    listed = ",\n".join(features)
    file.write_text(f'{{"type": "FeatureCollection", "features": [\n{listed}\n]}}\n')


def position(town: str) -> str:
    lon, lat = degrees(TOWNS[town][0])
    return f"{lat},{lon}"


def write_ambulances(folder: Path) -> None:
    """Each station may have one, two or three. One person in ten calls in a year."""
    stations = [f"S{n}-{vehicles},{name},{position(name)},{name},{vehicles},{cost + 6 * (vehicles - 1)}"
                for n, (name, (_, cost)) in enumerate(CENTERS.items(), 1) for vehicles in (1, 2, 3)]
    write_table(folder / "centers.csv", "id,name,lat,lon,group,vehicles,fixed_cost", stations)
    write_table(folder / "today.csv", "center", ["S1-3", "S3-1", "S6-2"])
    sites = [f"B{n},{name},{degrees(middle)[1]},{degrees(middle)[0]},{people // 10}"
             for n, (name, (middle, people)) in enumerate((TOWNS | FARMS).items(), 1)]
    write_table(folder / "sites.csv", "id,name,lat,lon,demand", sites)


def main(folder: Path) -> None:
    bridges = draw()
    places = {middle: {"place": "town" if people > 2500 else "village", "name": name}
              for name, (middle, people) in TOWNS.items()}
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', "<!-- A made-up island. -->", '<osm version="0.6">']
    for point, number in nodes.items():
        lon, lat = degrees(point)
        end = f">{tags(places[point])}</node>" if point in places else "/>"
        lines.append(f'<node id="{number}" lat="{lat}" lon="{lon}"{end}')
    (folder / "island.osm").write_text("\n".join([*lines, *ways, "</osm>\n"]))

    def place(prefix: str, number: int, name: str) -> str:
        return f"{prefix}{number},{name},{position(name)}"

    centers = [f"{place('A', n, name)},{room},{cost}" for n, (name, (room, cost)) in enumerate(CENTERS.items(), 1)]
    write_table(folder / "centers.csv", "id,name,lat,lon,capacity,fixed_cost", centers)
    write_ambulances(folder / "ambulances")
    sites = []
    for number, (name, (middle, people)) in enumerate(TOWNS.items(), 1):
        urgency = 1 + 2 * math.exp(-abs(middle - (3 - 3j)) / 6)
        demand = f"{people * 8 // 100},{people // 10},{people * 13 // 100}"
        sites.append(f"{place('B', number, name)},{demand},{urgency:.1f}")
    write_table(folder / "sites.csv", "id,name,lat,lon,demand_low,demand,demand_high,urgency", sites)

    rockfall = [degrees(corner) for corner in (-6.2 + 0.9j, -4.2 + 1j, -3.9 + 2.5j, -5.9 + 2.6j, -6.2 + 0.9j)]
    damage = [feature("Point", degrees(bridges["Coast Road"]), name="Harbour bridge"),
              feature("Polygon", [rockfall], name="Rockfall", slowdown=3)]
    write_features(folder / "damage.geojson", damage)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
