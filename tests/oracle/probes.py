"""Small parts whose hand-written cards leave one coefficient of the proof to decide the worst case."""

from .blanks import disc, hole, polygon, rectangle, shaft

FINE = 0.001  # a tolerance that hardly counts
BLOCK = {
    "base": rectangle("-z", [0, 0, 0], [100, 60, 0]),
    "side": rectangle("-y", [0, 0, 0], [100, 0, 20]),
    "end": rectangle("-x", [0, 0, 0], [0, 60, 20]),
}
FRAME = ("base", "side", "end")


def callout(kind, of, tolerance, *datums, **more):
    return {"type": kind, "of": of, "tolerance": tolerance, "datums": list(datums)} | more


def size(of, low, high, **more):
    return {"type": "size", "of": of, "limits": [low, high]} | more


def at(sign, datum):
    return {"surface": datum, "modifier": sign}


def probe(surfaces, requirement, specs=(), standard="iso", late=(), **others):
    """(project, cards). Faultless setups cut all but the block, so only the cards limit the part."""
    locate = [{"surface": name, "repeatability": 0} for name in FRAME]
    cuts = {10: [name for name in surfaces if name not in late], 20: late}
    setups = [
        {"id": key, "locate": locate, "cuts": [{"surface": name, "accuracy": 1e-5} for name in names]}
        for key, names in cuts.items()
        if names
    ]
    project = {"format": 1, "standard": standard, "datum_fit": "contact", "stock": {"accuracy": 1e-5}}
    project |= {"surfaces": BLOCK | surfaces, "requirements": {"R": requirement} | others, "setups": setups}
    return project, [{"setup": setups[-1]["id"], "specs": list(specs)}]


def bore(x, y, diameter=10):
    return hole([x, y, 0], [x, y, 20], diameter)


def slot(x):
    return {"type": "slot", "normal": "x", "from": [x, 0, 0], "to": [x, 60, 20], "width": 12}


def upright(kind, **more):
    return {"type": kind, "from": [50, 30, 20], "to": [50, 30, 50]} | more


def prism(*corners):
    return {"type": "prism", "section": [[x, y, 20] for x, y in corners], "along": [0, 0, 20]}


def face(*corners):
    return polygon([0, 0, 1], [[x, y, 20] for x, y in corners])


def centre_hole(start, diameters):
    return {
        "type": "cone",
        "from": [start, 30, 40],
        "to": [start + 5, 30, 40],
        "diameters": diameters,
        "internal": True,
    }


BALL = {"type": "sphere", "at": [50, 30, 40], "diameter": 10}
PIN = shaft([50, 30, 20], [50, 30, 50], 20)
FACES = {
    "rectangle": face((0, 0), (100, 0), (100, 60), (0, 60)),
    "disc": disc("z", 0, 60) | {"at": [50, 30, 20]},
    "triangle": face((0, 0), (100, 30), (0, 60)),
}
DOME = [[50 + i, 30 + j, 40 - (i * i + 2 * j * j) / 40, i, 2 * j, 20] for i in (-15, 0, 15) for j in (-9, 0, 9)]
SHAPES = {
    "cone": upright("cone", diameters=[40, 20]),
    "torus": {"type": "torus", "at": [50, 30, 30], "normal": "z", "diameter": 40, "tube": 10},
    "neck": upright("revolution", profile=[[0, 36], [12, 24], [30, 32]]),
    "taper and shoulder": upright("revolution", profile=[[0, 40], [1, 24], [30, 20]]),
    "spigot and chamfer": upright("revolution", profile=[[0, 30], [24, 30], [30, 18]]),
    "square": prism((30, 10), (70, 10), (70, 50), (30, 50), (30, 10)),
    "wedge": prism((10, 20), (90, 30), (10, 40), (10, 20)),
    "vee": prism((20, 10), (50, 40), (80, 10)),
    "dome": {"type": "free-form", "points": DOME},
}


def twin_on_a_datum(surface, quality, *earlier, standard="iso", kind="profile"):
    """The cards place a twin from the datum, and the drawing asks for the datum's own surface from the twin."""
    specs = [*quality, callout(kind, "twin", FINE, *earlier, "datum")]
    return probe({"datum": surface, "twin": surface}, callout(kind, "datum", 1, *earlier, "twin"), specs, standard)
