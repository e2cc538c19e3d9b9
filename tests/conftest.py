import os
import tempfile
from pathlib import Path

from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

# The tests must neither see the rules or jobs of whoever runs them nor write to their cache.
_HOME = tempfile.TemporaryDirectory(prefix="keelcheck-tests-")
os.environ["KEELCHECK_RULES"] = str(Path(_HOME.name, "rules"))
os.environ["KEELCHECK_CACHE"] = str(Path(__file__).parents[1] / ".pytest_cache" / "keelcheck")
os.environ["KEELCHECK_JOBS"] = str(Path(_HOME.name, "jobs"))
os.environ["KEELCHECK_OFFICE"] = str(Path(_HOME.name, "office.yaml"))
