# Conjecture 11.1, and what the counts show beyond it.


rule fit_growth:
    """Fit the growth of the counts, base^(n^2/2) linear^n n^exponent, with all three unknown."""
    input:
        stamp=COMPUTING,
        dsasm="results/counts/dsasm.txt",
    output:
        update("results/asymptotics/growth.json"),
    log:
        "results/logs/fit_growth.log",
    resources:
        mem_mb=MEMORY["fit"],
        runtime=MINUTES["fit"],
    params:
        launcher=LAUNCHER,
    shell:
        "{params.launcher} {input.stamp:q} fit_growth.py"
        " --dsasm {input.dsasm:q} --output {output:q} 2> {log:q}"


rule fit_constants:
    """Fit C, a, b and the further coefficients, and keep the reliable digits of each."""
    input:
        stamp=COMPUTING,
        dsasm="results/counts/dsasm.txt",
        growth="results/asymptotics/growth.json",
    output:
        update("results/asymptotics/constants.json"),
    log:
        "results/logs/fit_constants.log",
    resources:
        mem_mb=MEMORY["fit"],
        runtime=MINUTES["fit"],
    params:
        launcher=LAUNCHER,
    shell:
        "{params.launcher} {input.stamp:q} fit_constants.py"
        " --dsasm {input.dsasm:q} --growth {input.growth:q} --output {output:q} 2> {log:q}"


rule fit_models:
    """Fit rival forms of the expansion, to see how far each converges."""
    input:
        stamp=COMPUTING,
        dsasm="results/counts/dsasm.txt",
        growth="results/asymptotics/growth.json",
        constants="results/asymptotics/constants.json",
    output:
        update("results/asymptotics/models.json"),
    log:
        "results/logs/fit_models.log",
    resources:
        mem_mb=MEMORY["fit"],
        runtime=MINUTES["fit"],
    params:
        launcher=LAUNCHER,
    shell:
        "{params.launcher} {input.stamp:q} fit_models.py"
        " --dsasm {input.dsasm:q} --growth {input.growth:q} --constants {input.constants:q}"
        " --output {output:q} 2> {log:q}"


rule calibrate_fit:
    """Test the fitting method on ASMs and OSASMs, whose constants are known."""
    input:
        stamp=COMPUTING,
        asm="results/counts/asm.txt",
        osasm="results/counts/osasm.txt",
    output:
        update("results/comparisons/calibration.json"),
    log:
        "results/logs/calibrate_fit.log",
    resources:
        mem_mb=MEMORY["fit"],
        runtime=MINUTES["fit"],
    params:
        launcher=LAUNCHER,
    shell:
        "{params.launcher} {input.stamp:q} calibrate_fit.py"
        " --asm {input.asm:q} --osasm {input.osasm:q} --output {output:q} 2> {log:q}"


rule search_closed_forms:
    """Search for closed forms of the fitted constants, by integer relations."""
    input:
        stamp=COMPUTING,
        constants="results/asymptotics/constants.json",
    output:
        update("results/asymptotics/closed_forms.json"),
    log:
        "results/logs/search_closed_forms.log",
    params:
        launcher=LAUNCHER,
        pool=config["closed_form_pool"],
    shell:
        "{params.launcher} {input.stamp:q} search_closed_forms.py"
        " --constants {input.constants:q} --pool {params.pool:q} --output {output:q} 2> {log:q}"


rule predict_count:
    """Predict the last count, from a fit to half of the orders and by the paper's formula."""
    input:
        stamp=COMPUTING,
        dsasm="results/counts/dsasm.txt",
    output:
        update("results/asymptotics/prediction.json"),
    log:
        "results/logs/predict_count.log",
    resources:
        mem_mb=MEMORY["fit"],
        runtime=MINUTES["fit"],
    params:
        launcher=LAUNCHER,
        printed=PRINTED_VALUES,
    shell:
        "{params.launcher} {input.stamp:q} predict_count.py"
        " --dsasm {input.dsasm:q} --printed {params.printed:q} --output {output:q} 2> {log:q}"


rule compare_constants:
    """Compare the fitted constants with the printed ones."""
    input:
        stamp=COMPUTING,
        constants="results/asymptotics/constants.json",
        growth="results/asymptotics/growth.json",
    output:
        update("results/comparisons/conjecture.json"),
    log:
        "results/logs/compare_constants.log",
    params:
        launcher=LAUNCHER,
        printed=PRINTED_VALUES,
    shell:
        "{params.launcher} {input.stamp:q} compare_constants.py"
        " --constants {input.constants:q} --growth {input.growth:q} --printed {params.printed:q}"
        " --output {output:q} 2> {log:q}"


rule trace_curves:
    """Compute the points that the figures on asymptotics show."""
    input:
        stamp=COMPUTING,
        asm="results/counts/asm.txt",
        dsasm="results/counts/dsasm.txt",
        osasm="results/counts/osasm.txt",
        growth="results/asymptotics/growth.json",
        constants="results/asymptotics/constants.json",
    output:
        update("results/asymptotics/curves.json"),
    log:
        "results/logs/trace_curves.log",
    resources:
        mem_mb=MEMORY["fit"],
        runtime=MINUTES["fit"],
    params:
        launcher=LAUNCHER,
    shell:
        "{params.launcher} {input.stamp:q} trace_curves.py"
        " --asm {input.asm:q} --dsasm {input.dsasm:q} --osasm {input.osasm:q}"
        " --growth {input.growth:q} --constants {input.constants:q} --output {output:q} 2> {log:q}"
