"""Pixels as a PNG file.

Pillow tries five filters on every row. A plot is mostly white, so with none its file is smaller, and is made
in a quarter of the time.
"""

import struct
import zlib

import numpy as np
from numpy.typing import NDArray

_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_METRES_IN_INCH = 0.0254


def opaque_png(rgba: NDArray[np.uint8], dpi: int) -> bytes:
    height, width, _ = rgba.shape
    rows = np.zeros((height, 1 + 3 * width), np.uint8)  # each starts with its filter, 0
    for channel in range(3):
        rows[:, 1 + channel :: 3] = rgba[:, :, channel]
    density = round(dpi / _METRES_IN_INCH)
    chunks = (
        b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0),
        b"pHYs" + struct.pack(">IIB", density, density, 1),
        b"IDAT" + zlib.compress(rows.data, 1),
        b"IEND",
    )
    return _SIGNATURE + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )
