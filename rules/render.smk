# LaTeX, Markdown and figures. These rules read results and compute nothing. There is one for each
# table, document and figure of config/outputs.yaml, which names what it reads and writes.

FIGURES = outputs("figures")
FIGURE_FORMATS = ["pdf", "png", "eps"]
FIGURE_FILES = [
    f"results/figures/{each.name}.{kind}" for each in FIGURES for kind in FIGURE_FORMATS
]
DRAWN_FIGURE = "results/work/figures/{name}.{kind}"


for document in outputs("tables", "documents"):

    rule:
        """Fill in one template with its data."""
        name:
            document.rule
        input:
            stamp=RENDERING,
            data=document.reads,
        output:
            report(
                update(document.path),
                "captions/output.rst",
                category=document.category,
                labels={"output": document.title, "file": Path(document.path).name},
            ),
        log:
            f"results/logs/{document.rule}.log",
        params:
            launcher=LAUNCHER,
            rule=document.rule,
            width=config["table_width"] or "",
            scaling=config["table_scaling"],
            caption=literal(document.caption.replace("$", "")),
        shell:
            "{params.launcher} {input.stamp:q} render_template.py"
            " --rule {params.rule} --table-width={params.width:q} --table-scaling={params.scaling}"
            " --data {input.data:q} --output {output:q} 2> {log:q}"


# Starting matplotlib costs more than drawing a figure, so the figures are drawn in two batches.
CURVES = "results/asymptotics/curves.json"
for rule_name, batch in {
    "draw_count_figures": [figure for figure in FIGURES if CURVES in figure.reads],
    "draw_other_figures": [figure for figure in FIGURES if CURVES not in figure.reads],
}.items():
    drawn = expand(DRAWN_FIGURE, name=[figure.name for figure in batch], kind=FIGURE_FORMATS)

    rule:
        """Draw the figures that need the counts, or those that do not."""
        name:
            rule_name
        input:
            stamp=RENDERING,
            data=sorted({path for figure in batch for path in figure.reads}),
        output:
            [update(path) for path in drawn],
        log:
            f"results/logs/{rule_name}.log",
        params:
            launcher=LAUNCHER,
        shell:
            "{params.launcher} {input.stamp:q} plot_figure.py"
            " --data {input.data:q} --output {output:q} 2> {log:q}"


for figure in FIGURES:

    rule:
        """Publish one figure, by copying it from its batch."""
        name:
            f"plot_{figure.name}"
        input:
            stamp=RENDERING,
            drawn=expand(DRAWN_FIGURE, name=figure.name, kind=FIGURE_FORMATS),
        output:
            update(f"results/figures/{figure.name}.pdf"),
            report(
                update(f"results/figures/{figure.name}.png"),
                "captions/output.rst",
                category=figure.category,
                labels={"output": figure.title, "file": f"{figure.name}.png"},
            ),
            update(f"results/figures/{figure.name}.eps"),
        log:
            f"results/logs/plot_{figure.name}.log",
        params:
            launcher=LAUNCHER,
            caption=literal(figure.caption.replace("$", "")),
        shell:
            "{params.launcher} {input.stamp:q} copy_files.py"
            " --files {input.drawn:q} --output {output:q} 2> {log:q}"
