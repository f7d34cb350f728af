"""Where our copies of the sources mislead. They come from OCR, so a fault may be the copy's alone."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Erratum:
    """What our copy reads, what is used instead, the evidence, and the page that it matters on."""

    place: str
    reads: str
    used: str
    evidence: str
    page: str


ERRATA = {
    "pressure-law": Erratum("Pressure law", "η = aᵖ", "η = η₀·aᵖ, with p in at", "η must be η₀ at no pressure", "viscosity"),
    "kiesskalt": Erratum("Kiesskalt's table", "a = 1.000239 at 20 °C; last column 200 °C", "1.00239; 100 °C", "a falls with temperature; the other viscosities extrapolate to 100.6 °C, and the tests ended at 100 °C", "viscosity"),
    "12": Erratum("(12)", "p =", "P, the load", "the appendix, and the dimensions", "film"),
    "13": Erratum("(13)", "√(c″…)", "√(1.8 c″…)", "the appendix; 1.8 × 4.4 is the 7.92 of (15)", "friction"),
    "problem-1-units": Erratum("Problem 1", "p in kg/m²; √E of runs III and IV × 10⁻²; 1 + 0.3045", "kgf/cm²; × 10⁻³; 1 + 2·0.3045²", "only these give the printed μ", "friction"),
    "problem-1-law": Erratum("Problem 1, the oil", "1/η = 0.26 (t − 26)², and η = 0.0135 at 30 °C", "the law, from 47 to 71 °C only", "it gives 0.24 at 30 °C", "friction"),
    "23": Erratum("(23)", "0.5", "0.5 by default, and λπ/2 when λ is given", "the book rounds 0.3π to 1", "friction"),
    "29": Erratum("(29)", "valid up to 1 − χ = 0.6", "only for φ ≥ 3.47", "below φ = 2.08 it gives a negative χ", "film"),
    "31a": Erratum("(31a), (36a)", "0.22 and 0.2", "0.52 and 0.301", "(31) and (36)", "film"),
    "problem-3": Erratum("Problem 3", "ω = 345; h₀ of the first two tables; 1 − χ = 0.18 at n = 30", "314.2; twice as large; 0.12", "those tables take h = 0.05 mm for 0.1", "film"),
    "problem-4": Erratum("Problem 4", "l = 140, where Problem 3 has 410", "140", "its arithmetic uses 140, though it rounds 0.75 to 0.8", "film"),
    "bbc": Erratum("BBC's clearance", "p_min = 0.0025", "μ_min = 0.0025", "it is a friction coefficient", "film"),
    "41": Erratum("(41), the ISA unit", "0.45 √d", "as printed for Problem 7, with ISO 286 fits beside it", "the ISO tolerances grow as 0.45 ∛d", "fits"),
    "43": Erratum("σ and τ before (43)", "P", "p", "the dimensions", "strength"),
    "45": Erratum("(45), (46)", "1/5", "1/5, as printed", "it is the book's rounding of π/16", "strength"),
    "50": Erratum("(50)", "p·pu", "μ·p·u", "(48)", "heat"),
    "xi": Erratum("ξ", "ξ₁ + ξ₂", "ξ₁·ξ₂", "Problem 8 multiplies them", "heat"),
    "57": Erratum("(57), (58)", "metres, in Problem 8", "d and l in cm, u in m/s", "the text after (56)", "heat"),
    "63": Erratum("(63)", "n², a square root, (1.0 t)^2.6", "n³, a 2.6th root, i = η (0.1 t)^2.6", "this gives 187 °C for Problem 8's printed 185; the reading gives 123", "heat"),
    "kammerer": Erratum("Kammerer's table", "pu = 345", "340", "125 × 2.72", "heat"),
    "curve-3": Erratum("Curve III", "√h₀ (D − d), and no ξ", "√(h₀ (D − d)), and the heat shed is ξζΔt", "the derivation above (65)", "limits"),
    "problem-9-t2": Erratum("Problem 9, t₂", "rows that stop before t₂ and ζ agree; ζ read at t₂", "(62) and ζ(Δt), solved together", "112.6 °C does not satisfy (62) with its own ζ", "limits"),
    "problem-9-iv": Erratum("Problem 9, curve IV", "p² = 5.9 n", "p² = 0.0589 n", "a slip of 100 in the units makes the printed p ten times too high", "limits"),
    "problem-10": Erratum("Problem 10", "0.373 and 20 000", "3.73 and 200 000", "the printed result", "mixed_friction"),
    "karlsruhe": Erratum("The Karlsruhe table", "ηn/p ≈ 0.85 with no units, rising by 7.65 %", "shown as doubtful, and in no verdict", "it is 57 times Problem 10's value, and rises by 16 %", "mixed_friction"),
    "nida": Erratum("Nida bronze; Stieber", "d = 0.5 l; pu = 250. 5,5 and 75.23", "l = 0.5 d; 250 × 5.5 and 75 × 23", "d is 40 and l is 20; the printed products", "materials"),
    "din-1703": Erratum("Lead-free metal, DIN 1703", "86.5 + 10 + 10 %", "shown as doubtful", "the sum is 106.5 %", "materials"),
    "michell-power": Erratum("Michell pressure", "d^(1/2), and d^(2/3) in Problem 12", "d^(4/3), with d in m", "only so does 877 follow from the load formula, and 0.246^(4/3) is the printed 0.154", "michell"),
    "michell-ring": Erratum("Michell pressure in Problem 12", "compared with the pressure on the pads", "load over the whole ring, πdb; the verdict uses the load formula", "per pad area it has φ, not φ²: 6502 kgf holds the 6000, though 9.5 < 10.27", "michell"),
    "ball-pi": Erratum("Ball pivot, after (17)", "8/3 at 90°", "8/(3π)", "the printed 0.85", "ball_pivot"),
    "ball-arm": Erratum("Ball pivot, (11)", "a moment arm of r sin ψ", "the paper's result, with the exact integrals beside it", "it gives 0.637 μ for a ball on one point, which must give μ", "ball_pivot"),
    "hemp": Erratum("Hemp rope", "k = 0.08 to 0.09", "k from 0.03 to 0.09", "our copy often reads 3 as 8", "ropes"),
    "tackle": Erratum("Tackle of three pulleys", "0.1677 and 0.1676", "0.1577 and 0.1576", "the formula itself, at x = 1.06", "ropes"),
    "exercises": Erratum("Exercises 4 and 5", "no friction coefficient; the load in 4 is hardly legible", "inputs, with assumed values to start from", "neither can be solved without them", "machines"),
}  # fmt: skip

LOST_FIGURES = {
    "friction": "Fig. 14 (the Karlsruhe tests) held data that the text does not quote. Only its mean k survives.",
    "film": "Figs 19, 20 and 23 (peak pressure; measured films) and AEG's points in fig. 24 are lost. Reynolds gives the film and the peak pressure instead.",
    "construction": "Fig. 42a is lost, so the meaning of s₂, a and r in AEG's table is not known. They are listed, and not used.",
    "mixed_friction": "Stribeck's own curve in fig. 44 and Büche's figs 47–49 are lost. Every curve here is computed.",
    "materials": "Figs 53 and 54 (friction in water and in synthetic lubricants) are lost, and nothing stands in for them.",
    "collar": "Figs 56 and 57 (friction, and pressure against load) are lost, so the friction coefficient is yours to give.",
    "michell": "Figs 56 and 69 (friction and oil flow) are lost. The oil flow here comes from the Reynolds friction instead.",
}  # fmt: skip
"""By page: the figures whose data cannot be recovered."""
