"""The nodes of a formula. None is ever changed, but a frozen one is slow to make."""

from collections.abc import Callable
from dataclasses import dataclass

from ..quantities.notations import Notation
from ..quantities.units import NONE, Unit


@dataclass(slots=True, unsafe_hash=True)
class Number:
    text: str

    @property
    def value(self) -> float:
        return float(self.text)


@dataclass(slots=True, unsafe_hash=True)
class Quantity:
    number: Number
    unit: Unit


@dataclass(slots=True, unsafe_hash=True)
class Name:
    name: str


@dataclass(slots=True, unsafe_hash=True)
class Pi:
    pass


@dataclass(slots=True, unsafe_hash=True)
class Operand:
    """A name or a quantity, once its meaning is known.

    Its number in `unit` is `ratio` times its stored value, or times `constant` if it has one.
    """

    name: str
    tex: str
    unit: Unit
    ratio: float = 1.0
    constant: float | None = None
    given: bool = False
    # The unit of the stored value, and its notation if that is not the plain one.
    own_unit: Unit = NONE
    notation: Notation | None = None


@dataclass(slots=True, unsafe_hash=True)
class Negation:
    inner: "Node"


@dataclass(slots=True, unsafe_hash=True)
class Binary:
    operator: str
    left: "Node"
    right: "Node"


@dataclass(slots=True, unsafe_hash=True)
class Call:
    function: str
    arguments: tuple["Node", ...]


Node = Number | Quantity | Name | Pi | Operand | Negation | Binary | Call
BRANCHES = (Binary, Call, Negation)


def children(node: Node) -> tuple[Node, ...]:
    """Compiling calls this often, and `match` would take three times as long."""
    if isinstance(node, Binary):
        return node.left, node.right
    if isinstance(node, Call):
        return node.arguments
    return (node.inner,) if isinstance(node, Negation) else ()


def walk(node: Node) -> list[Node]:
    """Every node, in the order written."""
    if isinstance(node, Binary):
        return [node, *walk(node.left), *walk(node.right)]
    if not isinstance(node, BRANCHES):
        return [node]
    return [node, *(each for child in children(node) for each in walk(child))]


def map_leaves(node: Node, change: Callable[[Node], Node]) -> Node:
    if isinstance(node, Binary):
        return Binary(node.operator, map_leaves(node.left, change), map_leaves(node.right, change))
    if not isinstance(node, BRANCHES):
        return change(node)
    if isinstance(node, Call):
        return Call(node.function, tuple(map_leaves(each, change) for each in node.arguments))
    return Negation(map_leaves(node.inner, change))


def split_factors(node: Node, power: int = 1) -> list[tuple[Node, int]]:
    """A product's factors, each with 1 if it is above the line and -1 if below."""
    if isinstance(node, Binary) and node.operator in "*/":
        below = -power if node.operator == "/" else power
        return split_factors(node.left, power) + split_factors(node.right, below)
    return [(node, power)]


def split_terms(node: Node, sign: int = 1) -> list[tuple[Node, int]]:
    """A sum's terms, each with its sign."""
    if isinstance(node, Binary) and node.operator in "+-":
        second = -sign if node.operator == "-" else sign
        return split_terms(node.left, sign) + split_terms(node.right, second)
    return [(node, sign)]


def operands(node: Node) -> list[Operand]:
    if isinstance(node, Operand):
        return [node]
    if isinstance(node, Binary):
        return operands(node.left) + operands(node.right)
    return [each for child in children(node) for each in operands(child)]


def names(node: Node) -> list[str]:
    return [each.name for each in walk(node) if isinstance(each, Name)]
