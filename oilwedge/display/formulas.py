"""A step of working as LaTeX: the formula, the same with its numbers, and the result."""

import ast
import re
from collections.abc import Callable

from calc.working import Step

_GREEK = {
    "α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "varepsilon", "ζ": "zeta", "η": "eta", "θ": "theta",
    "λ": "lambda", "μ": "mu", "ν": "nu", "ξ": "xi", "π": "pi", "ρ": "rho", "σ": "sigma", "τ": "tau", "φ": "varphi",
    "χ": "chi", "ψ": "psi", "ω": "omega", "Γ": "Gamma", "Δ": "Delta",
}  # fmt: skip
_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)
Typeset = tuple[str, int]
"""LaTeX, and how tightly it binds."""


def symbol(name: str) -> str:
    r"""Return a symbol as LaTeX.

    >>> symbol("μ_min")
    '{\\mu }_{\\mathrm{min}}'
    """
    base, _, index = ("".join(f"\\{_GREEK[c]} " if c in _GREEK else c for c in part) for part in name.partition("_"))
    base = rf"\mathrm{{{base}}}" if len(base) > 1 and "\\" not in base else f"{{{base}}}"
    return base + (rf"_{{\mathrm{{{index}}}}}" if index else "")


def _number(value: float, digits: int = 4) -> Typeset:
    mantissa, _, exponent = f"{float(f'{value:.{digits}g}'):.7g}".partition("e")
    if exponent:
        return rf"{mantissa}\times 10^{{{int(exponent)}}}", _SUM if value < 0 else _PRODUCT
    return mantissa.replace("inf", r"\infty"), _SUM if value < 0 else _ATOM


def _bracket(part: Typeset, needed: int) -> str:
    return part[0] if part[1] >= needed else rf"\left({part[0]}\right)"


def _typeset(node: ast.expr, name: Callable[[str], Typeset], times: str) -> Typeset:
    def inner(child: ast.expr) -> Typeset:
        return _typeset(child, name, times)

    match node:
        case ast.Constant(value=int() | float() as value):
            return _number(value, 7)
        case ast.Name(id=identifier):
            return (symbol("π"), _ATOM) if identifier == "π" else name(identifier)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return "-" + _bracket(inner(operand), _PRODUCT), _SUM
        case ast.Call(func=ast.Name(id="sqrt"), args=[argument]):
            return rf"\sqrt{{{inner(argument)[0]}}}", _POWER
        case ast.Call(func=ast.Name(id=function), args=[argument]):
            command = "\\" + {"asin": "arcsin", "log": "ln"}.get(function, function)
            return rf"{command}\left({inner(argument)[0]}\right)", _POWER
        case ast.BinOp(left=left, op=ast.Div(), right=right):
            return rf"\frac{{{inner(left)[0]}}}{{{inner(right)[0]}}}", _FRACTION
        case ast.BinOp(left=left, op=ast.Pow(), right=right):
            power = re.sub(r"\\frac\{([\d.]+)\}\{([\d.]+)\}", r"\1/\2", inner(right)[0])
            return f"{{{_bracket(inner(left), _ATOM)}}}^{{{power}}}", _POWER
        case ast.BinOp(left=left, op=ast.Mult(), right=right):
            second = _bracket(inner(right), _PRODUCT)
            joint = r" \cdot " if re.match(r"\{*\d|\\frac\{\d", second) else times
            return _bracket(inner(left), _PRODUCT) + joint + second, _PRODUCT
        case ast.BinOp(left=left, op=ast.Add() | ast.Sub() as sign, right=right):
            return (
                f"{inner(left)[0]} {'+' if isinstance(sign, ast.Add) else '-'} {_bracket(inner(right), _PRODUCT)}",
                _SUM,
            )
    raise ValueError(f"cannot typeset {ast.unparse(node)}")


def latex(step: Step) -> tuple[str, str]:
    """Return `symbol = formula`, and `= formula with numbers = result`."""
    tree = ast.parse(step.expression, mode="eval").body
    general = _typeset(tree, lambda name: (symbol(name), _ATOM), r"\,")[0]
    numeric = _typeset(tree, lambda name: _number(step.values[name]), r" \cdot ")[0]
    unit = step.unit.replace("degC", "°C").replace("m2", "m²").replace("%", r"\%")
    unit = re.sub("[²³]", lambda power: "}^" + {"²": "2", "³": "3"}[power[0]] + r"\text{", unit).replace(
        "·", r"}\cdot\text{"
    )
    unit = rf"\ \text{{{unit}}}".replace(r"\text{}", "") if unit else ""
    return f"{symbol(step.symbol)} = {general}", f"= {numeric} = {_number(step.result)[0]}{unit}"
