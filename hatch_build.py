"""Compiles the shipped rules while the package is built, so that no user waits for it."""

import compileall
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileRules(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.scratch = tempfile.TemporaryDirectory()
        folder = Path(self.root, "compiled") if version == "editable" else Path(self.scratch.name)
        command = [sys.executable, "-m", "checker.rulebook.precompile", str(folder)]
        subprocess.run(command, cwd=self.root, check=True)
        if version == "editable":  # as an installer does for the modules of a wheel
            compileall.compile_dir(Path(self.root, "checker"), quiet=2)
        else:
            build_data["force_include"][str(folder)] = "checker/data/compiled"
