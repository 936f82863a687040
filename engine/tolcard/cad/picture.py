"""The labelled picture: an SVG of shaded views, in which each surface is named once, where it is seen best."""

import base64
import struct
import zlib
from collections.abc import Collection, Iterator, Mapping, Sequence
from html import escape

import numpy as np

from tolcard.cad.faces import Face
from tolcard.cad.raster import View
from tolcard.model.vectors import Array

EYES = {
    "+x −y +z": (1, -1.3, 1.1),
    "−x +y +z": (-1, 1.3, 1.1),
    "+x +y −z": (1.3, 1, -1.1),
    "−x −y −z": (-1.3, -1, -1.1),
}
PIXELS, SIDE, COLUMN, HEADING, LABELS_IN_A_PANEL = 900, 640, 150, 36, 48
_GREY, _BLUE, _ORANGE = (214, 217, 222), (130, 180, 240), (250, 180, 90)
_NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
_STYLE = "text{font:13px sans-serif;fill:#111}.title{font-weight:bold}path{stroke:#222;stroke-width:.6;fill:none}"

Label = tuple[str, Array, bool]


def picture(
    part: str, faces: Sequence[Face], named: Mapping[str, Face], datums: Collection[str], toleranced: Collection[str]
) -> str:
    """`faces` make up the solid. `named` may also have slots and target areas, which lie on them."""
    views = [View(faces, np.array(eye), PIXELS) for eye in EYES.values()]
    index_of = {entity: index for index, face in enumerate(faces) for entity in face.entities}
    own = {face: index for index, face in enumerate(faces)}
    colours = np.array([_GREY] * len(faces) + [(255, 255, 255)], dtype=np.float32)
    sizes = np.array([np.bincount(view.seen[view.seen >= 0], minlength=len(faces)) for view in views])
    labels: dict[tuple[bool, int], list[Label]] = {}
    for name, face in named.items():
        indices = [own[face]] if face in own else sorted({index_of[entity] for entity in face.entities})
        if name in datums or name in toleranced:
            colours[indices] = _ORANGE if name in datums else _BLUE
        facing = [float(view.eye @ face.normals.mean(axis=0)) for view in views]
        best = int(np.argmax(sizes[:, indices].sum(axis=1) + np.array(facing)))
        is_minor = name not in datums and name not in toleranced
        labels.setdefault((is_minor, best), []).append((name, *_anchor(views[best], indices, face)))
    panels = []
    for (is_minor, index), listed in sorted(labels.items()):
        title = f"{part}, from {list(EYES)[index]}: " + (
            "other surfaces" if is_minor else "datums (orange) and toleranced surfaces (blue)"
        )
        count = -(-len(listed) // LABELS_IN_A_PANEL)
        panels += [(title, index, listed[start::count]) for start in range(count)]
    images = {index: _png(_shaded(views[index], colours)) for index in sorted({index for _, index in labels})}
    width, height = SIDE + 2 * COLUMN, SIDE + HEADING
    lines = [
        f'<svg {_NAMESPACES} width="{width}" height="{height * len(panels)}">',
        f'<style>{_STYLE}</style><rect width="100%" height="100%" fill="#fff"/><defs>',
        *(
            f'<image id="view{index}" width="{SIDE}" height="{SIDE}" xlink:href="{image}"/>'
            for index, image in images.items()
        ),
        "</defs>",
    ]
    for row, (title, index, listed) in enumerate(panels):
        lines.append(f'<g transform="translate({COLUMN} {row * height + HEADING})"><use xlink:href="#view{index}"/>')
        lines.append(f'<text class="title" x="{10 - COLUMN}" y="-12">{escape(title)}</text>')
        lines += [*_leaders(listed), "</g>"]
    return "\n".join([*lines, "</svg>", ""])


def _anchor(view: View, indices: list[int], face: Face) -> tuple[Array, bool]:
    """A pixel well inside what is seen of the face, and whether the face is seen at all."""
    middle = view.project(face.points.mean(axis=0))[:2]
    box = view.project(face.points)[:, :2]
    (left, top), (right, bottom) = np.maximum(box.min(axis=0), 0).astype(int), box.max(axis=0).astype(int) + 2
    inside = np.pad(np.isin(view.seen[top:bottom, left:right], indices), 1)
    if not inside.any():
        return middle * SIDE / PIXELS, not indices and view.clear_share(face) > 0.5
    for _ in range(8):
        core = inside & np.roll(inside, 1, 0) & np.roll(inside, -1, 0) & np.roll(inside, 1, 1) & np.roll(inside, -1, 1)
        inside = core if core.any() else inside
    pixels = np.argwhere(inside)[:, ::-1] + (left - 0.5, top - 0.5)
    return pixels[np.argmin(((pixels - middle) ** 2).sum(axis=1))] * SIDE / PIXELS, True


def _leaders(labels: list[Label]) -> Iterator[str]:
    """Two columns. Each label takes the anchor that lies highest as seen from it, so that no leaders cross."""
    by_x = sorted(labels, key=lambda label: label[1][0])
    half = (len(by_x) + 1) // 2
    for column, x, align in ((by_x[:half], 0, "end"), (by_x[half:], SIDE, "start")):
        for y in np.linspace(0, SIDE, len(column) + 2)[1:-1].tolist():
            slopes = [(at[1] - y) / (abs(at[0] - x) + 1) for _, at, _ in column]
            name, (to_x, to_y), is_seen = column.pop(int(np.argmin(slopes)))
            dashes = "" if is_seen else ' stroke-dasharray="4 3"'
            yield f'<path d="M{x} {y:.0f}L{to_x:.1f} {to_y:.1f}"{dashes}/>'
            yield f'<circle cx="{to_x:.1f}" cy="{to_y:.1f}" r="1.8"/>'
            yield f'<text x="{x + (4 if x else -4)}" y="{y + 4:.0f}" text-anchor="{align}">{escape(name)}</text>'


def _shaded(view: View, colours: Array) -> Array:
    light = 0.62 + 0.38 * view.brightness(np.array([-0.35, -0.55, 0.76]))
    border = (view.seen != np.roll(view.seen, 1, axis=0)) | (view.seen != np.roll(view.seen, 1, axis=1))
    shade = np.where(border, 0.35, light)
    return np.array(colours[view.seen] * shade[..., None], dtype=np.uint8)


def _png(image: Array) -> str:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    height, width, _ = image.shape
    rows = np.pad(image.reshape(height, -1), ((0, 0), (1, 0))).tobytes()
    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0))
    data = b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b"")
    return "data:image/png;base64," + base64.b64encode(data).decode()
