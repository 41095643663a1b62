# SPDX-License-Identifier: GPL-3.0-or-later
# Builds the adapter for Debian's OpenFOAM packages, which have no wmake. Elsewhere use `wmake libso`.

OUT ?= ../../target/openfoam
AIREOS_INCLUDE ?= ../../include
AIREOS_LIBRARY ?= ../../target/release/libaireos.a

CXXFLAGS ?= -O2
# -idirafter makes OpenFOAM's headers system headers, whose warnings do not count.
FOAM_FLAGS = -std=c++11 -fPIC -Wall -Wextra -Werror -DOPENFOAM=1912 -DWM_DP -DWM_LABEL_SIZE=32 \
	-DNoRepository -ftemplate-depth-100 -idirafter $(OUT)/include -I$(AIREOS_INCLUDE)
FOAM_LIBS = -lfluidThermophysicalModels -lcompressibleTransportModels -lfiniteVolume -lmeshTools \
	-lOpenFOAM -lPstream

.PHONY: adapter probe
adapter: $(OUT)/libaireosThermo.so
probe: $(OUT)/probeThermo

$(OUT)/libaireosThermo.so: $(OUT)/aireosThermos.o $(OUT)/aireosFluid.o $(AIREOS_LIBRARY)
	$(CXX) -shared $(LDFLAGS) -o $@ $^ -Wl,--no-undefined,--exclude-libs,ALL,--gc-sections \
		$(FOAM_LIBS) -lpthread -ldl

$(OUT)/aireosThermos.o: aireosThermo.H aireosThermo.C
$(OUT)/aireosFluid.o: aireosBlock.H
$(OUT)/%.o: %.C aireosFluid.H $(AIREOS_INCLUDE)/aireos.h | $(OUT)/include
	$(CXX) $(FOAM_FLAGS) $(CXXFLAGS) -c -o $@ $<

$(OUT)/probeThermo: tests/probeThermo.C | $(OUT)/include
	$(CXX) $(FOAM_FLAGS) $(LDFLAGS) -o $@ $< $(FOAM_LIBS)

$(OUT)/include:
	./fetch-headers $@
