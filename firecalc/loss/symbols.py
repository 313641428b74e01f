"""The symbols in this subject's formulas, for the list in the report."""

from firecalc.core.messages import N_
from firecalc.scenario.subject import Symbol

SYMBOLS = [
    Symbol("α; β; r; T", N_("Shape and rate of the prior, own fires, and years observed"), "–"),
    Symbol("l_i; f_i", N_("Judgement factor and share of a part"), "–"),
    Symbol(
        "h_k; A_T; A_o; H_o",
        N_("Heat transfer, lining area, and area and height of the opening"),
        "kW/(m²·K); m²; m²; m",
    ),
    Symbol("K; V; σ²", N_("Constant, value at risk and residual variance of the loss model"), "–"),
]
