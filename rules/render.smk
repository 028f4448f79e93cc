# LaTeX, Markdown and figures. These rules read results and compute nothing. There is one for each
# table, document and figure of config/outputs.yaml, which names what it reads and writes.


include: "render_helpers.smk"


FIGURES = outputs("figures")
FIGURE_FORMATS = ["pdf", "png", "eps"]
FIGURE_FILES = [
    f"results/figures/{each.name}.{kind}" for each in FIGURES for kind in FIGURE_FORMATS
]
DRAWN_FIGURE = "results/work/figures/{name}.{kind}"


for document in outputs("tables", "documents"):
    templates = list(import_closure(TEMPLATES / f"{Path(document.path).name}.j2"))
    if document.rule == "preview":  # it prints every caption
        templates.append(OUTPUTS_FILE)

    rule:
        """Fill in one template with its data."""
        name:
            document.rule
        input:
            rebuild_trigger(document.rule),
            data=document.reads,
        output:
            in_report(document),
        log:
            f"results/logs/{document.rule}.log",
        params:
            **python_script("render_template.py", also_reads=templates),
            rule=document.rule,
            width=setting_as_option("table_width") if document.path.endswith(".tex") else [],
            scaling=setting_as_option("table_scaling") if document.path.endswith(".tex") else [],
            caption=as_plain_text(document.caption),
        shell:
            "{params.command} --rule {params.rule} {params.width:q} {params.scaling:q}"
            " --data {input.data:q} --output {output:q} 2> {log:q}"


# Starting matplotlib costs more than drawing a figure, so the figures are drawn in two batches.
CURVES = "results/asymptotics/curves.json"
for rule_name, batch in {
    "draw_count_figures": [figure for figure in FIGURES if CURVES in figure.reads],
    "draw_other_figures": [figure for figure in FIGURES if CURVES not in figure.reads],
}.items():
    names = [figure.name for figure in batch]
    modules = import_closure(*(PACKAGE / f"render/figures/{name}.py" for name in names))

    rule:
        """Draw the figures that need the counts, or those that do not."""
        name:
            rule_name
        input:
            rebuild_trigger(rule_name),
            data=sorted({path for figure in batch for path in figure.reads}),
        output:
            [update(path) for path in expand(DRAWN_FIGURE, name=names, kind=FIGURE_FORMATS)],
        log:
            f"results/logs/{rule_name}.log",
        params:
            **python_script("plot_figure.py", also_reads=modules),
        shell:
            "{params.command} --data {input.data:q} --output {output:q} 2> {log:q}"


for figure in FIGURES:

    rule:
        """Publish one figure, by copying it from its batch."""
        name:
            f"plot_{figure.name}"
        input:
            rebuild_trigger(f"plot_{figure.name}"),
            drawn=expand(DRAWN_FIGURE, name=figure.name, kind=FIGURE_FORMATS),
        output:
            update(f"results/figures/{figure.name}.pdf"),
            in_report(figure),
            update(f"results/figures/{figure.name}.eps"),
        log:
            f"results/logs/plot_{figure.name}.log",
        params:
            **python_script("copy_files.py"),
            caption=as_plain_text(figure.caption),
        shell:
            "{params.command} --files {input.drawn:q} --output {output:q} 2> {log:q}"
