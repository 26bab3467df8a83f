"""The bar chart of the core problems, as SVG. Drawn here so that the script needs no packages."""

LEFT, TOP, BARS_WIDTH, ROW = 230, 64, 480, 30
SERIES = [
    ("C++ with unsynced iostream", "#2a6fbb"),
    ("C++ with fread and its own writer", "#e08a1e"),
]


def text(x: float, y: float, content: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{content}</text>'


def bar(x: float, y: float, length: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y:.0f}" width="{length:.0f}" height="11" fill="{colour}"/>'


def draw(speedups: dict[str, tuple[float, float]]) -> str:
    unit = BARS_WIDTH / max(max(pair) for pair in speedups.values())
    width, height = LEFT + BARS_WIDTH + 50, TOP + ROW * len(speedups) + 10
    title = "How many times as fast as C++, at ten times the judge's size"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
        ' font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
        text(12, 24, title, 'font-size="15" font-weight="bold"'),
    ]
    for index, (name, colour) in enumerate(SERIES):
        parts += [bar(LEFT + 230 * index, 38, 11, colour), text(LEFT + 230 * index + 16, 48, name)]
    for row, (label, pair) in enumerate(speedups.items()):
        y = TOP + ROW * row
        parts.append(text(LEFT - 8, y + 16, label.replace("`", ""), 'text-anchor="end"'))
        for index, (ratio, (_, colour)) in enumerate(zip(pair, SERIES, strict=True)):
            parts.append(bar(LEFT, y + 12 * index, ratio * unit, colour))
            parts.append(text(LEFT + ratio * unit + 4, y + 12 * index + 10, f"{ratio:.1f}"))
    return "\n".join([*parts, "</svg>\n"])
