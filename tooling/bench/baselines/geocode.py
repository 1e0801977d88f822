"""Latitude, longitude and height on WGS84 to zero-Doppler time and slant range, in NumPy.

usage: geocode.py VECTORS TARGETS OUT
VECTORS holds rows of t, x, y, z, vx, vy, vz around one scene, and TARGETS three columns. It prints the targets a second, and
writes the times and then the ranges. Unlike sardop it assumes that each target has one such time, and tests no horizon.
"""
import sys
import time

import numpy as np
from numpy.polynomial import polynomial

RADIUS, FLATTENING = 6378137.0, 1 / 298.257223563
E2 = FLATTENING * (2 - FLATTENING)
DEGREE = 5
# Targets at a time, few enough for the temporaries to stay in cache.
CHUNK = 4000


def geocode(vectors, targets, out):
    centre, half = (vectors[-1, 0] + vectors[0, 0]) / 2, (vectors[-1, 0] - vectors[0, 0]) / 2
    fitted = polynomial.polyfit((vectors[:, 0] - centre) / half, vectors[:, 1:], DEGREE)
    origin, velocity = fitted[0, :3].copy(), fitted[:, 3:]
    fitted[0, :3] = 0
    # g = (S - P)·V is a polynomial in time whose terms are linear in the target P, and it is the rate of R²/2.
    own = sum(np.convolve(fitted[:, axis], velocity[:, axis]) for axis in range(3))[: DEGREE + 1, None]
    for first in range(0, targets.shape[1], CHUNK):
        latitude, longitude, height = targets[:, first : first + CHUNK]
        sine = np.sin(latitude)
        square = sine * sine
        vertical = RADIUS / np.sqrt(1 - E2 * square)
        across = (vertical + height) * np.sqrt(1 - square)
        p = np.array([across * np.cos(longitude), across * np.sin(longitude), (vertical * (1 - E2) + height) * sine])
        p -= origin[:, None]
        c = own - velocity @ p
        # The cubic's reversion starts so close that one step of Newton's reaches rounding.
        u = -c[0] / c[1]
        u -= u * u * (c[2] + u * c[3]) / c[1]
        value = c[0] + u * (c[1] + u * (c[2] + u * (c[3] + u * (c[4] + u * c[5]))))
        u -= value / (c[1] + u * (2 * c[2] + 3 * u * c[3]))
        mean = c[0] + u * (c[1] / 2 + u * (c[2] / 3 + u * (c[3] / 4 + u * (c[4] / 5 + u * c[5] / 6))))
        out[0, first : first + CHUNK] = centre + half * u
        out[1, first : first + CHUNK] = np.sqrt(np.einsum("ij,ij->j", p, p) + 2 * half * u * mean)


vectors, targets = np.fromfile(sys.argv[1]).reshape(-1, 7), np.fromfile(sys.argv[2]).reshape(3, -1)
found, rates = np.empty((2, targets.shape[1])), []
for _ in range(7):
    start, count = time.process_time(), 0
    while time.process_time() - start < 0.15:
        geocode(vectors, targets, found)
        count += targets.shape[1]
    rates.append(count / (time.process_time() - start))
print(np.median(rates))
found.tofile(sys.argv[3])
