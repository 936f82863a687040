"""A virtual inspector: takes datums by contact and measures callouts on a part, to first order.

A part is {surface name: skin}. The conventions are those of ISO 5459 and ISO 1101:

- a datum plane lies outside the material and minimises the largest gap;
- a round datum is the smallest circumscribed or largest inscribed, ties going to the smallest largest gap;
- a shape that can be lifted off is treated as a plane; any other closes like a vice, by one offset all over;
- a later datum is held in orientation to the earlier ones, floats in location, and fixes what is still free;
- a toleranced plane is all its points, a cylinder its median line, a sphere its least-squares centre;
- a form is a minimum zone.

Under ASME a later datum that is not a plane keeps its basic location too, and a plane rests under its centroid.
"""

import numpy as np
from scipy.linalg import block_diag

from .callouts import FORMS, zone_motions, zone_normals, zone_span
from .geometry import TRANSLATIONS, all_loads, fit_datum, read_surfaces, split
from .inspector_shapes import AROUND, SECTIONS, grid_of
from .programme import Programme

SIDES = 48  # of a round zone
SIZE_FIRST = 1e4  # the weight of a round datum's size against its largest gap
LAST_TIE = 1e-4  # settles what ISO leaves open, the same way whenever the same datums are taken


class Fit:
    """The smallest `cost @ x` with `matrix @ x >= demands`; the demands are linear in the part."""

    def __init__(self, matrix, cost, reads):
        self.matrix, self.cost, self.reads = matrix, cost, reads
        self.programme = Programme()
        self.rows = self.programme.constrain([("x", matrix)], low=0)

    def demands(self, readings):
        return sum(matrix @ readings[key] for key, matrix in self.reads)

    def solve(self, demands):
        """(x, forces). The rows with a force are the contacts, and the forces balance whatever the part."""
        self.programme.bound_rows(self.rows, 1000 * demands, np.inf)  # the solver's tolerances are absolute
        self.programme.maximise([("x", -self.cost)])
        return self.programme.values()["x"] / 1000, -self.programme.prices()


def independent(columns):
    """The mix of columns that gives the same motions, each once and about one unit in size."""
    seen, _ = split(columns)
    return seen * np.sqrt(len(columns)) / np.linalg.norm(columns @ seen, axis=0)


def lifts_off(loads):
    """Whether some motion clears every point at once."""
    programme = Programme()
    programme.declare("least", 1, 1)
    programme.constrain([("motion", loads), ("least", -np.ones((len(loads), 1)))], low=0)
    return programme.maximise([("least", np.ones(1))]) > 0.5


class DatumFit(Fit):
    """The last datum of a system. `step @ x` is what it adds to the frame of the earlier ones."""

    def __init__(self, surfaces, grids, datums, free, asme=False):
        names = datums[-1]
        loads = np.vstack([grids[name].loads for name in names])
        flat = all(surfaces[name].kind in ("plane", "targets") for name in names)
        motions = free if asme and not flat else np.hstack([free, TRANSLATIONS])
        motions = motions @ independent(loads @ motions)
        members = block_diag(*(np.ones((len(grids[name].points), 1)) for name in names))
        is_round = np.array([surfaces[name].kind in ("cylinder", "sphere", "slot") for name in names])
        sizes, faces = members[:, is_round], members[:, ~is_round].sum(axis=1, keepdims=True)
        if faces.any() and not lifts_off((loads @ motions)[faces[:, 0] > 0]):
            sizes = np.hstack([sizes, faces])
        gauge = np.hstack([loads @ motions, sizes])
        count, turns = len(gauge), motions.shape[1]
        matrix = np.block([[gauge, np.zeros((count, 1))], [-gauge, np.ones((count, 1))]])
        cost = np.r_[LAST_TIE * np.sin(1 + np.arange(turns)), np.full(sizes.shape[1], SIZE_FIRST), 1]
        if asme and all(surfaces[name].kind == "plane" for name in names):
            middle = np.average([surfaces[n].centroid for n in names], 0, [surfaces[n].area for n in names])
            cost[:turns] += SIZE_FIRST * all_loads(middle[None], surfaces[names[0]].senses)[0] @ motions
        both = np.vstack([np.eye(count), -np.eye(count)])
        reads = [(("skin", name), both[:, member > 0]) for name, member in zip(names, members.T, strict=True)]
        super().__init__(matrix, cost, [*reads, (("frame", datums[:-1]), -both @ loads)])
        # The associated feature is perfect, so any law that takes direction first and place second will do.
        gain, self.free = fit_datum([surfaces[name] for name in names], free)
        self.step = np.zeros((6, len(cost)))
        self.step[:, :turns] = sum(np.hsplit(gain, len(names))) @ motions


class Inspector:
    def __init__(self, project):
        self.surfaces = read_surfaces(project)
        self.grids = {name: grid_of(surface) for name, surface in self.surfaces.items()}
        self._datum_fits, self._zone_fits = {}, {}

    def perfect_part(self):
        return {name: np.zeros(len(grid.points)) for name, grid in self.grids.items()}

    def measure(self, part, callout):
        """The narrowest zone that the callout needs. `part` may be Readings, to take each datum once."""
        readings = part if isinstance(part, Readings) else Readings(self, part)
        fit = self.zone_fit(callout)
        return float(2 * fit.solve(fit.demands(readings))[0][-1])

    def free(self, datums):
        return self.datum_fit(datums).free if datums else np.eye(6)

    def datum_fit(self, datums):
        if datums not in self._datum_fits:
            self._datum_fits[datums] = DatumFit(self.surfaces, self.grids, datums, self.free(datums[:-1]))
        return self._datum_fits[datums]

    def zone_fit(self, callout):
        """The unknowns are the zone's free motions and, last, half its width."""
        if callout not in self._zone_fits:
            on_skin = callout.type in FORMS and (callout.type != "straightness" or callout.zone is None)
            slack, reads = self._form_zone(callout) if on_skin else self._placed_zone(callout)
            matrix = np.column_stack([slack @ independent(slack), np.ones(len(slack))])
            self._zone_fits[callout] = Fit(matrix, np.eye(matrix.shape[1])[-1], reads)
        return self._zone_fits[callout]

    def _placed_zone(self, callout):
        grid = self.grids[callout.of]
        if self.surfaces[callout.of].kind == "plane":
            loads, read = np.vstack([grid.loads, -grid.loads]), both_sides(callout.of, grid)
        else:
            normals = zone_normals(zone_span(callout, self.surfaces), SIDES)
            loads = all_loads(grid.centres, normals)
            read = (("centres", callout.of), np.kron(np.eye(len(grid.centres)), normals))
        return loads @ zone_motions(callout, self.free(callout.datums)), [
            read,
            (("frame", callout.datums), -loads),
        ]

    def _form_zone(self, callout):
        grid, kind = self.grids[callout.of], self.surfaces[callout.of].kind
        slack = np.column_stack([grid.loads, np.ones(len(grid.points))])
        if (callout.type, kind) == ("circularity", "cylinder"):  # each section on its own
            slack = block_diag(*np.vsplit(slack, len(SECTIONS)))
        elif (callout.type, kind) == ("straightness", "cylinder"):  # each generator on its own
            slack = np.kron(np.column_stack([SECTIONS, np.ones(len(SECTIONS))]), np.eye(AROUND))
        elif callout.type == "straightness":
            raise NotImplementedError(f"the inspector does not measure the straightness of a {kind}")
        return np.vstack([slack, -slack]), [both_sides(callout.of, grid)]


def both_sides(name, grid):
    return ("skin", name), np.kron([[1], [-1]], np.eye(len(grid.points)))


class Readings(dict):
    """One part's ("skin", name), ("centres", name) and ("frame", datums), each taken when first asked for."""

    def __init__(self, inspector, part):
        super().__init__({("skin", name): skin for name, skin in part.items()})
        self.inspector, self["frame", ()] = inspector, np.zeros(6)

    def __missing__(self, key):
        kind, subject = key
        if kind == "centres":
            self[key] = self.inspector.grids[subject].centring @ self["skin", subject]
        elif kind == "frame":
            fit = self.inspector.datum_fit(subject)
            self[key] = self["frame", subject[:-1]] + fit.step @ fit.solve(fit.demands(self))[0]
        else:
            raise KeyError(key)
        return self[key]
