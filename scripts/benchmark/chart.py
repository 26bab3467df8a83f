"""The bar chart of the core problems, as SVG. Drawn here so that the script needs no packages."""

LEFT, TOP, BARS_WIDTH, ROW = 230, 64, 480, 30
COLOURS = ["#2a6fbb", "#e08a1e"]


def text(x: float, y: float, content: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{content}</text>'


def bar(x: float, y: float, length: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y:.0f}" width="{length:.0f}" height="11" fill="{colour}"/>'


def draw(series: list[str], speedups: dict[str, list[float]]) -> str:
    """A bar for each label in each of the two series, over a line where the baseline stands."""
    unit = BARS_WIDTH / max(1, *(max(ratios) for ratios in speedups.values()))
    bottom = TOP + ROW * len(speedups)
    title = "How many times as fast as the best C++ baseline"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{LEFT + BARS_WIDTH + 50}"'
        f' height="{bottom + 24}" font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
        text(12, 24, title, 'font-size="15" font-weight="bold"'),
        f'<path d="M{LEFT + unit:.0f} {TOP - 6}V{bottom}" stroke="#999" stroke-dasharray="3"/>',
        text(LEFT + unit, bottom + 14, "as fast as C++", 'text-anchor="middle"'),
    ]
    for index, (name, colour) in enumerate(zip(series, COLOURS, strict=True)):
        parts += [bar(LEFT + 230 * index, 38, 11, colour), text(LEFT + 230 * index + 16, 48, name)]
    for row, (label, ratios) in enumerate(speedups.items()):
        y = TOP + ROW * row
        parts.append(text(LEFT - 8, y + 16, label, 'text-anchor="end"'))
        for index, (ratio, colour) in enumerate(zip(ratios, COLOURS, strict=True)):
            parts.append(bar(LEFT, y + 12 * index, ratio * unit, colour))
            parts.append(text(LEFT + ratio * unit + 4, y + 12 * index + 10, f"{ratio:.1f}"))
    return "\n".join([*parts, "</svg>\n"])
