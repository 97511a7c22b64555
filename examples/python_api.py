"""Find a flange that passes, by checking a mapping: python examples/python_api.py"""

from pathlib import Path

import yaml

import boltcheck

spec = yaml.safe_load((Path(__file__).parent.parent / "specs/overloaded-flange.yaml").read_text())
spec["nut"]["grade"] = "ASTM A194 7L"
spec["preload"] = {"min": "67 %", "max": "73 %"}

for flange, thread in (("API 6BX 21-1/4 5K", "2-8 UNR-2A"), ("API 6BX 21-1/4 10K", "2 1/2-8 UNR-2A")):
    spec["joint"]["flange"], spec["bolt"]["thread"] = flange, thread
    result = boltcheck.check(spec)
    print(f"{flange}:", result.verdict, *dict.fromkeys(check.id for check in result.blocking))
    if result.passed:
        print(f"Allowable life: {result.values['fatigue.allowable_life'].value:.0f} yr")
        break
