"""keelcheck: check a ship design against regulations held as YAML.

The names in `__all__` are the public API; everything else is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from checker.version import __version__

__all__ = [
    "InputError",
    "__version__",
    "check",
    "load_rules",
    "load_ship",
    "render",
]

if TYPE_CHECKING:
    from checker.api import InputError, check, load_rules, load_ship, render
else:

    def __getattr__(name: str) -> object:
        """The engine is imported on first use, so that importing any one module stays cheap."""
        if name not in __all__:
            raise AttributeError(f"module 'checker' has no attribute {name!r}")
        return getattr(import_module("checker.api"), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
