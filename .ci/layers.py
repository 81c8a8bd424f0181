"""Checks that the table of folders in docs/architecture.md agrees with the includes in src/."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
TABLE_ROW = re.compile(r"^\| `src/(\w+)`.*\|([^|]*)\|$", re.MULTILINE)
INCLUDE = re.compile(r'^#include "(\w+)/', re.MULTILINE)


def layers_below() -> dict[str, set[str]]:
    """For each folder, all that it stands on. A row may name only folders of earlier rows."""
    below: dict[str, set[str]] = {}
    for folder, cell in TABLE_ROW.findall((ROOT / "docs/architecture.md").read_text()):
        named = re.findall(r"`(\w+)`", cell)
        below[folder] = set(named).union(*(below[name] for name in named))
    return below


def faults() -> list[str]:
    below = layers_below()
    folders = {path.name for path in (ROOT / "src").iterdir()}
    found = [f"src/{name} is missing from the table or the disk" for name in folders ^ set(below)]
    for folder in folders & set(below):
        for source in (ROOT / "src" / folder).rglob("*.[ch]pp"):
            included = set(INCLUDE.findall(source.read_text())) & folders
            found += [f"{source.relative_to(ROOT)} includes {name}/, which is not below it"
                      for name in included - below[folder] - {folder}]
    return sorted(found)


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or None)
