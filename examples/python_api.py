"""Find the fewest studs that pass, by checking a mapping: python examples/python_api.py"""

from pathlib import Path

import yaml

import boltcheck

spec = yaml.safe_load((Path(__file__).parent.parent / "specs/overloaded-flange.yaml").read_text())
spec["nut"]["grade"] = "ASTM A194 7L"

for count in range(24, 41, 4):
    spec["joint"] |= {"bolt_count": count, "bolt_circle": f"{40 * count} mm"}
    result = boltcheck.check(spec)
    print(count, "studs:", result.verdict, *dict.fromkeys(check.id for check in result.blocking))
    if result.passed:
        print(f"Allowable life: {result.values['fatigue.allowable_life'].value:.0f} yr")
        break
