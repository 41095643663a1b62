import ctypes
import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def checkout():
    return Path(os.environ["AIREOS_CHECKOUT"])


@pytest.fixture(scope="session")
def library():
    """The C library, as a solver links it."""
    return ctypes.CDLL(os.environ["AIREOS_LIBRARY"])
