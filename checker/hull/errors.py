"""What can be wrong with a hull or its load, and what is said when a hull was mended."""

from dataclasses import dataclass

from checker.text import Text, joined


class HullError(Exception):
    """A reason to give no numbers. `fix` says what to do about it."""

    def __init__(self, message: str, fix: str) -> None:
        super().__init__(message, fix)
        self.message = message
        self.fix = fix

    def __str__(self) -> str:
        return f"{self.message} {self.fix}"

    @property
    def text(self) -> Text:
        """As a report gives it, for the reason that a check has no answer."""
        return Text(joined(" ", (self.message, self.fix)))


class OffsetsError(HullError):
    """A table that describes no hull. `station` and `waterline` are the indices at fault."""

    station: int | None = None
    waterline: int | None = None

    def at(self, station: int | None = None, waterline: int | None = None) -> "OffsetsError":
        self.station, self.waterline = station, waterline
        return self


class MeshFileError(HullError):
    """A file that holds no usable triangles."""


class OpenHullError(HullError):
    """A surface that does not enclose a volume."""


class HalfHullError(HullError):
    """One side only of a hull, or a mirror asked of both sides."""


class ScaleError(HullError):
    """A hull that is not the size of its ship."""


class AxesError(HullError):
    """A hull that was drawn lying on its side."""


class OverlapError(HullError):
    """Space that would be counted as buoyancy twice."""


class FloatError(HullError):
    """A load or a draught at which the hull does not float."""


@dataclass(frozen=True)
class Note:
    """Something done to a hull, or seen in it, that a reviewer should know. In two languages."""

    en: str
    id: str
