"""Every built-in function, and those that take their arguments as written."""

from checker.formula.columns import COLUMN_FUNCTIONS
from checker.formula.curve_functions import CURVE_FUNCTIONS
from checker.formula.functions import NUMBER_FUNCTIONS
from checker.formula.lazy_functions import LAZY_FUNCTIONS
from checker.formula.loops import LOOPS
from checker.rulebook.damage_functions import DAMAGE_FUNCTIONS
from checker.rulebook.hull_functions import HULL_FUNCTIONS
from checker.rulebook.load_functions import LOAD_FUNCTIONS
from checker.rulebook.subdivision_functions import SUBDIVISION_FUNCTIONS
from checker.rulebook.tank_functions import TANK_FUNCTIONS

_OF_GEOMETRY = (
    HULL_FUNCTIONS | LOAD_FUNCTIONS | TANK_FUNCTIONS | SUBDIVISION_FUNCTIONS | DAMAGE_FUNCTIONS
)

BUILTINS = NUMBER_FUNCTIONS | CURVE_FUNCTIONS | COLUMN_FUNCTIONS | _OF_GEOMETRY
FORMS = LAZY_FUNCTIONS | LOOPS
