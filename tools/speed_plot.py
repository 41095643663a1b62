"""Draw docs/images/speed.svg from the first table of docs/speed.md."""

from pathlib import Path

import matplotlib.pyplot as plt

DOCS = Path(__file__).parent.parent / "docs"
# Label, column of the table and colour
BARS = [("CoolProp, exact", 1, "#9a9a9a"), ("aireos, single", 2, "#6aa6dd"), ("aireos, batch", 4, "#0b5cad")]


def main() -> None:
    """Write the picture, the same to the byte for the same table."""
    table = "| pair |" + (DOCS / "speed.md").read_text().split("| pair |")[1].split("\n\n")[0]
    rows = [[cell.strip() for cell in line.strip("|").split("|")] for line in table.splitlines()[2:]]

    plt.rcParams.update({"svg.hashsalt": "aireos", "svg.fonttype": "none"})
    figure, axis = plt.subplots(figsize=(8, 4), layout="constrained")
    for place, (label, column, colour) in enumerate(BARS):
        positions = [i + 0.27 * (place - 1) for i in range(len(rows))]
        bars = axis.bar(positions, [float(row[column]) for row in rows], 0.27, label=label, color=colour)
        axis.bar_label(bars, fmt="%.0f", fontsize=8)
    axis.set_xticks(range(len(rows)), [row[0] for row in rows])
    axis.set(yscale="log", ylim=(10, 3e5), xlabel="inputs", ylabel="ns for a full state of air")
    axis.legend(frameon=False, ncols=3, loc="upper left")
    figure.savefig(DOCS / "images/speed.svg", metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
