"""What an engineer would write instead: the damage of a folder of sea states, with pandas and pyLife.

It is the flange of sea_states.py, kept closed, on Figure 7 of API TR 21TR2.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from pylife.stress.rainflow import FourPointDetector, LoopValueRecorder

KSI_PER_KN = 0.15 * 1.3 * 1000 / (2.6538 * 25.4**2) / 6.894757
damage = {1: 0.0, -1: 0.0}
for file in sorted(Path(sys.argv[1]).glob("*.csv")):
    table = pd.read_csv(file)
    for side in damage:
        load = (table["tension [kN]"] + side * 4 * table["moment [kNm]"] / 0.925).to_numpy() / 24
        detector = FourPointDetector(recorder=LoopValueRecorder()).process(KSI_PER_KN * load)
        closed = np.abs(np.subtract(detector.recorder.values_from, detector.recorder.values_to))
        damage[side] += (np.sum(closed**2.17) + np.sum(np.abs(np.diff(detector.residuals)) ** 2.17) / 2) / 10**7.68
print(max(damage.values()))
