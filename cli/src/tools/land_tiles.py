"""Cuts Natural Earth's land into the tiles that the report's map draws.

    python3 cli/src/tools/land_tiles.py land-10m.json cli/src/main/resources/org/cqmohho/cli/report/map

The input is the TopoJSON of the npm package world-atlas 2.0.2, gzipped or not. Land.java describes the output.
"""

import gzip
import itertools
import json
import math
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

Point = tuple[float, float]
Ring = list[Point]

TILE_DEGREES = 10
COLUMNS_IN_BAND = 6
UNITS_PER_DEGREE = 1000
WORLD_STEP_DEGREES = 0.4


def read_rings(file: Path) -> Iterator[Ring]:
    """Yields every ring, with longitudes that run on past 180 degrees."""
    raw = file.read_bytes()
    topology = json.loads(gzip.decompress(raw) if file.suffix == ".gz" else raw)
    scale, shift = topology["transform"]["scale"], topology["transform"]["translate"]
    arcs: list[Ring] = []
    for deltas in topology["arcs"]:
        lons = itertools.accumulate(delta[0] for delta in deltas)
        lats = itertools.accumulate(delta[1] for delta in deltas)
        arcs.append([(x * scale[0] + shift[0], y * scale[1] + shift[1]) for x, y in zip(lons, lats, strict=True)])
    for geometry in topology["objects"]["land"]["geometries"]:
        for polygon in geometry["arcs"]:
            for numbers in polygon:
                yield unwrapped([point for n in numbers for point in (arcs[n] if n >= 0 else arcs[~n][::-1])])


def unwrapped(ring: Ring) -> Ring:
    points = [ring[0]]
    for lon, lat in ring[1:]:
        points.append((lon + 360 * round((points[-1][0] - lon) / 360), lat))
    # Antarctica's coast goes round the pole.
    if abs(points[-1][0] - points[0][0]) > 180:
        points += [(points[-1][0], -90), (points[0][0], -90)]
    return points


def clipped(ring: Ring, axis: int, low: float, high: float) -> Ring:
    """Sutherland and Hodgman's clipping, to a strip."""
    for edge, side in ((low, 1), (high, -1)):
        kept: Ring = []
        for start, end in zip(ring[-1:] + ring[:-1], ring, strict=True):
            if (side * (start[axis] - edge) >= 0) != (side * (end[axis] - edge) >= 0):
                share = (edge - start[axis]) / (end[axis] - start[axis])
                kept.append((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
            if side * (end[axis] - edge) >= 0:
                kept.append(end)
        ring = kept
    return ring


def strips(ring: Ring, axis: int, origin: float, width: float) -> Iterator[tuple[int, Ring]]:
    numbers = [math.floor((point[axis] - origin) / width) for point in ring]
    for number in range(min(numbers), max(numbers) + 1):
        part = clipped(ring, axis, origin + number * width, origin + (number + 1) * width)
        if len(part) > 2:
            yield number, part


def thinned(ring: Ring) -> Ring:
    kept = [ring[0]]
    for point in ring:
        if math.dist(point, kept[-1]) >= WORLD_STEP_DEGREES:
            kept.append(point)
    return kept


def polyline(ring: Ring, turns: int) -> str:
    """Google's encoded polyline, of a ring moved west by whole turns, escaped for JSON."""
    text: list[str] = []
    last = (0, 0)
    for lon, lat in ring:
        point = (round(lat * UNITS_PER_DEGREE), round((lon - 360 * turns) * UNITS_PER_DEGREE))
        if point == last and text:
            continue
        for delta in (point[0] - last[0], point[1] - last[1]):
            value = ~(delta << 1) if delta < 0 else delta << 1
            while value >= 32:
                text.append(chr((32 | value & 31) + 63))
                value >>= 5
            text.append(chr(value + 63))
        last = point
    return "".join(text).replace("\\", "\\\\")


def main(source: Path, folder: Path) -> None:
    columns = 360 // TILE_DEGREES
    tiles: dict[tuple[int, int], list[str]] = defaultdict(list)
    world: list[str] = []
    for ring in read_rings(source):
        world += [polyline(part, turns) for turns, part in strips(thinned(ring), 0, -180, 360)]
        for column, strip in strips(ring, 0, -180, TILE_DEGREES):
            for row, part in strips(strip, 1, -90, TILE_DEGREES):
                tiles[column % columns, row].append(polyline(part, column // columns))
    (folder / "land-world.txt").write_text(" ".join(world) + "\n")
    for band in range(columns // COLUMNS_IN_BAND):
        lines = [
            f"{column:02}{row:02}{len(' '.join(rings)):06}{' '.join(rings)}\n"
            for (column, row), rings in sorted(tiles.items())
            if column // COLUMNS_IN_BAND == band
        ]
        (folder / f"land-{band}.txt").write_text("".join(lines))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
