"""Draws times against level size as SVG, with both axes logarithmic."""

import math

WIDTH, HEIGHT = 760, 400
LEFT, RIGHT, TOP, BOTTOM = 70, 150, 20, 50
SIZES = {1e2: "100", 1e3: "1,000", 1e4: "10,000", 1e5: "100,000"}
TIMES = {0.1: "0.1 ms", 1: "1 ms", 10: "10 ms", 1e2: "0.1 s", 1e3: "1 s", 1e4: "10 s", 1e5: "100 s"}
COLOURS = ["#8a63b8", "#2f7fc1", "#d9731a", "#3d9957"]


def x_of(brushes: float) -> float:
    return LEFT + math.log(brushes / 50) / math.log(1.2e5 / 50) * (WIDTH - LEFT - RIGHT)


def y_of(milliseconds: float) -> float:
    return HEIGHT - BOTTOM - math.log(milliseconds / 0.03) / math.log(1e5 / 0.03) * (HEIGHT - TOP - BOTTOM)


def label(x: float, y: float, text: str, anchor: str, colour: str = "#444") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" fill="{colour}">{text}</text>'


def draw_chart(series: dict[str, list[tuple[int, float]]]) -> str:
    parts = [f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>']
    for size, text in SIZES.items():
        parts.append(f'<path d="M{x_of(size):.0f} {TOP}V{HEIGHT - BOTTOM}" stroke="#e4e4e4"/>')
        parts.append(label(x_of(size), HEIGHT - BOTTOM + 18, text, "middle"))
    for time, text in TIMES.items():
        parts.append(f'<path d="M{LEFT} {y_of(time):.0f}H{WIDTH - RIGHT}" stroke="#e4e4e4"/>')
        parts.append(label(LEFT - 8, y_of(time) + 4, text, "end"))
    parts.append(label((LEFT + WIDTH - RIGHT) / 2, HEIGHT - 10, "Brushes", "middle"))
    for colour, (name, figures) in zip(COLOURS, series.items()):
        points = [(x_of(brushes), y_of(time)) for brushes, time in figures]
        if not points:
            continue
        path = " ".join(f"{x:.0f},{y:.0f}" for x, y in points)
        parts.append(f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="2"/>')
        parts += [f'<circle cx="{x:.0f}" cy="{y:.0f}" r="3.5" fill="{colour}"/>' for x, y in points]
        parts.append(label(points[-1][0] + 8, points[-1][1] - 2, name, "start", colour))
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif" font-size="13">'
    return "\n".join([opening, *parts, "</svg>\n"])
