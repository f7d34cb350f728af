"""The wrong changes that `benchmarks.mutation` tries: cosmic-ray's operators, one change at each place.

cosmic-ray would also turn every `*` into `<<`, `&` and eight more. Those only crash, and would flatter the score.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

_ARITHMETIC = ("Add_Sub", "Sub_Add", "Mul_Div", "Div_Mul", "Pow_Mul", "FloorDiv_Mul", "Mod_Mul")
_LOGIC = ("BitAnd_BitOr", "BitOr_BitAnd", "BitXor_BitAnd")
_COMPARISONS = ("Lt_GtE", "LtE_Gt", "Gt_LtE", "GtE_Lt", "Eq_NotEq", "NotEq_Eq", "Is_IsNot", "IsNot_Is")
OPERATORS = (
    *(f"ReplaceBinaryOperator_{swap}" for swap in _ARITHMETIC + _LOGIC),
    *(f"ReplaceComparisonOperator_{swap}" for swap in _COMPARISONS),
    *(f"ReplaceUnaryOperator_Delete_{sign}" for sign in ("USub", "Not", "Invert")),
    "NumberReplacer",
    "AddNot",
    "ReplaceTrueWithFalse",
    "ReplaceFalseWithTrue",
    "ReplaceAndWithOr",
    "ReplaceOrWithAnd",
    "ReplaceBreakWithContinue",
    "ExceptionReplacer",
    "ZeroIterationForLoop",
)


def _operator(name: str) -> Any:
    return import_module("cosmic_ray.operators.provider").OperatorProvider()[name]()


@dataclass(frozen=True)
class Mutant:
    """One change to one file."""

    path: str
    line: int
    operator: str
    occurrence: int
    statement: range
    """The lines of the statement that holds it."""

    def applied_to(self, source: str) -> str:
        """Return the changed source."""
        return import_module("cosmic_ray.mutating").mutate_code(source, _operator(self.operator), self.occurrence)


def _lineage(node: Any) -> Iterator[Any]:
    while node.parent is not None:
        yield node
        node = node.parent


def _is_inert(node: Any) -> bool:
    """Whether a node lies in an annotation, a message, or a decorator's options such as a cache's size."""
    for each in _lineage(node):
        parent = each.parent
        if each.type in ("decorator", "fstring", "raise_stmt", "tfpdef"):
            return True
        if parent.type == "funcdef" and each is parent.annotation:
            return True
        if parent.type == "annassign" and each is parent.children[1]:
            return True
    return False


def _statement(node: Any) -> range:
    """Return the lines of the simple statement, or of the head of the compound one, that holds a node."""
    whole = next(each for each in _lineage(node) if each.parent.type in ("suite", "file_input"))
    bodies = [part for part in getattr(whole, "children", ()) if part.type == "suite"]
    last = next((body.start_pos[0] for body in bodies if body.start_pos >= node.start_pos), whole.end_pos[0] - 1)
    return range(whole.start_pos[0], max(last, node.start_pos[0]) + 1)


def mutants(root: Path, path: str) -> Iterator[Mutant]:
    """Yield the mutants of one file."""
    trees = import_module("cosmic_ray.ast")
    nodes = list(trees.ast_nodes(trees.get_ast_from_path(root / path)))
    for name in OPERATORS:
        operator = _operator(name)
        places = [(node, start) for node in nodes for start, _ in operator.mutation_positions(node)]
        for occurrence, (node, (line, _)) in enumerate(places):
            subtracts_one = name == "NumberReplacer" and occurrence % 2
            if not subtracts_one and not _is_inert(node):
                yield Mutant(path, line, name, occurrence, _statement(node))
