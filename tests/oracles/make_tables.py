"""Writes the tables that the Catch2 tests compare with, from PROJ and SciPy.

Run it with a Python that has SciPy, and with PROJ's `proj` on PATH. The tables are committed, so
the tests need neither.
"""

import subprocess
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
from scipy.spatial.transform import Rotation

Row = Iterable[float | str]


def write(name: str, heading: str, rows: Iterable[Row]) -> None:
    def cell(value: float | str) -> str:
        return f'"{value}"' if isinstance(value, str) else repr(float(value))

    lines = [f"// {heading}", "// Written by make_tables.py."]
    lines += ["{" + ", ".join(map(cell, row)) + "}," for row in rows]
    Path(__file__).with_name(name).write_text("\n".join(lines) + "\n")


def wxyz(rotation: Rotation) -> list[float]:
    return list(np.roll(rotation.as_quat(), 1))


def proj_radius(projection: str, theta: float, beta: float) -> float:
    options = [f"+proj={projection}", "+R=1", "+lat_0=90", f"+lat_b={90 - beta}", "+no_cut"]
    command = ["proj", "-f", "%.15f", *options]
    printed = subprocess.check_output(command, input=f"0 {90 - theta}\n", text=True)
    return abs(float(printed.split()[1]))


def projection_rows() -> Iterator[Row]:
    for theta in [0.5, 10, 30, 57, 75, 89, 110, 135]:
        for beta in [0, 15, 60, 90, 135]:
            yield "airy", theta, beta, proj_radius("airy", theta, beta)
        for name in ["stere", "aeqd", "laea"] + ["gnom"] * (theta < 90):
            yield name, theta, 0, proj_radius(name, theta, 0)


def conversion_rows() -> Iterator[Row]:
    generator = np.random.default_rng(1)
    axes = [*np.eye(3), *generator.normal(size=(2, 3))]
    for axis in axes:
        for angle in [0, 1e-9, 0.7, 2.5, np.pi - 1e-9, np.pi]:
            rotvec = angle * axis / np.linalg.norm(axis)
            rotation = Rotation.from_rotvec(rotvec)
            yield *rotvec, *wxyz(rotation), *rotation.as_matrix().flat


def main() -> None:
    write("projections.inc", "PROJ: name, θ and β in degrees, radius.", projection_rows())
    write("conversions.inc", "SciPy: rotation vector, wxyz, matrix by rows.", conversion_rows())


if __name__ == "__main__":
    main()
