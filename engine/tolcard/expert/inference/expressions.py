"""A rule's tests and arithmetic, interpreted and never evaluated by Python."""

import ast
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from tolcard.expert.inference.facts import Value
from tolcard.files.schema import Faulty

MAX_LENGTH = 200
VARIABLE = re.compile(r"\$([A-Za-z]\w*)")

Bindings = Mapping[str, Value]
_Term = Callable[[Bindings], Any]

_ARITHMETIC: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: lambda a, b: a / b if b else float("inf"),
}
_ORDERINGS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
_FUNCTIONS: dict[str, Callable[[list[float]], float]] = {"min": min, "max": max}
_HOW = "write a comparison, such as $length < 0.5 * $diameter, $name != 'bar' or $surface in $datums"
_HOW_TO_COUNT = "write a number, or arithmetic such as 0.3 * $width or max($width / 4, 0.005)"


@dataclass(frozen=True)
class Expression:
    text: str
    variables: frozenset[str]
    holds: Callable[[Bindings], bool]


def parse_expression(text: str, types: Mapping[str, str]) -> Expression:
    """`types` gives each bound variable's type: text, number or list."""
    tree = _tree(text, "test", _HOW)
    if not isinstance(tree, ast.Compare) or len(tree.ops) != 1:
        raise Faulty(f"the test '{text}' is not one comparison", _HOW)
    return Expression(text, frozenset(VARIABLE.findall(text)), _comparison(tree, types))


def parse_formula(text: str, types: Mapping[str, str]) -> Callable[[Bindings], float]:
    """The arithmetic in a conclusion. Its result is tidied, so that 0.3 * 0.01 equals 0.003."""
    tree = _tree(text, "formula", _HOW_TO_COUNT)
    try:
        term, kind = _term(tree, types)
    except Faulty as fault:
        raise Faulty(str(fault).replace("in a test", "in a formula"), _HOW_TO_COUNT) from None
    if kind != "number":
        raise Faulty(f"'{text}' is {kind}, and not a number", _HOW_TO_COUNT)
    return lambda bound: float(f"{term(bound):.12g}") + 0.0


def _tree(text: str, what: str, how: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise Faulty(f"a {what} is limited to {MAX_LENGTH} characters", "split it into several")
    try:
        return ast.parse(VARIABLE.sub(r"v_\1", text.replace("×", "*")), mode="eval").body
    except (SyntaxError, ValueError):
        quote = "; inside braces, put it in quotes if it has a comma" if text.count("(") > text.count(")") else ""
        raise Faulty(f"cannot read the {what} '{text}'", how + quote) from None


def _comparison(tree: ast.Compare, types: Mapping[str, str]) -> Callable[[Bindings], bool]:
    (left, left_type), (right, right_type) = _term(tree.left, types), _term(tree.comparators[0], types)
    sign = type(tree.ops[0])
    if sign in _ORDERINGS and left_type == right_type == "number":
        return lambda bound: bool(_ORDERINGS[sign](left(bound), right(bound)))
    if sign in (ast.Eq, ast.NotEq) and left_type == right_type:
        return lambda bound: bool(left(bound) == right(bound)) == (sign is ast.Eq)
    if sign in (ast.In, ast.NotIn) and (left_type, right_type) == ("text", "list"):
        return lambda bound: (left(bound) in right(bound)) == (sign is ast.In)
    raise Faulty(f"the test cannot compare {left_type} with {right_type} in this way", _HOW)


def _term(node: ast.expr, types: Mapping[str, str]) -> tuple[_Term, str]:
    match node:
        case ast.Constant(value=str() as text):
            return (lambda _: text), "text"
        case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
            return (lambda _: float(number)), "number"
        case ast.Name(id=name) if name.startswith("v_"):
            variable = name[2:]
            if variable not in types:
                raise Faulty(f"${variable} is not bound", "bind it in a condition above the test")
            return (lambda bound: bound[variable]), types[variable]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return _term(ast.BinOp(ast.Constant(0), ast.Sub(), operand), types)
        case ast.BinOp(left=first, op=sign, right=second) if type(sign) in _ARITHMETIC:
            (left, left_type), (right, right_type) = _term(first, types), _term(second, types)
            if left_type == right_type == "number":
                return (lambda bound: _ARITHMETIC[type(sign)](left(bound), right(bound))), "number"
        case ast.Call(func=ast.Name(id=name), args=[_, _, *_] as arguments, keywords=[]) if name in _FUNCTIONS:
            terms = [_term(argument, types) for argument in arguments]
            if all(kind == "number" for _, kind in terms):
                return (lambda bound: _FUNCTIONS[name]([term(bound) for term, _ in terms])), "number"
    shown = ast.unparse(node).replace("v_", "$")
    raise Faulty(f"'{shown}' is not allowed in a test", _HOW)
