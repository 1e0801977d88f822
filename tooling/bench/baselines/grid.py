"""Two-body Geo-SAR's steered order-4 elevation grid over WGS84, in NumPy.

usage: grid.py rate|npy INSTANTS BEAMS OUT
`rate` prints the samples a second and writes five raw columns. `npy` streams the same five as records.
"""
import sys
import time
from math import comb, radians, sqrt

import numpy as np

GM, SPIN, RADIUS, FLATTENING = 3.986004418e14, 7.292115e-5, 6378137.0, 1 / 298.257223563
AXIS, ECCENTRICITY, INCLINATION, WAVELENGTH = 42170137.0, 0.0011, radians(60), 0.24
SQUASH = (1 - FLATTENING) ** -2
COLUMNS = ["slant_range_m", "f_dc_hz", "f_1r_hz_s", "f_2r_hz_s2", "f_3r_hz_s3"]
# Samples at a time, few enough for the temporaries to stay in cache.
CHUNK = 8000


def dot(a, b):
    return (a * b).sum(axis=0)


def earth_fixed_motion(t):
    """The position and four derivatives, each as 3 × instants. The perigee is at the northern end."""
    pace = sqrt(GM / AXIS**3)
    anomaly = pace * t
    for _ in range(5):
        anomaly = anomaly - (anomaly - ECCENTRICITY * np.sin(anomaly) - pace * t) / (1 - ECCENTRICITY * np.cos(anomaly))
    cos, sin = np.cos(anomaly), np.sin(anomaly)
    major = AXIS * np.array([[0], [np.cos(INCLINATION)], [np.sin(INCLINATION)]])
    minor = AXIS * sqrt(1 - ECCENTRICITY**2) * np.array([[-1], [0], [0]])
    r = major * (cos - ECCENTRICITY) + minor * sin
    v = (minor * cos - major * sin) * pace / (1 - ECCENTRICITY * cos)
    square = dot(r, r)
    u, p = GM * square**-1.5, dot(r, v) / square
    q = dot(v, v) / square - u
    inertial = [r, v, -u * r, 3 * u * p * r - u * v, u * (u + 3 * q - 15 * p * p) * r + 6 * u * p * v]
    flat = [each[0] + 1j * each[1] for each in inertial]
    turn = np.exp(-1j * SPIN * t)
    turned = [turn * sum(comb(n, k) * (-1j * SPIN) ** (n - k) * flat[k] for k in range(n + 1)) for n in range(5)]
    return [np.array([xy.real, xy.imag, each[2]]) for xy, each in zip(turned, inertial)]


def chunks(t, elevations):
    """Yields the first instant's index, and the five columns of some instants."""
    s, v, a, j, snap = earth_fixed_motion(t)
    nose = v / np.sqrt(dot(v, v))
    down = nose * dot(s, nose) - s
    down /= np.sqrt(dot(down, down))
    side = np.cross(down, nose, axis=0)
    squashed = s * np.array([[1], [1], [SQUASH]])
    outside = dot(squashed, s) - RADIUS**2
    polar = np.array([[0], [0], [1]]) * np.sqrt((SQUASH - 1) * outside)
    # A beam's dot product with any vector is linear in the cosine and sine of its elevation.
    rows = np.array([[dot(down, x), dot(side, x)] for x in (-squashed, polar, -v, a, j, snap)]).transpose(0, 2, 1).copy()
    shared = np.array([outside, dot(v, v), 3 * dot(v, a), 3 * dot(a, a) + 4 * dot(v, j)])[:, :, None]
    fan = np.array([np.cos(elevations), np.sin(elevations)])
    hertz, step = -2 / WAVELENGTH, max(1, CHUNK // len(elevations))
    for first in range(0, len(t), step):
        closing, z, r1, ua, uj, us = rows[:, first : first + step] @ fan
        out, s2, s3, s4 = shared[:, first : first + step]
        distance = out / (closing + np.sqrt(closing * closing - out - z * z))
        inverse = 1 / distance
        r2 = (s2 - r1 * r1) * inverse - ua
        r3 = (s3 - 3 * r1 * r2) * inverse - uj
        r4 = (s4 - 3 * r2 * r2 - 4 * r1 * r3) * inverse - us
        yield first, (distance, hertz * r1, hertz * r2, hertz * r3, hertz * r4)


def print_rate(t, elevations, file):
    grid, rates = np.empty((5, len(t), len(elevations))), []
    for _ in range(7):
        start, samples = time.process_time(), 0
        while time.process_time() - start < 0.15:
            for first, columns in chunks(t, elevations):
                for into, column in zip(grid, columns):
                    into[first : first + len(column)] = column
            samples += grid[0].size
        rates.append(samples / (time.process_time() - start))
    print(np.median(rates))
    grid.tofile(file)


def stream(t, elevations, file):
    header = {"descr": [(name, "<f8") for name in COLUMNS], "fortran_order": False, "shape": (len(t) * len(elevations),)}
    np.lib.format.write_array_header_1_0(file, header)
    for _, columns in chunks(t, elevations):
        file.write(np.stack(columns, axis=-1).data)


mode, instants, beams, path = sys.argv[1:]
with open(path, "wb") as output:
    run = {"rate": print_rate, "npy": stream}[mode]
    run(np.linspace(0, 86164, int(instants)), np.radians(np.linspace(1.5, 7.5, int(beams))), output)
