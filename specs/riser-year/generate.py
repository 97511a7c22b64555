"""Write the synthetic bending moments of this example: python generate.py [FOLDER]"""

import sys
from pathlib import Path

import numpy as np

SEED = 2140
TIMES = np.arange(0, 600.5, 0.5)
# Significant wave height in m, peak period in s, share of the time in %.
SEA_STATES = [(1, 6, 38), (2, 7.5, 33), (3, 9, 17), (4, 10, 8), (6, 12, 3.5), (9, 14, 0.5)]
MOMENT_PER_METRE = 6.5  # kip·ft of standard deviation for each metre of wave height


def record(height: float, period: float, generator: np.random.Generator) -> np.ndarray:
    """A sum of cosines with random phases, shaped like a fully developed sea."""
    frequencies = np.linspace(0.5, 3, 150) / period
    amplitudes = np.sqrt(frequencies**-5 * np.exp(-1.25 / (frequencies * period) ** 4))
    phases = 2 * np.pi * generator.random(len(frequencies))
    signal = np.cos(2 * np.pi * np.outer(TIMES, frequencies) + phases) @ amplitudes
    return signal / signal.std() * MOMENT_PER_METRE * height


def main(folder: Path) -> None:
    generator = np.random.default_rng(SEED)
    scatter = ["# Synthetic sea states", "file,share [%]"]
    for height, period, share in SEA_STATES:
        rows = [f"# Synthetic: Hs {height} m, Tp {period} s", "time [s],moment [kip*ft]"]
        moments = record(height, period, generator)
        rows += [f"{time},{moment:.2f}" for time, moment in zip(TIMES, moments, strict=True)]
        (folder / f"hs-{height}m.csv").write_text("\n".join(rows) + "\n")
        scatter.append(f"hs-{height}m.csv,{share}")
    (folder / "sea-states.csv").write_text("\n".join(scatter) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent)
