"""Draw a figure once, and repeat its strokes for each format.

Most of matplotlib's time goes into finding out what to draw: the layout, the ticks and the
mathematics. `savefig` would do all that again for every file.
"""

from collections.abc import Callable
from typing import Any, cast

from matplotlib.artist import Artist
from matplotlib.backend_bases import FigureCanvasBase, GraphicsContextBase, RendererBase
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, Transform

# It draws on a renderer, with a pen, under the map from points to the renderer's units.
Stroke = Callable[[RendererBase, GraphicsContextBase, Transform], None]


class Recording(RendererBase):
    """A renderer, in points, that remembers a figure's lines, markers and letters' outlines."""

    def __init__(self, figure: Figure) -> None:
        super().__init__()
        self.inches = figure.get_figwidth(), figure.get_figheight()
        self.strokes: list[tuple[GraphicsContextBase, Stroke]] = []
        figure.set_dpi(72)
        canvas: Any = FigureCanvasBase(figure)
        canvas.get_renderer = lambda: self  # the layout measures with it too
        figure.draw(self)

    def figure(self) -> Figure:
        """One that looks the same, and is quick to save."""
        figure = Figure(figsize=self.inches)
        figure.add_artist(_Replay(self.strokes))
        return figure

    def get_canvas_width_height(self) -> tuple[float, float]:
        return 72 * self.inches[0], 72 * self.inches[1]

    def flipy(self) -> bool:
        return False

    def get_text_width_height_descent(
        self, s: str, prop: FontProperties, ismath: Any
    ) -> tuple[float, float, float]:
        return text_to_path.get_text_width_height_descent(s, prop, ismath)

    def draw_path(self, gc: Any, path: Path, transform: Transform, rgbFace: Any = None) -> None:
        self._keep(gc, lambda on, pen, units: on.draw_path(pen, path, transform + units, rgbFace))

    def draw_markers(
        self,
        gc: Any,
        marker_path: Path,
        marker_trans: Transform,
        path: Path,
        trans: Transform,
        rgbFace: Any = None,
    ) -> None:
        def stroke(on: RendererBase, pen: GraphicsContextBase, units: Transform) -> None:
            on.draw_markers(pen, marker_path, marker_trans + units, path, trans + units, rgbFace)

        self._keep(gc, stroke)

    def draw_text(
        self,
        gc: Any,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        vertices, codes = text_to_path.get_text_path(prop, s, ismath)
        outline = Path(vertices, codes)
        size = prop.get_size_in_points() / text_to_path.FONT_SCALE
        place = Affine2D().scale(size).rotate_deg(angle).translate(x, y)

        def stroke(on: RendererBase, pen: GraphicsContextBase, units: Transform) -> None:
            pen.set_linewidth(0)
            pen.set_snap(False)
            on.draw_path(pen, outline, place + units, pen.get_rgb())

        self._keep(gc, stroke)

    def _keep(self, gc: GraphicsContextBase, stroke: Stroke) -> None:
        pen = self.new_gc()
        pen.copy_properties(gc)
        self.strokes.append((pen, stroke))


class _Replay(Artist):
    def __init__(self, strokes: list[tuple[GraphicsContextBase, Stroke]]) -> None:
        super().__init__()
        self.strokes = strokes

    def draw(self, renderer: RendererBase) -> None:
        units = Affine2D().scale(cast(float, renderer.points_to_pixels(1)))
        for recorded, stroke in self.strokes:
            pen = renderer.new_gc()
            pen.copy_properties(recorded)
            if clip := recorded.get_clip_rectangle():
                pen.set_clip_rectangle(clip.transformed(units))
            stroke(renderer, pen, units)
            pen.restore()
