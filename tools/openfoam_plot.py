"""Draw docs/images/openfoam-shock-tube.svg from the runs that `make test-openfoam` leaves behind."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

ROOT = Path(__file__).parent.parent
RUNS = ROOT / "target/openfoam/runs"
EXACT = ROOT / "plugins/openfoam/tests/exact-shock-tube.txt"
CELLS = 3200

# Label and unit of the columns after x
PANELS = [
    ("pressure, bar", 1e5),
    ("temperature, K", 1.0),
    ("density, kg/m³", 1.0),
    ("velocity, m/s", 1.0),
]
# File, label, colour and line width
CURVES = [
    (EXACT, "exact, real gas", "#c4c4c4", 5.0),
    (RUNS / f"air-{CELLS}/profile.txt", "aireos reference air", "#0b5cad", 1.3),
    (RUNS / f"perfect-{CELLS}/profile.txt", "OpenFOAM perfectGas", "#d9480f", 1.3),
]


def main() -> None:
    """Write the picture, the same to the byte for the same runs."""
    plt.rcParams.update({"svg.hashsalt": "aireos", "svg.fonttype": "none"})
    figure, axes = plt.subplots(2, 2, figsize=(9, 6), sharex=True, layout="constrained")
    for path, label, colour, width in CURVES:
        x, *columns = np.loadtxt(path, unpack=True)
        for axis, column, (name, unit) in zip(axes.flat, columns, PANELS, strict=True):
            axis.plot(x, column / unit, label=label, color=colour, linewidth=width)
            axis.set_ylabel(name)
    for axis in axes[1]:
        axis.set_xlabel("position, m")
    axes[0, 0].legend(frameon=False)
    figure.suptitle(f"Air at 250 bar against 10 bar after 0.6 ms: rhoCentralFoam, {CELLS} cells")
    figure.savefig(ROOT / "docs/images/openfoam-shock-tube.svg", metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
