"""The worst part that meets the cards, for any callout and either datum fit.

For given forces on the requirement's gauge, and given points of contact, the worst part is one linear
programme. The search alternates between part and forces, and redraws contacts. Each part that it reports
is inspected afresh, so a figure is a real part's, and the true worst case is no smaller.

Under least squares only the toleranced surfaces have form errors, and their fitted surfaces meet the cards
too, as the method assumes of datums. Under contact every point of every datum is free.
"""

from functools import cache

import numpy as np

from .callouts import as_list
from .features import meshes_of
from .gauges import Cards, Drawing
from .geometry import fit_frame
from .inspector import DatumFit
from .programme import Programme

REACH = 20  # no point strays more than this many of the widest tolerance
PASS = 1.003  # the share of a spec's tolerance that still counts as meeting it


def spanned_by(entries):
    distances = (entry for entry in entries if entry["type"] == "distance" and not entry.get("origin"))
    return [(name, e.get("from") or as_list(e["datums"][0])[0]) for e in distances for name in as_list(e["of"])]


class Bench:
    def __init__(self, project, cards):
        self.by_contact = project.get("datum_fit", "contact") == "contact"
        entries = [*project["requirements"].values(), *(spec for card in cards for spec in card["specs"])]
        self.meshes, groups = meshes_of(project, self.by_contact, spanned_by(entries))
        self.surfaces = {name: mesh.surface for name, mesh in self.meshes.items()}
        part = (project, self.meshes, groups, cache(lambda datums: fit_frame(self.surfaces, datums)[1]))
        self.drawing, self.specs = Drawing(*part), Cards(cards, *part).all_gauges()
        self._fits = {}

    def contact_fit(self, datums):
        if datums not in self._fits:
            free = self.drawing.free(datums[:-1])
            self._fits[datums] = DatumFit(self.surfaces, self.meshes, datums, free, self.drawing.asme)
        return self._fits[datums]

    def source(self, name):
        """(surface, matrix): targets read their host's skin."""
        mesh = self.meshes[name]
        if mesh.host is None:
            return name, np.eye(len(mesh.points))
        host = self.meshes[mesh.host]
        if not self.by_contact:
            return mesh.host, mesh.loads @ host.fitted
        gaps = np.linalg.norm(mesh.points[:, None] - host.points, axis=2)
        return mesh.host, np.eye(len(host.points))[gaps.argmin(axis=1)]

    def fitted_frame(self, datums):
        shares = fit_frame(self.surfaces, datums)[0]
        return [(("skin", name), share @ self.meshes[name].fitted[:6]) for name, share in shares.items()]

    def worst(self, key, seed=0, trials=12, form=True, slides=0):
        """The largest share of a requirement's tolerance that a conforming part was found to use."""
        rng = np.random.default_rng(seed)
        return max(Search(self, goal, rng, form).run(trials, slides) for goal in self.drawing.requirement(key))


class Readings(dict):
    """One part's ("skin", name) and ("frame", datums), each taken when first asked for."""

    def __init__(self, bench, skins):
        super().__init__({("frame", ()): np.zeros(6)})
        self.bench, self.skins = bench, skins

    def __missing__(self, key):
        kind, subject = key
        if kind == "skin":
            host, matrix = self.bench.source(subject)
            self[key] = matrix @ self.skins[host]
        elif self.bench.by_contact:
            fit = self.bench.contact_fit(subject)
            self[key] = self["frame", subject[:-1]] + fit.step @ fit.solve(fit.demands(self))[0]
        else:
            self[key] = sum(matrix @ self[skin] for skin, matrix in self.bench.fitted_frame(subject))
        return self[key]


def subjects(gauges, kind):
    return {subject for gauge in gauges for (read, subject), _ in gauge.reads if read == kind}


class Search:
    def __init__(self, bench, goal, rng, form):
        self.bench, self.goal, self.rng, self.programme = bench, goal, rng, Programme()
        gauges, meshes = [goal, *bench.specs], bench.meshes
        systems = sorted({d[:count] for d in subjects(gauges, "frame") for count in range(1, len(d) + 1)})
        rough = subjects([goal], "skin") if form else set()
        if bench.by_contact and form:
            rough |= {meshes[name].host or name for datums in systems for name in datums[-1]}
        self.bases = {
            name: np.eye(len(mesh.points)) if name in rough else mesh.perfect
            for name, mesh in meshes.items()
            if not mesh.host
        }
        for name, basis in self.bases.items():
            self.programme.declare(name, basis.shape[1], REACH * 2 * max(gauge.half_width for gauge in gauges))
        self.programme.declare(("frame", ()), 6, 0)
        self.gaps = {}
        for datums in systems:
            self._add_frame(datums)
        for index, gauge in enumerate(bench.specs):
            self.programme.constrain([*self._terms(gauge.reads), (index, -gauge.slack)], high=gauge.limits)
            if not bench.by_contact and rough & subjects([gauge], "skin"):
                terms = [*self._terms(gauge.reads, smooth=True), ((index, "smooth"), -gauge.slack)]
                self.programme.constrain(terms, high=gauge.limits)
        self.aim = self._terms(goal.reads)

    def _terms(self, reads, smooth=False):
        terms = []
        for key, matrix in reads:
            if key[0] == "skin":
                key, selection = self.bench.source(key[1])
                mesh = self.bench.meshes[key]
                matrix = (
                    matrix @ selection @ (mesh.perfect @ mesh.fitted @ self.bases[key] if smooth else self.bases[key])
                )
            terms.append((key, matrix))
        return terms

    def _add_frame(self, datums):
        own = (("frame", datums), -np.eye(6))
        if not self.bench.by_contact:
            self.programme.constrain([own, *self._terms(self.bench.fitted_frame(datums))], 0, 0)
            return
        fit = self.bench.contact_fit(datums)
        self.programme.constrain([own, (("frame", datums[:-1]), np.eye(6)), (("fit", datums), fit.step)], 0, 0)
        self.gaps[datums] = self.programme.constrain([*self._terms(fit.reads), (("fit", datums), -fit.matrix)], high=0)

    def _random_skin(self, name):
        """A step or a roll-off across a tilted surface: these throw a datum furthest."""
        mesh, rng = self.bench.meshes[name], self.rng
        along = (mesh.points - mesh.points.mean(axis=0)) @ (rng.normal(size=3) ** 3)
        step = np.sign(along - rng.choice([0, 0, 0.97]) * along.max())
        sideways = mesh.normals @ rng.normal(size=3)
        tilt = mesh.loads @ rng.normal(size=6) * rng.choice([0, 1, 10])
        return step * sideways + tilt + 0.02 * rng.normal(size=len(step))

    def _random_contacts(self, datums):
        fit = self.bench.contact_fit(datums)
        demands = sum(matrix @ self._random_skin(name) for (kind, name), matrix in fit.reads if kind == "skin")
        return fit.solve(demands)[1] > 1e-9

    def _random_forces(self):
        skins = {name: self._random_skin(name) for name in self.bases}
        return self.goal.measure(Readings(self.bench, skins))[1]

    def _trial(self, contacts, forces):
        """(share used, contacts, forces, readings), the forces being those on the part that was found."""
        for datums, touching in contacts.items():
            self.programme.bound_rows(self.gaps[datums], np.where(touching, 0, -np.inf), 0)
        try:
            self.programme.maximise([(key, forces @ matrix) for key, matrix in self.aim])
        except ArithmeticError:  # contacts that nearly line up; others will do
            return -np.inf, contacts, forces, None
        values = self.programme.values()
        readings = Readings(self.bench, {name: basis @ values[name] for name, basis in self.bases.items()})
        used, forces = self.goal.measure(readings)
        return used, contacts, forces, readings

    def _slide(self, trial):
        """From the same part, nudged the way that the prices point, so that its contacts move to where they harm."""
        _, contacts, forces, readings = self._trial(*trial[1:3])
        if readings is None:
            return trial
        prices, contacts = self.programme.prices(), dict(contacts)
        for datums, rows in self.gaps.items():
            fit, push = self.bench.contact_fit(datums), np.sign(prices[rows].round(7))
            push = push * self.rng.uniform(0.2, 1, len(rows)) + self.rng.normal(size=len(rows)) * 0.05
            contacts[datums] = fit.solve(fit.demands(readings) + push * self.goal.half_width * 1e-4)[1] > 1e-9
        return self._trial(contacts, forces)

    def run(self, trials, slides=0):
        systems = list(self.gaps)
        found = [self._trial({datums: self._random_contacts(datums) for datums in systems}, self._random_forces())]
        for _ in range(trials):
            _, contacts, forces, _ = max(found, key=lambda trial: trial[0])
            if systems and self.rng.random() < 0.7:
                redrawn = (datums for datums in systems if self.rng.random() < 1.5 / len(systems))
                contacts = contacts | {datums: self._random_contacts(datums) for datums in redrawn}
            else:
                forces = self._trial(contacts, self._random_forces())[2]
            found.append(self._trial(contacts, forces))
            for _ in range(slides):
                found.append(self._slide(found[-1]))
        for used, _, _, readings in sorted(found, key=lambda trial: -trial[0]):
            if readings and all(gauge.measure(readings)[0] <= PASS for gauge in self.bench.specs):
                return used
        return -np.inf
