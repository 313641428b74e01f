"""The symbols in each subject's formulas. FRAME's are explained in its own tables."""

from firecalc.core.messages import N_
from firecalc.scenario.subject_name import Subject

_SYMBOLS = {
    Subject.ESCAPE: [
        ("ASET", N_("Available time (ASET)"), "min"),
        ("RSET", N_("Required time (RSET)"), "min"),
        ("RTI", N_("Response time index"), "√(m·s)"),
    ],
    Subject.STRUCTURE: [
        ("A_f; A_t; A_v", N_("Area of floor, enclosure and wall openings"), "m²"),
        ("A_m/V; A_p/V", N_("Section factor, bare and protected"), "1/m"),
        ("b", N_("Thermal absorptivity"), "J/(m²·s^(½)·K)"),
        ("c_a", N_("Specific heat of steel"), "J/(kg·K)"),
        (
            "D; H; L_f; L_h; r",
            N_("Fire diameter, ceiling height, flame length and spread, and distance"),
            "m",
        ),
        ("E_d; E_fi; R_fi,0", N_("Load when cold and in fire, and resistance at 20 °C"), "kN; kNm"),
        ("f_y; k_y", N_("Yield strength, and its reduction"), "MPa; –"),
        (
            "k_b; w_f; t_e,d",
            N_("Conversion factor, ventilation factor and equivalent time"),
            "min·m²/MJ; –; min",
        ),
        ("k_sh", N_("Shadow factor"), "–"),
        (
            "m; ψ; H_u; M",
            N_("Combustion factor, protection factor, calorific value and mass"),
            "–; –; MJ/kg; kg",
        ),
        ("O", N_("Opening factor"), "m^(½)"),
        (
            "p_fi; p_t; p_f",
            N_("Probability of a severe fire, and acceptable and actual failure probability"),
            "–",
        ),
        (
            "q_f,k; q_f,d; q_t,d",
            N_("Characteristic and design fire load, and that per m² of enclosure"),
            "MJ/m²",
        ),
        ("Q; RHR", N_("Heat release"), "W"),
        ("V", N_("Variation coefficient"), "–"),
        ("β; Φ", N_("Reliability index, and the standard normal distribution"), "–"),
        ("Γ; t*", N_("Time factor and scaled time of the parametric fire"), "–; h"),
        ("γ_qf; γ_r; δ", N_("Risk factor, safety level factor and partial factors"), "–"),
        ("η_fi; μ_0", N_("Load level and utilisation"), "–"),
        ("θ_g; θ_a; θ_cr", N_("Gas, steel and critical temperature"), "°C"),
        ("λ; χ_fi", N_("Slenderness and buckling factor"), "–"),
        ("φ", N_("Heat stored in the protection ÷ that in the steel"), "–"),
    ],
    Subject.LOSS: [
        ("α; β; r; T", N_("Shape and rate of the prior, own fires, and years observed"), "–"),
        ("l_i; f_i", N_("Judgement factor and share of a part"), "–"),
        (
            "h_k; A_T; A_o; H_o",
            N_("Heat transfer, lining area, and area and height of the opening"),
            "kW/(m²·K); m²; m²; m",
        ),
        ("K; V; σ²", N_("Constant, value at risk and residual variance of the loss model"), "–"),
    ],
}


def symbols_of(subjects: list[Subject]) -> list[tuple[Subject, list[tuple[str, str, str]]]]:
    return [(subject, _SYMBOLS[subject]) for subject in subjects if subject in _SYMBOLS]
