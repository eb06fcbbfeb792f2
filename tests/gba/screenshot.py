"""Reads the PNG files that the emulator writes."""

import struct
import zlib


def paeth(left, above, diagonal):
    guess = left + above - diagonal
    return min(left, above, diagonal, key=lambda value: abs(guess - value))


PREDICTORS = (
    lambda left, above, diagonal: 0,
    lambda left, above, diagonal: left,
    lambda left, above, diagonal: above,
    lambda left, above, diagonal: (left + above) // 2,
    paeth,
)


def read_screenshot(path):
    """Returns rows of (red, green, blue)."""
    data = path.read_bytes()
    width, height, depth, colour_type = struct.unpack(">IIBB", data[16:26])
    if (depth, colour_type) != (8, 2):
        raise ValueError(f"{path}: not a PNG of 8-bit RGB")
    packed, offset = b"", 8
    while offset < len(data):
        length, kind = struct.unpack_from(">I4s", data, offset)
        if kind == b"IDAT":
            packed += data[offset + 8 : offset + 8 + length]
        offset += length + 12
    raw, stride = zlib.decompress(packed), width * 3 + 1
    rows, above = [], bytes(stride + 2)
    for y in range(height):
        predict = PREDICTORS[raw[y * stride]]
        row = bytearray(3) + raw[y * stride + 1 : (y + 1) * stride]
        for i in range(3, len(row)):
            row[i] = (row[i] + predict(row[i - 3], above[i], above[i - 3])) & 255
        rows.append([tuple(row[i : i + 3]) for i in range(3, len(row), 3)])
        above = row
    return rows
