"""What each characteristic asks of a surface, and what it may be taken to hold.

The two differ. A run-out asks for a coaxiality and a form together; a spec with a bonus holds nothing
but itself, since the bonus is not known.
"""

from functools import lru_cache

from tolcard.model.controls import FORMS, PROFILES, RUNOUTS, Control
from tolcard.model.surfaces import Surface
from tolcard.proof.coefficients import ASME_ENVELOPE, MEDIAN_LINE, PRIMARY_CYLINDER, RADIAL_FORM, SPHERE_CENTRE


def form_control(surface: Surface) -> Control:
    """The form spec that bounds a surface as a whole."""
    kind = "flatness" if surface.is_flat else "cylindricity" if surface.has_axis else "circularity"
    return _intrinsic("profile" if surface.is_shaped else kind, surface.name)


def size_control(surface: Surface) -> Control:
    return _intrinsic("size", surface.name)


@lru_cache(maxsize=4096)
def _intrinsic(kind: str, name: str) -> Control:
    """The same object each time, since tables find that far sooner than an equal one."""
    return Control(kind, (name,))


def size_lever(surface: Surface) -> float:
    """In a zone on the surface itself. One wall of a slot can take the whole size tolerance, and leave its envelope."""
    return 1.5 if surface.by_envelope and surface.is_flat else 0.5


def extras(control: Control, surface: Surface) -> list[tuple[Control, float]]:
    """The sizes and forms that add to a control's zone on one of its surfaces, each with its lever.

    A form counts more than once, since it also moves the axis or centre that it is measured from.
    """
    if not surface.has_size:
        return []
    form, size = form_control(surface), size_control(surface)
    if control.type in RUNOUTS and not surface.is_flat:
        by_sections = control.type == "runout" and not surface.by_envelope  # An envelope does not show a bow.
        roundness = Control("circularity", (surface.name,)) if by_sections else form
        return [(roundness, PRIMARY_CYLINDER if surface.has_axis else RADIAL_FORM)]
    if control.type in PROFILES:
        return [(size, size_lever(surface)), *([] if surface.is_flat else [(form, RADIAL_FORM)])]
    lobes = control.has_frame and control.modifier in ("M", "L") and not surface.is_flat
    off_centre = surface.by_envelope and control.has_frame and (control.type in FORMS or control.modifier == "L")
    # A material boundary is broken by lobes that neither the axis nor a two-point size shows.
    return [
        *([(size, 0.5)] if control.borrows else []),
        *([(size, 1.0)] if off_centre and surface.is_flat else []),
        *([(form, RADIAL_FORM)] if lobes or (off_centre and not surface.is_flat) else []),
    ]


def holding_factor(held: Control, surface: Surface) -> float:
    """The zone that a spec of 1 keeps its surface's plane, axis or centre in; 0 if it keeps it in none."""
    by_lines = held.type == "straightness" and (surface.is_flat or held.zone is None)
    by_sections = by_lines or held.type == "line-profile" or (held.type == "runout" and not surface.has_axis)
    if (
        not held.has_frame
        or held.is_modified
        or by_sections
        or (held.type in RUNOUTS and not (surface.has_axis or surface.is_flat))
    ):
        return 0.0
    if surface.by_envelope and held.type in (*PROFILES, *RUNOUTS, *FORMS):
        return ASME_ENVELOPE if held.type in ("profile", "total-runout") else 0.0
    if held.type in (*PROFILES, *RUNOUTS) and surface.has_size and not surface.is_flat:
        return MEDIAN_LINE if surface.has_axis else SPHERE_CENTRE
    return 1.0


def implying_factor(held: Control, wanted: Control, surface: Surface) -> float:
    """The factor by which one spec's tolerance bounds a form or size on the same surface; 0 if it does not."""
    if held == wanted:
        return 1.0
    if held.is_modified:
        return 0.0
    if wanted.type == "size":
        return float(held.type == "size" and wanted.modifier is None)
    whole_surface = held.type in ("profile", "total-runout") or held == form_control(surface)
    if wanted.type in PROFILES and surface.has_size:
        return float(held.type == "profile")
    if surface.is_flat:
        placed = held.type == "flatness" if surface.by_envelope else holding_factor(held, surface) > 0
        return float(wanted.type not in ("circularity", "cylindricity") and (whole_surface or placed))
    if wanted.type == "straightness" and wanted.zone is not None:
        if wanted.modifier and not whole_surface:
            return 0.0  # Lobes break a material boundary, however straight the axis.
        if held.zone is not None and ((held.has_frame and not surface.by_envelope) or held.type == "straightness"):
            return float(held.zone in ("diameter", wanted.zone))
        return MEDIAN_LINE if surface.has_axis and (whole_surface or held.type == "straightness") else 0.0
    if surface.is_shaped:
        follows_it = held.zone is None and (held == form_control(surface) or holding_factor(held, surface) > 0)
        # A section of a cone is cut aslant, so its radius varies by more than the normal deviation.
        steepest = float(abs(surface.contour[:, 3]).min()) if surface.is_revolved and surface.contour is not None else 0
        return follows_it * (1.0 if wanted.type != "circularity" else 1 / steepest if steepest > 0.2 else 0.0)
    # A sphere can run true and be an egg.
    return float(whole_surface or (held.type == "runout" and wanted.type == "circularity" and surface.has_axis))
