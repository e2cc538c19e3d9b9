"""A program written against the first release. It uses every public name."""

import json
import sys

import checker

rules = checker.load_rules("imo-a749")
ship = checker.load_ship(sys.argv[1], rules)
result = checker.check(ship, rules)
print(result.ship, result.verdict)
for check in result.checks:
    if (check.rule_set, check.id, check.item) == ("imo-a749", "gm", "Lightship"):
        print(check.clause, check.level, check.evidence, check.verdict, check.basis)
        print(f"{check.actual:.3f} {check.unit} {check.margin:.3f}")
print(json.loads(checker.render(result, "json"))["format"])
print(result.ship in checker.render(result, format="html", lang="id"))
print(result.ship in checker.render(result, "text"), bool(checker.__version__))
try:
    checker.load_ship("no-such-ship.yaml")
except checker.InputError as error:
    print(len(error.problems))
