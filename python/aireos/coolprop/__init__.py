"""CoolProp's interface over aireos, on CoolProp's datum: a script changes only its import.

    from aireos.coolprop import PropsSI    # was: from CoolProp.CoolProp import PropsSI
    import aireos.coolprop as CP           # was: import CoolProp as CP

What it lacks raises `aireos.Error`, which is a `ValueError`, with the status `UNSUPPORTED`.
"""

import sys as _sys
from typing import TYPE_CHECKING as _TYPE_CHECKING

from .._status import Status as _Status
from . import constants as constants
from ._abstract_state import AbstractState as AbstractState
from ._abstract_state import Missing as _Missing
from ._fluids import FluidsList as FluidsList
from ._fluids import get_aliases as get_aliases
from ._fluids import get_fluid_param_string as get_fluid_param_string
from ._fluids import get_global_param_string as get_global_param_string
from ._humid import HAPropsSI as HAPropsSI
from ._parameters import generate_update_pair as generate_update_pair
from ._parameters import get_parameter_index as get_parameter_index
from ._parameters import get_phase_index as get_phase_index
from ._props import PhaseSI as PhaseSI
from ._props import Props1SI as Props1SI
from ._props import PropsSI as PropsSI
from .constants import *

# CoolProp keeps its functions in these two modules, as in `CP.CoolProp.PropsSI`.
CoolProp = HumidAirProp = _sys.modules[__name__]
_sys.modules[f"{__name__}.CoolProp"] = _sys.modules[f"{__name__}.HumidAirProp"] = CoolProp

if not _TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        raise _Missing(f"aireos.coolprop does not have {name}", _Status.UNSUPPORTED)
