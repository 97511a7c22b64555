"""Hold the results of many specs against those of another version, for a change that should alter none.

    python tools/frozen_results.py freeze FOLDER SPECS...     before the change
    python tools/frozen_results.py compare FOLDER SPECS...    after it

SPECS are folders that are searched for specs. Hashes and anything that the new result adds are not compared, and
neither is the account of how a method came to its value.
"""

import json
import math
import sys
from pathlib import Path

import boltcheck

NOT_COMPARED = {"audit", "inputs of a method", "method"}


def specs_in(folders):
    for folder in map(Path, folders):
        for path in sorted(folder.rglob("*")):
            if path.suffix in (".yaml", ".toml", ".json") and not path.name.endswith(
                (".expected.json", ".schema.json")
            ):
                yield "-".join(path.resolve().parts[-3:]), path


def outcome(path):
    try:
        return json.loads(boltcheck.dump_result(boltcheck.check(path)))
    except boltcheck.InputError as error:
        return {"problems": [f"{problem.line}: {problem.field}: {problem.message}" for problem in error.problems]}


def keyed(key, items):
    """Lists whose entries have a name are compared by that name, so that added entries do not shift the rest."""
    if key == "checks":
        return {f"{check['id']} [{check['load']}]": check for check in items}
    name = {"loads": "name", "inputs": "field", "notes": "text", "tables": "id", "figures": "id"}.get(key)
    return {item[name]: item for item in items} if name and all(isinstance(item, dict) for item in items) else items


def differences(old, new, place):
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            name = "inputs of a method" if key == "inputs" and old.get("origin") == "method" else key
            if name in NOT_COMPARED and ("origin" in old or key == "audit"):
                continue
            if key not in new:
                yield f"{place}/{key} is gone"
            elif isinstance(value, list) and isinstance(new[key], list):
                yield from differences(keyed(key, value), keyed(key, new[key]), f"{place}/{key}")
            else:
                yield from differences(value, new[key], f"{place}/{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for at, pair in enumerate(zip(old, new, strict=True)):
            yield from differences(*pair, f"{place}/{at}")
    elif isinstance(old, float) and isinstance(new, float):
        if not math.isclose(old, new, rel_tol=1e-5 if "/series/" in place else 1e-9, abs_tol=1e-12):
            yield f"{place}: {old} became {new}"
    elif old != new:
        yield f"{place}: {old!r:.200} became {new!r:.200}"


def main(action, folder, *spec_folders):
    Path(folder).mkdir(exist_ok=True)
    changed = 0
    specs = list(specs_in(spec_folders))
    for name, path in specs:
        frozen = Path(folder, f"{name}.json")
        if action == "freeze":
            frozen.write_text(json.dumps(outcome(path)))
        elif frozen.exists() and (found := list(differences(json.loads(frozen.read_text()), outcome(path), name))):
            print(*found, sep="\n")
            changed += 1
    print(f"{len(specs)} files, {changed} with differences")
    return 1 if changed else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
