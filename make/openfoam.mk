# The OpenFOAM adapter, against Debian's OpenFOAM. See docs/openfoam.md.

OPENFOAM_BUILD := $(abspath $(TARGET)/openfoam)
OPENFOAM_VARIABLES := OUT=$(OPENFOAM_BUILD) AIREOS_LIBRARY=$(abspath $(RELEASE)/libaireos.a)

.PHONY: openfoam openfoam-probe test-openfoam test-openfoam-short bench-openfoam

openfoam: library
	tools/need g++ openfoam libopenfoam openmpi-bin dpkg-dev bzip2 xz-utils
	$(MAKE) -C plugins/openfoam $(OPENFOAM_VARIABLES) adapter

openfoam-probe: openfoam
	$(MAKE) -C plugins/openfoam $(OPENFOAM_VARIABLES) probe

test-openfoam: openfoam-probe
	plugins/openfoam/tests/run $(OPENFOAM_BUILD) full

test-openfoam-short: openfoam-probe
	plugins/openfoam/tests/run $(OPENFOAM_BUILD) short

bench-openfoam: openfoam
	plugins/openfoam/tests/bench $(OPENFOAM_BUILD)
