"""The symbols in this subject's formulas, for the list in the report."""

from firecalc.core.messages import N_
from firecalc.scenario.subject import Symbol

SYMBOLS = [
    Symbol("A_f; A_t; A_v", N_("Area of floor, enclosure and wall openings"), "m²"),
    Symbol("A_m/V; A_p/V", N_("Section factor, bare and protected"), "1/m"),
    Symbol("b", N_("Thermal absorptivity"), "J/(m²·s^(½)·K)"),
    Symbol("c_a", N_("Specific heat of steel"), "J/(kg·K)"),
    Symbol(
        "D; H; L_f; L_h; r",
        N_("Fire diameter, ceiling height, flame length and spread, and distance"),
        "m",
    ),
    Symbol("E_d; E_fi; R_fi,0", N_("Load when cold and in fire, and resistance at 20 °C"), "kN; kNm"),
    Symbol("f_y; k_y", N_("Yield strength, and its reduction"), "MPa; –"),
    Symbol(
        "k_b; w_f; t_e,d",
        N_("Conversion factor, ventilation factor and equivalent time"),
        "min·m²/MJ; –; min",
    ),
    Symbol("k_sh", N_("Shadow factor"), "–"),
    Symbol(
        "m; ψ; H_u; M",
        N_("Combustion factor, protection factor, calorific value and mass"),
        "–; –; MJ/kg; kg",
    ),
    Symbol("O", N_("Opening factor"), "m^(½)"),
    Symbol(
        "p_fi; p_t; p_f",
        N_("Probability of a severe fire, and acceptable and actual failure probability"),
        "–",
    ),
    Symbol(
        "q_f,k; q_f,d; q_t,d",
        N_("Characteristic and design fire load, and that per m² of enclosure"),
        "MJ/m²",
    ),
    Symbol("Q; RHR", N_("Heat release"), "W"),
    Symbol("V", N_("Variation coefficient"), "–"),
    Symbol("β; Φ", N_("Reliability index, and the standard normal distribution"), "–"),
    Symbol("Γ; t*", N_("Time factor and scaled time of the parametric fire"), "–; h"),
    Symbol("γ_qf; γ_r; δ", N_("Risk factor, safety level factor and partial factors"), "–"),
    Symbol("η_fi; μ_0", N_("Load level and utilisation"), "–"),
    Symbol("θ_g; θ_a; θ_cr", N_("Gas, steel and critical temperature"), "°C"),
    Symbol("λ; χ_fi", N_("Slenderness and buckling factor"), "–"),
    Symbol("φ", N_("Heat stored in the protection ÷ that in the steel"), "–"),
]
