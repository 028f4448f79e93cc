"""Turning computed results into LaTeX, Markdown, HTML and figures. Nothing here computes a result.

`templating` fills a Jinja template from templates/ with the content of JSON files. Each template is
named after the file that it makes, and starts with a comment on the data that it sees. The
templates use the functions of these modules as filters:

- `text` escapes text for LaTeX and Markdown, and formats numbers and closed forms.
- `markup` writes prose and plain-text values as HTML, with formulae as in print.
- `table_layout` arranges a LaTeX table for a given line width.
- `breaking` breaks a table's cell or a displayed formula into lines.

The last two rely on `widths`, which estimates how wide TeX will set a piece of LaTeX.
`tabular_syntax` checks a table before it is arranged.

Two parts use no template:

- `polynomials` writes the generating functions as text and as LaTeX.
- `figures` draws the figures with matplotlib.
"""
