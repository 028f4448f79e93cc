# What the workflow publishes, and the results that each rendered file is made from.

COUNTS = expand("results/counts/{kind}.txt", kind=["asm", "dsasm", "osasm"])

DATA = {
    "table1": "results/tables/table1.json",
    "table3": "results/tables/table3.json",
    "weights": "results/tables/weights.json",
    "classes": "results/tables/classes.json",
    "refined": "results/tables/refined.json",
    "factorisations": "results/tables/factorisations.json",
    "growth": "results/asymptotics/growth.json",
    "constants": "results/asymptotics/constants.json",
    "models": "results/asymptotics/models.json",
    "closed_forms": "results/asymptotics/closed_forms.json",
    "prediction": "results/asymptotics/prediction.json",
    "curves": "results/asymptotics/curves.json",
    "verification": "results/comparisons/verification.json",
    "published": "results/comparisons/published.json",
    "tables": "results/comparisons/tables.json",
    "osasm": "results/comparisons/osasm.json",
    "conjecture": "results/comparisons/conjecture.json",
    "calibration": "results/comparisons/calibration.json",
    "claims": "results/claims.json",
}
COMPARISONS = ["verification", "published", "tables", "osasm", "conjecture", "calibration"]

# Rule: (output, the target that it belongs to, its data). The template is the output's name + .j2
RENDERED = {
    "table1_counts": ("paper_tables/table1_counts.tex", "tables", ["table1"]),
    "table2_weights": ("paper_tables/table2_weights.tex", "tables", ["weights"]),
    "table3_osasm": ("paper_tables/table3_osasm.tex", "tables", ["table3"]),
    "table4_symmetry": ("paper_tables/table4_symmetry.tex", "tables", ["classes"]),
    "constant_macros": ("paper_tables/constants.tex", "constants", ["constants"]),
    "constants_table": ("paper_tables/constants_comparison.tex", "constants", ["conjecture"]),
    "coefficients_table": ("paper_tables/coefficients.tex", "constants", ["constants"]),
    "models_table": ("paper_tables/models.tex", "constants", ["models"]),
    "calibration_table": ("paper_tables/calibration.tex", "constants", ["calibration"]),
    "closed_forms_table": ("paper_tables/closed_forms.tex", "constants", ["closed_forms"]),
    "sharpened_conjecture": (
        "paper_tables/sharpened_conjecture.tex",
        "constants",
        ["closed_forms", "growth"],
    ),
    "osasm_table": ("paper_tables/osasm_checks.tex", "claims", ["osasm"]),
    "class_counts_table": ("paper_tables/class_counts.tex", "claims", ["classes"]),
    "refined_counts_table": ("paper_tables/refined_counts.tex", "claims", ["refined"]),
    "factorisations_table": ("paper_tables/factorisations.tex", "claims", ["factorisations"]),
    "verdicts_table": ("paper_tables/verdicts.tex", "claims", ["claims"]),
    "errata_table": ("paper_tables/errata.tex", "claims", ["claims"]),
    "claims_page": ("results/claims.md", "claims", ["claims"]),
    "errata_page": ("results/errata.md", "claims", ["claims"]),
    "preview": ("paper_tables/preview.tex", "all", []),
    "summary": (
        "results/summary.md",
        "all",
        [*COMPARISONS, "claims", "closed_forms", "constants", "growth", "models", "prediction"],
    ),
}

# Figure: its data. It is drawn by the module of the same name in dsasm.render.figures.
FIGURES = {
    "convergence": ["curves", "models"],
    "oscillation": ["curves"],
    "residuals": ["curves"],
    "growth": ["curves"],
    "symmetry_classes": ["classes"],
}
FIGURE_FILES = expand("results/figures/{name}.{kind}", name=FIGURES, kind=["pdf", "png"])

# Family: the setting that gives its largest order.
FAMILIES = {
    "X": "polynomial_order",
    "XO": "polynomial_order",
    "XPM": "polynomial_order",
    "Xbar": "transfer_order",
}
POLYNOMIALS = {
    family: [f"results/polynomials/{family}_{n}.txt" for n in range(1, SETTINGS[key] + 1)]
    for family, key in FAMILIES.items()
}

PUBLISHED = [
    *COUNTS,
    *DATA.values(),
    *(path for path, _, _ in RENDERED.values()),
    *FIGURE_FILES,
    *(path for paths in POLYNOMIALS.values() for path in paths),
]
