# Conjecture 11.1, and what the counts show beyond it.


rule fit_growth:
    """Fit the growth of the counts, base^(n^2/2) linear^n n^exponent, with all three unknown."""
    input:
        rebuild_trigger("fit_growth"),
        dsasm="results/counts/dsasm.txt",
    output:
        update("results/asymptotics/growth.json"),
    log:
        "results/logs/fit_growth.log",
    resources:
        **cluster_resources("fit"),
    params:
        **python_script("fit_growth.py"),
    shell:
        "{params.command} --dsasm {input.dsasm:q} --output {output:q} 2> {log:q}"


rule fit_constants:
    """Fit C, a, b and the further coefficients, and keep the reliable digits of each."""
    input:
        rebuild_trigger("fit_constants"),
        dsasm="results/counts/dsasm.txt",
        growth="results/asymptotics/growth.json",
    output:
        update("results/asymptotics/constants.json"),
    log:
        "results/logs/fit_constants.log",
    resources:
        **cluster_resources("fit"),
    params:
        **python_script("fit_constants.py"),
    shell:
        "{params.command} --dsasm {input.dsasm:q} --growth {input.growth:q}"
        " --output {output:q} 2> {log:q}"


rule fit_models:
    """Fit rival forms of the expansion, to see how far each converges."""
    input:
        rebuild_trigger("fit_models"),
        dsasm="results/counts/dsasm.txt",
        growth="results/asymptotics/growth.json",
        constants="results/asymptotics/constants.json",
    output:
        update("results/asymptotics/models.json"),
    log:
        "results/logs/fit_models.log",
    resources:
        **cluster_resources("fit"),
    params:
        **python_script("fit_models.py"),
    shell:
        "{params.command} --dsasm {input.dsasm:q} --growth {input.growth:q}"
        " --constants {input.constants:q} --output {output:q} 2> {log:q}"


rule calibrate_fit:
    """Test the fitting method on ASMs and OSASMs, whose constants are known."""
    input:
        rebuild_trigger("calibrate_fit"),
        asm="results/counts/asm.txt",
        osasm="results/counts/osasm.txt",
    output:
        update("results/comparisons/calibration.json"),
    log:
        "results/logs/calibrate_fit.log",
    resources:
        **cluster_resources("fit"),
    params:
        **python_script("calibrate_fit.py"),
    shell:
        "{params.command} --asm {input.asm:q} --osasm {input.osasm:q}"
        " --output {output:q} 2> {log:q}"


rule search_closed_forms:
    """Search for closed forms of the fitted constants, by integer relations."""
    input:
        rebuild_trigger("search_closed_forms"),
        constants="results/asymptotics/constants.json",
    output:
        update("results/asymptotics/closed_forms.json"),
    log:
        "results/logs/search_closed_forms.log",
    params:
        **python_script("search_closed_forms.py"),
        pool=setting_as_option("closed_form_pool", "--pool"),
    shell:
        "{params.command} --constants {input.constants:q} {params.pool:q}"
        " --output {output:q} 2> {log:q}"


rule predict_count:
    """Predict the last count, from a fit to half of the orders and by the paper's formula."""
    input:
        rebuild_trigger("predict_count"),
        dsasm="results/counts/dsasm.txt",
    output:
        update("results/asymptotics/prediction.json"),
    log:
        "results/logs/predict_count.log",
    resources:
        **cluster_resources("fit"),
    params:
        **python_script("predict_count.py", printed=PRINTED_VALUES),
    shell:
        "{params.command} --dsasm {input.dsasm:q} --printed {params.printed:q}"
        " --output {output:q} 2> {log:q}"


rule compare_constants:
    """Compare the fitted constants with the printed ones."""
    input:
        rebuild_trigger("compare_constants"),
        constants="results/asymptotics/constants.json",
        growth="results/asymptotics/growth.json",
    output:
        update("results/comparisons/conjecture.json"),
    log:
        "results/logs/compare_constants.log",
    params:
        **python_script("compare_constants.py", printed=PRINTED_VALUES),
    shell:
        "{params.command} --constants {input.constants:q} --growth {input.growth:q}"
        " --printed {params.printed:q} --output {output:q} 2> {log:q}"


rule trace_curves:
    """Compute the points that the figures on asymptotics show."""
    input:
        rebuild_trigger("trace_curves"),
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
        **cluster_resources("fit"),
    params:
        **python_script("trace_curves.py"),
    shell:
        "{params.command} --asm {input.asm:q} --dsasm {input.dsasm:q}"
        " --osasm {input.osasm:q} --growth {input.growth:q} --constants {input.constants:q}"
        " --output {output:q} 2> {log:q}"
