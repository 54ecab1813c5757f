"""The length of a round trip through 40 random cities, for `cqmohho optimize`."""

import json
import math
import random
import sys

places = random.Random(1)
CITIES = [(places.uniform(0, 100), places.uniform(0, 100)) for _ in range(40)]

for line in sys.stdin:
    tour = json.loads(line)["tour"]
    length = sum(math.dist(CITIES[tour[leg - 1]], CITIES[tour[leg]]) for leg in range(len(tour)))
    print(json.dumps({"length": length}), flush=True)
