import json
from pathlib import Path
from typing import NamedTuple

import pytest

from tests.support import HEADER, run, write

RULES = """
covers: [navigation_radio]
not_covered: [{id: cross-deck, text: Cross-deck, when: 'hull_form == "catamaran"'}]
inputs:
  mast: {type: number, unit: m, label: Mast height}
  lamp_range: {type: number, unit: m, label: Lamp range}
  least_mast: {type: number, unit: m, label: Least mast height, given_by: reviewer, default: 5}
  lamps:
    type: list
    fields: {power: {type: number, label: Power}}
sections:
  - title: Mast
    checks:
      - {id: mast, title: Mast, clause: "1", actual: mast, at_least: least_mast * 1}
      - {id: range, title: Range, clause: "2", actual: lamp_range, at_least: 100}
  - title: Lamps
    for_each: lamps
    checks: [{id: power, title: Lamp power, clause: "3", actual: item.power, at_least: 25}]
"""
SOUND = {
    "format": 1,
    "name": "Trial",
    "type": "warship",  # which no shipped set on the subject binds
    "voyage": "international",
    "breadth": 6,
    "mast": 6,
    "lamp_range": 200,
    "lamps": [{"name": "Port", "power": 30}, {"name": "Stern", "power": 30}],
}


class Desk(NamedTuple):
    """One job on the command line, reviewed on the one subject of the rules above."""

    folder: Path

    @property
    def file(self):
        return self.folder / "decisions.yaml"

    def rules(self, text=RULES):
        return write(self.folder / "trial.yaml", HEADER + text)

    def submit(self, name="ship.json", **changes):
        ship = {key: value for key, value in (SOUND | changes).items() if value is not None}
        return write(self.folder / name, json.dumps(ship))

    def run(self, command, *arguments):
        choice = ("--subject", "navigation_radio", "--also", self.folder / "trial.yaml")
        return run(
            command, self.folder / "ship.json", *arguments, *choice, "--decisions", self.file
        )

    def decide(self, finding, action="accept", *options, reason="Checked by hand"):
        return self.run(
            "decide", finding, action, "--reason", reason, "--by", "Reviewer A", *options
        )

    def supply(self, *arguments):
        return self.run("supply", *arguments, "--by", "Reviewer A")

    def result(self, *options):
        return json.loads(self.run("check", "--json", "-", *options).stdout)

    def written(self, option, name, *options):
        self.run("check", option, self.folder / name, *options)
        return self.folder / name


@pytest.fixture
def desk(tmp_path):
    desk = Desk(tmp_path)
    desk.rules()
    desk.submit()
    write(desk.file, "format: 1\n")
    return desk
