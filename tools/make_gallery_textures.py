#!/usr/bin/env python3
"""Paints the PNG and KTX files of the lessons in projects/textures.

Run it with no arguments to write them all, or name the lessons to write; the skies take a few minutes. Every
picture comes from formulas and an integer hash, so each run gives the same texels. Colours are sRGB values from 0
to 1 unless a comment says otherwise.
"""

from __future__ import annotations

import argparse
import math
import struct
import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path

Vector = Sequence[float]
Painter = Callable[[float, float], Vector]  # u to the right and v upwards, both from 0 to 1
Sky = Callable[[float, float, float], Vector]  # a unit direction
Rows = list[list[Vector]]  # bottom row first
Files = Iterator[tuple[str, bytes]]

# ---- Arithmetic


def clamp(value: float) -> float:
    return min(max(value, 0.0), 1.0)


def smoothstep(low: float, high: float, value: float) -> float:
    t = clamp((value - low) / (high - low))
    return t * t * (3 - 2 * t)


def mix(a: Vector, b: Vector, t: float) -> Vector:
    return [x + (y - x) * t for x, y in zip(a, b)]


def scaled(a: Vector, factor: float) -> Vector:
    return [x * factor for x in a]


def dot(a: Vector, b: Vector) -> float:
    return sum(x * y for x, y in zip(a, b))


def normalised(a: Vector) -> Vector:
    return scaled(a, 1 / math.sqrt(dot(a, a)))


def hsv(hue: float, saturation: float, value: float) -> Vector:
    primaries = [clamp(2 - 6 * abs((hue - k / 3 + 0.5) % 1 - 0.5)) for k in range(3)]
    return scaled(mix((1, 1, 1), primaries, saturation), value)


@lru_cache(maxsize=None)
def random(*seeds: int) -> float:
    """A number in [0, 1) for each list of seeds."""
    bits = 0x2545F491
    for seed in seeds:
        bits = (bits ^ seed) * 0x9E3779B1 & 0xFFFFFFFF
        bits = (bits ^ bits >> 15) * 0xB5297A4D & 0xFFFFFFFF
        bits ^= bits >> 13
    return bits / 2**32


def noise(u: float, v: float, cells: int, seed: int) -> float:
    """Value noise from 0 to 1 that repeats at each unit of u and v."""
    x, y = math.floor(u * cells), math.floor(v * cells)
    s, t = smoothstep(0, 1, u * cells - x), smoothstep(0, 1, v * cells - y)
    a, b, c, d = (random(seed, (x + i) % cells, (y + j) % cells) for j in (0, 1) for i in (0, 1))
    return (a + (b - a) * s) * (1 - t) + (c + (d - c) * s) * t


def fractal(u: float, v: float, cells: int, seed: int, octaves: int = 4) -> float:
    return sum(noise(u, v, cells << k, seed + k) / (1 << k) for k in range(octaves)) / (2 - 2 / (1 << octaves))


def paint(painter: Painter, width: int, height: int | None = None, samples: int = 1) -> Rows:
    """Each texel is the mean of samples x samples points."""
    rows = height or width
    offsets = [((i + 0.5) / samples, (j + 0.5) / samples) for i in range(samples) for j in range(samples)]

    def texel(x: int, y: int) -> Vector:
        colours = [painter((x + dx) / width, (y + dy) / rows) for dx, dy in offsets]
        return [sum(channel) / len(colours) for channel in zip(*colours)]

    return [[texel(x, y) for x in range(width)] for y in range(rows)]


def to_bytes(row: Sequence[Vector]) -> bytes:
    return bytes(round(255 * clamp(channel)) for texel in row for channel in texel)


# ---- File formats


def png(rows: Rows) -> bytes:
    """Grey, RGB or RGBA. Each row is stored as its difference from the row above."""

    def chunk(kind: bytes, body: bytes) -> bytes:
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))

    lines = [to_bytes(row) for row in reversed(rows)]
    above = [bytes(len(lines[0])), *lines]
    filtered = b"".join(b"\2" + bytes((a - b) % 256 for a, b in zip(*pair)) for pair in zip(lines, above))
    header = struct.pack(">2I5B", len(rows[0]), len(rows), 8, {1: 0, 3: 2, 4: 6}[len(rows[0][0])], 0, 0, 0)
    chunks = chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(filtered, 9)) + chunk(b"IEND", b"")
    return b"\x89PNG\r\n\x1a\n" + chunks


def key_value(key: str, value: str) -> bytes:
    entry = f"{key}\0{value}\0".encode()
    return struct.pack("<I", len(entry)) + entry + bytes(-len(entry) % 4)


# glType, glTypeSize, glFormat, glInternalFormat and glBaseInternalFormat
GL_RGBA8 = (0x1401, 1, 0x1908, 0x8058, 0x1908)
GL_RED_RGTC1 = (0, 1, 0, 0x8DBB, 0x1903)


def ktx1(gl_format: Sequence[int], size: int, levels: Sequence[bytes]) -> bytes:
    """A square 2D texture, bottom row first. Rows must be multiples of four bytes."""
    keys = key_value("KTXorientation", "S=r,T=u")
    header = struct.pack("<13I", 0x04030201, *gl_format, size, size, 0, 0, 1, len(levels), len(keys))
    return b"\xabKTX 11\xbb\r\n\x1a\n" + header + keys + b"".join(struct.pack("<I", len(x)) + x for x in levels)


@dataclass(frozen=True)
class VulkanFormat:
    number: int
    type_size: int
    colour_model: int
    block_side: int
    block_bytes: int
    samples: Sequence[tuple[int, int, int, int]]  # bits, channel with its flags, lower and upper value

    def descriptor(self) -> bytes:
        """The data format descriptor that KTX 2 requires, with BT.709 primaries and no transfer function."""
        side = self.block_side - 1
        block = struct.pack("<I2H", 0, 2, 24 + 16 * len(self.samples))
        block += struct.pack("<9B7x", self.colour_model, 1, 1, 0, side, side, 0, 0, self.block_bytes)
        for index, (bits, channel, lower, upper) in enumerate(self.samples):
            block += struct.pack("<H2B4x2I", index * bits, bits - 1, channel, lower, upper)
        return struct.pack("<I", 4 + len(block)) + block


VK_RGBA8 = VulkanFormat(37, 1, 1, 1, 4, [(8, c, 0, 255) for c in (0, 1, 2, 15)])
VK_RGBA16F = VulkanFormat(97, 2, 1, 1, 8, [(16, 0xC0 | c, 0xBF800000, 0x3F800000) for c in (0, 1, 2, 15)])
VK_BC7 = VulkanFormat(145, 1, 134, 4, 16, [(128, 0, 0, 0xFFFFFFFF)])


def ktx2(vulkan: VulkanFormat, size: int, levels: Sequence[bytes], layers: int = 0, faces: int = 1) -> bytes:
    """A square 2D texture or array, bottom row first, or a cube map. The file holds its smallest level first."""
    descriptor = vulkan.descriptor()
    keys = key_value("KTXorientation", "rd" if faces == 6 else "ru") + key_value("KTXwriter", Path(__file__).name)
    start = 80 + 24 * len(levels)
    body, index = descriptor + keys, b""
    for level in reversed(levels):
        body += bytes(-(start + len(body)) % vulkan.block_bytes)
        index = struct.pack("<3Q", start + len(body), len(level), len(level)) + index
        body += level
    header = struct.pack("<9I", vulkan.number, vulkan.type_size, size, size, 0, layers, faces, len(levels), 0)
    header += struct.pack("<4I2Q", start, len(descriptor), start + len(descriptor), len(keys), 0, 0)
    return b"\xabKTX 20\xbb\r\n\x1a\n" + header + index + body


# ---- Block compression


def blocks(rows: Rows) -> Iterator[list[Vector]]:
    """The 4 x 4 blocks of a picture, with channels from 0 to 255."""
    for y in range(0, len(rows), 4):
        for x in range(0, len(rows[0]), 4):
            yield [list(to_bytes([texel])) for row in rows[y : y + 4] for texel in row[x : x + 4]]


def pack_bits(fields: Sequence[tuple[int, int]]) -> bytes:
    """Joins (value, bits) pairs, lowest bits first."""
    number, used = 0, 0
    for value, bits in fields:
        number |= value << used
        used += bits
    return number.to_bytes(used // 8, "little")


def nearest(texel: Vector, palette: Sequence[Vector]) -> int:
    return min(range(len(palette)), key=lambda k: math.dist(texel, palette[k]))


def rgtc1_block(texels: Sequence[Vector]) -> bytes:
    """Two end points, and for each texel a 3-bit choice of them or of six steps between them."""
    high, low = int(max(t[0] for t in texels)), int(min(t[0] for t in texels))
    palette = [mix([high], [low], step / 7) for step in (0, 7, 1, 2, 3, 4, 5, 6)]
    return pack_bits([(high, 8), (low, 8), *((nearest(t, palette), 3) for t in texels)])


def bptc_block(texels: Sequence[Vector]) -> bytes:
    """Mode 6 of BPTC: two opaque colours with odd channels, and a 4-bit choice along the line between them."""
    pair = max(((a, b) for a in texels for b in texels), key=lambda two: math.dist(*two))
    first, second = ([int(channel) | 1 for channel in end] for end in pair)
    palette = [mix(first, second, round(64 * step / 15) / 64) for step in range(16)]
    choices = [nearest(texel, palette) for texel in texels]
    if choices[0] > 7:  # The first choice has no top bit.
        first, second, choices = second, first, [15 - choice for choice in choices]
    ends = [(channel >> 1, 7) for both in zip([*first, 255], [*second, 255]) for channel in both]
    return pack_bits([(1 << 6, 7), *ends, (3, 2), (choices[0], 3), *((choice, 4) for choice in choices[1:])])


# ---- Surfaces


def bricks(dark: Vector, light: Vector, mortar: Vector, u: float, v: float) -> Vector:
    row = math.floor(v * 8)
    along = u * 4 + row / 2
    up = v * 8 - row
    grain = fractal(u, v, 16, 3, 3)
    from_joint = min(1 - abs(2 * (along % 1) - 1), 0.5 - abs(up - 0.5)) + 0.08 * (grain - 0.5)
    clay = mix(dark, light, random(row, math.floor(along) % 4))
    bevel = 1 + (0.25 if up > 0.5 else -0.35) * smoothstep(0.2, 0.08, from_joint)
    colour = mix(mortar, scaled(clay, bevel), smoothstep(0.04, 0.08, from_joint))
    return scaled(colour, 0.8 + 0.4 * round(grain * 12) / 12)


def moss(u: float, v: float) -> Vector:
    """The green goes on under the transparent parts, so that filtering brings in no dark fringe."""
    tufts = round(noise(u, v, 96, 5) * 6) / 6
    cover = fractal(u, v, 4, 21) + 0.1 * (tufts - 0.5)
    return [*mix((0.16, 0.3, 0.07), (0.5, 0.66, 0.18), tufts), smoothstep(0.48, 0.55, cover)]


def porcelain(u: float, v: float) -> Vector:
    radius, angle = math.hypot(u - 0.5, v - 0.5), math.atan2(v - 0.5, u - 0.5)
    petals = 0.07 < radius < 0.16 + 0.17 * abs(math.cos(3 * angle))
    lattice = abs(abs(u - 0.5) + abs(v - 0.5) - 0.75) < 0.035
    return (0.13, 0.25, 0.62) if petals or lattice else (0.93, 0.93, 0.9)


def scale_at(u: float, v: float) -> tuple[float, float]:
    """Overlapping round scales: the height in units of u, and a random number for the scale on top."""
    for row in range(math.floor(v * 8) - 1, math.floor(v * 8) + 3):
        column = round(u * 4 - row / 2)
        x, y = u * 4 - row / 2 - column, v * 4 - row / 2
        radius = math.hypot(x, y) / 0.56
        if radius < 1:
            return 0.04 * (1 - radius**4) * (0.7 + y), random(row % 8, (column + row // 2) % 4)
    return 0, 0


def scale_colour(u: float, v: float) -> Vector:
    return mix((0.1, 0.5, 0.46), (0.25, 0.62, 0.4), scale_at(u, v)[1])


def scale_normal(u: float, v: float) -> Vector:
    step = 1 / 256
    slope_u = (scale_at(u + step, v)[0] - scale_at(u - step, v)[0]) / (2 * step)
    slope_v = (scale_at(u, v + step)[0] - scale_at(u, v - step)[0]) / (2 * step)
    return [0.5 + 0.5 * x for x in normalised((-slope_u, -slope_v, 1))]


# ---- Pictures


def boat(u: float, v: float) -> Vector:
    colour = mix((0.99, 0.85, 0.66), (0.35, 0.66, 0.9), smoothstep(0.25, 1, v))
    if math.hypot(u - 0.8, v - 0.8) < 0.11:
        colour = (1, 0.85, 0.3)
    if v > 0.38 and 0.44 < u < 0.44 + 0.6 * (0.86 - v):
        colour = (1, 0.98, 0.93)
    if v > 0.38 and 0.41 - 0.6 * (0.74 - v) < u < 0.41:
        colour = (0.9, 0.3, 0.22)
    if 0.2 < v < 0.35 and abs(u - 0.46) < 0.08 + 0.7 * v:
        colour = (0.3, 0.17, 0.15)
    for level, water in ((0.25, (0.13, 0.5, 0.68)), (0.12, (0.08, 0.35, 0.56))):
        if v < level + 0.015 * math.sin(8 * math.pi * u + 20 * level):
            colour = water
    return colour


def mountains(night: bool, u: float, v: float) -> Vector:
    low, high = ((0.5, 0.25, 0.5), (0.03, 0.05, 0.2)) if night else ((1, 0.88, 0.68), (0.27, 0.58, 0.9))
    colour = mix(low, high, smoothstep(0.2, 0.95, v))
    if night and random(int(u * 384), int(v * 192)) > 0.996:
        colour = mix(colour, (1, 1, 1), v)
    from_disc = math.hypot(2 * (u - (0.34 if night else 0.66)), v - 0.76)
    disc = smoothstep(0.095, 0.088, from_disc)
    if night:
        disc *= smoothstep(0.075, 0.082, math.hypot(2 * (u - 0.36), v - 0.78))
    colour = mix(colour, (1, 0.97, 0.8), max(disc, 0.3 * math.exp(-8 * from_disc)))
    rock = (0.03, 0.04, 0.12) if night else (0.08, 0.3, 0.27)
    for ridge in range(4):
        top = 0.47 - 0.125 * ridge + (0.5 - 0.1 * ridge) * (fractal(u, 0, 5 + ridge, 40 + 7 * ridge, 5) - 0.5)
        haze = mix(mix(low, high, 0.45), rock, 0.3 + 0.23 * ridge)
        slope = mix(haze, low, 0.8 * clamp(top - v) * (1 - ridge / 4))
        colour = mix(colour, slope, smoothstep(0.004, -0.004, v - top))
    return colour


def rose_window(u: float, v: float) -> Vector:
    """Black round the outside, with a white pane in the middle."""
    radius, turn = 2.05 * math.hypot(u - 0.5, v - 0.5), math.atan2(v - 0.5, u - 0.5) / math.tau
    if radius < 0.12:
        return (1, 1, 1)
    for inner, outer, panes, hues in ((0.15, 0.45, 8, (0.13, 0.02)), (0.48, 0.8, 16, (0.6, 0.47)),
                                      (0.83, 0.98, 32, (0.93, 0.11))):
        across = abs(turn * panes % 1 - 0.5) * math.tau * radius / panes
        half_width = math.pi * radius / panes - 0.014
        if inner < radius < outer and across < half_width:
            in_arch = math.hypot(across, max(radius - outer + half_width, 0)) < half_width
            return hsv(hues[math.floor(turn * panes) % 2], 0.8, 1) if in_arch else (0.25, 0.1, 0.4)
    return (0, 0, 0)


def balloon(u: float, v: float) -> Vector:
    colour = mix((1, 0.8, 0.6), (0.2, 0.45, 0.85), v)
    colour = mix(colour, (1, 1, 1), 0.8 * smoothstep(0.5, 0.8, fractal(u / 2, v, 6, 9)))
    if v < 0.14 + 0.05 * math.sin(7 * u):
        colour = scaled((0.25, 0.55, 0.3), 0.6 + 0.7 * fractal(u, v, 16, 2, 2))
    if abs(u - 0.5) < 0.04 and 0.19 < v < 0.25 or abs(abs(u - 0.5) - 0.035) < 0.004 and 0.25 <= v < 0.32:
        colour = (0.35, 0.2, 0.1)
    half_width = math.sqrt(max(0.29**2 - (v - 0.65) ** 2, 0)) if v > 0.46 else 0.219 + 1.08 * (v - 0.46)
    if v > 0.3 and abs(u - 0.5) < half_width:
        across = (u - 0.5) / half_width
        gore = math.floor(math.asin(across) * 3.2 + 0.5) + (math.floor(v * 14) if 0.5 < v < 0.714 else 0)
        colour = scaled(hsv((0.0, 0.13, 0.5)[gore % 3], 0.82, 1), 0.85 - 0.15 * across - 0.15 * across**2)
    return colour


DIGITS = ("75557", "26227", "71747", "71717", "55711")  # Five rows from the top, three bits each
LEVEL_COLOURS = ((230, 80, 70), (245, 150, 50), (240, 210, 70), (110, 195, 90),
                 (50, 185, 190), (70, 125, 225), (150, 100, 220), (230, 120, 190))


def mip_level(level: int) -> bytes:
    """A tile in the level's own colour, with its number as long as there is room for one."""
    size = 128 >> level
    colour = scaled(LEVEL_COLOURS[level], 1 / 255)

    def tile(u: float, v: float) -> Vector:
        column, row = math.floor(u * 8 - 2.5), math.floor(6.5 - v * 8)
        if size >= 8 and 0 <= column < 3 and 0 <= row < 5 and int(DIGITS[level][row]) >> (2 - column) & 1:
            return (1, 1, 1, 1)
        return [*scaled(colour, 0.7 if size >= 16 and max(u, v) > 15 / 16 else 1), 1]

    return b"".join(to_bytes(row) for row in paint(tile, size))


def creature(layer: int) -> bytes:
    """16 x 16 mirrored texels, of hue layer / 64 in the middle, with eyes and a dark outline."""

    def solid(x: int, y: int) -> bool:
        side = int(abs(x - 7.5))
        reach = math.hypot(side + 0.5, y - 7.5)
        return side < 6 and 2 <= y < 14 and (reach < 4.3 or random(layer, side, y // 2) > 0.09 * reach)

    def texel(x: int, y: int) -> Vector:
        if int(abs(x - 7.5)) in (1, 2) and y in (8, 9):
            return (0.05, 0.05, 0.1, 1) if y == 8 and x in (6, 9) else (1, 1, 1, 1)
        if solid(x, y):
            return [*hsv(layer / 64, 0.7, 1 if y >= 6 else 0.78), 1]
        outline = any(solid(x + dx, y + dy) for dx, dy in ((1, 0), (-1, 0), (0, 1), (0, -1)))
        return [*hsv(layer / 64, 0.8, 0.3), outline]

    return to_bytes([texel(x, y) for y in range(16) for x in range(16)])


# ---- Skies


def cube_face(sky: Sky, face: int, size: int, samples: int = 1) -> Rows:
    """One of the faces +X -X +Y -Y +Z -Z, in OpenGL's order of rows: on the side faces, the top comes first."""

    def painter(u: float, v: float) -> Vector:
        s, t = 2 * u - 1, 2 * v - 1
        x, y, z = normalised(((1, -t, -s), (-1, -t, s), (s, 1, t), (s, -1, -t), (s, -t, 1), (-s, -t, -1))[face])
        return sky(x, y, z)

    return paint(painter, size, samples=samples)


def desert(x: float, y: float, z: float) -> Vector:
    turn = math.atan2(x, z) / math.tau
    if y < -0.02:
        dunes = fractal(0.05 * x / (0.12 - y), 0.12 * z / (0.12 - y), 12, 4, 3)
        sand = mix((0.55, 0.29, 0.17), (0.9, 0.62, 0.36), smoothstep(0.3, 0.65, dunes))
        return mix(sand, (0.72, 0.45, 0.36), math.exp(14 * (y + 0.02)))
    colour = mix((1, 0.85, 0.66), (0.13, 0.38, 0.78), clamp(1.6 * y) ** 0.6)
    cloud = fractal(0.1 * x / (abs(y) + 0.25), 0.16 * z / (abs(y) + 0.25), 10, 12)
    colour = mix(colour, (1, 0.96, 0.92), 0.85 * smoothstep(0.55, 0.78, cloud))
    colour = mix(colour, (1, 1, 0.92), clamp(1.5 * max(dot((x, y, z), (0.6, 0.48, 0.64)), 0) ** 90))
    if y < 0.2:
        rough = fractal(turn, 0, 22, 31)
        top = 0.1 * smoothstep(0.52, 0.58, rough) + 0.09 * rough - 0.02
        rock = mix((0.72, 0.45, 0.36), (0.5, 0.24, 0.2), smoothstep(-0.02, 0.1, y))
        colour = mix(colour, rock, smoothstep(0.004, -0.004, y - top))
    return colour


def colonnade(u: float, v: float) -> Vector:
    """A panorama of arches round a tiled floor, at dusk. Straight edges make refraction easy to see."""
    slope = math.tan((v - 0.5) * math.pi)
    if slope < -0.16:
        x, z = math.sin(math.tau * u) / slope, math.cos(math.tau * u) / slope
        tile = (0.85, 0.8, 0.74) if (math.floor(1.5 * x) + math.floor(1.5 * z)) % 2 else (0.13, 0.27, 0.36)
        return mix(tile, (0.4, 0.33, 0.42), clamp(-0.16 / slope) ** 1.5)
    across = (u * 18 + 0.5) % 1 - 0.5
    opening = math.hypot(across, max(slope - 0.2, 0) * 2.7)
    if slope < 0.5 and (opening > 0.36 or slope < -0.12):
        return (0.55, 0.36, 0.4) if opening < 0.41 or slope > 0.46 else (0.22, 0.16, 0.28)
    if slope < -0.02:
        return (0.2, 0.42, 0.56)
    sunset = mix((1, 0.8, 0.42), (0.92, 0.45, 0.5), clamp(4 * slope))
    return mix(sunset, (0.25, 0.3, 0.65), smoothstep(0.15, 0.9, slope))


def afterglow(x: float, y: float, z: float) -> Vector:
    """Linear light, above 1 near the sun."""
    colour = mix((0.02, 0.02, 0.3), mix((0.7, 0.02, 0.2), (0.02, 0.1, 0.7), clamp(1.5 * y)), smoothstep(-0.7, 0, y))
    for towards, light, focus in (((-0.96, 0, -0.28), (5, 1.6, 0), 12), ((0.28, 0, 0.96), (0, 1.2, 1), 6)):
        glow = max(dot((x, y, z), towards), 0) ** focus
        colour = [a + glow * b for a, b in zip(colour, light)]
    return [*colour, 1]


# ---- The lessons


def texture_2d() -> Files:
    yield "bricks.png", png(paint(partial(bricks, (0.56, 0.22, 0.16), (0.8, 0.44, 0.28), (0.78, 0.74, 0.66)), 256))


def texture_wrap() -> Files:
    yield "boat.png", png(paint(boat, 128, samples=3))


def texture_mix() -> Files:
    yield "day.png", png(paint(partial(mountains, False), 512, 256))
    yield "night.png", png(paint(partial(mountains, True), 512, 256))


def multi_texture() -> Files:
    yield "bricks.png", png(paint(partial(bricks, (0.5, 0.46, 0.46), (0.76, 0.66, 0.56), (0.3, 0.28, 0.26)), 256))
    yield "moss.png", png(paint(moss, 256))


def alpha_map_discard() -> Files:
    yield "porcelain.png", png(paint(porcelain, 128, samples=3))
    yield "holes.png", png(paint(lambda u, v: [0.02 + 0.96 * smoothstep(0.1, 0.9, fractal(u, v, 3, 17))], 128))


def normal_map() -> Files:
    yield "scales.png", png(paint(scale_colour, 256))
    yield "scales-normal.png", png(paint(scale_normal, 256))


def cubemap_reflect() -> Files:
    for face, name in enumerate(("px", "nx", "py", "ny", "pz", "nz")):
        yield f"desert-{name}.png", png(cube_face(desert, face, 320)[::-1])


def cubemap_refract() -> Files:
    yield "colonnade.png", png(paint(colonnade, 1536, 768, samples=2))


def seamless_cubemap() -> Files:
    def level(size: int) -> bytes:
        faces = (cube_face(afterglow, face, size, 32 // size) for face in range(6))
        return b"".join(struct.pack("<4e", *texel) for rows in faces for row in rows for texel in row)

    yield "afterglow.ktx2", ktx2(VK_RGBA16F, 16, [level(16 >> k) for k in range(5)], faces=6)


def projected_texture() -> Files:
    yield "rose-window.png", png(paint(rose_window, 256, samples=2))


def ktx_mip_chain() -> Files:
    yield "levels.ktx", ktx1(GL_RGBA8, 128, [mip_level(level) for level in range(8)])


def compressed_texture() -> Files:
    picture = paint(balloon, 128, samples=2)
    grey: Rows = [[[dot(texel, (0.2126, 0.7152, 0.0722))] for texel in row] for row in picture]
    grey_blocks = [rgtc1_block(block) for block in blocks(grey)]
    # The lesson decodes this block on paper: end points 210 and 70, and the choices 0 to 7 twice over.
    grey_blocks[0] = pack_bits([(210, 8), (70, 8), *((k % 8, 3) for k in range(16))])
    yield "balloon.png", png(picture)
    yield "balloon-rgtc.ktx", ktx1(GL_RED_RGTC1, 128, [b"".join(grey_blocks)])
    yield "balloon-bptc.ktx2", ktx2(VK_BC7, 128, [b"".join(bptc_block(block) for block in blocks(picture))])


def array_texture_rain() -> Files:
    yield "creatures.ktx2", ktx2(VK_RGBA8, 16, [b"".join(creature(layer) for layer in range(64))], layers=64)


LESSONS: dict[str, Callable[[], Files]] = {
    make.__name__.replace("_", "-"): make
    for make in (texture_2d, texture_wrap, texture_mix, multi_texture, alpha_map_discard, normal_map, cubemap_reflect,
                 cubemap_refract, seamless_cubemap, projected_texture, ktx_mip_chain, compressed_texture,
                 array_texture_rain)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lessons", nargs="*", metavar="LESSON", help=", ".join(LESSONS))
    parser.add_argument("--output", type=Path, default=Path(__file__).resolve().parents[1] / "projects" / "textures",
                        help="the folder that holds the lessons")
    arguments = parser.parse_args()
    for lesson in arguments.lessons:
        if lesson not in LESSONS:
            parser.error(f"no lesson called '{lesson}' has generated files")
    for lesson in arguments.lessons or LESSONS:
        folder = arguments.output / lesson
        folder.mkdir(parents=True, exist_ok=True)
        for name, contents in LESSONS[lesson]():
            (folder / name).write_bytes(contents)
            print(f"{lesson}/{name}: {len(contents)} bytes")


if __name__ == "__main__":
    main()
