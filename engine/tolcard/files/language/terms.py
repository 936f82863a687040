"""The words that stand for a result's keywords. Files and JSON keep the keywords themselves."""

from tolcard.files.language.catalogue import marked, tr

_VERDICTS = (
    marked("guaranteed"), marked("too tight"), marked("not guaranteed"), marked("not transferable"),
    marked("not analysed"), marked("stock removal"),
)  # fmt: skip
_CLASSES = (
    marked("planar"), marked("cylindrical"), marked("spherical"), marked("helical"), marked("revolution"),
    marked("prismatic"), marked("complex"),
)  # fmt: skip
_RELATIONS = (
    marked("parallel"), marked("perpendicular"), marked("oblique"), marked("coaxial"), marked("concentric"),
    marked("apart"), marked("on axis"), marked("off axis"),
)  # fmt: skip
# As locators, a plane, a line and a point have names of their own in French.
_ROLES = {
    "plane": marked("plane support"),
    "line": marked("line support"),
    "point": marked("point stop"),
    "long-centring": marked("long centring"),
    "short-centring": marked("short centring"),
}


def term(keyword: str) -> str:
    """A characteristic, a verdict, an invariance class or a relation, in words."""
    return tr(keyword.replace("-", " "))


def role_term(role: str) -> str:
    return tr(_ROLES[role]) if role in _ROLES else term(role)
