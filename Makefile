# `make` builds the library and the command into target/release. docs/development.md lists the other targets.

CARGO ?= cargo
TARGET := $(or $(CARGO_TARGET_DIR),target)
RELEASE := $(TARGET)/release
# Python only lints, runs the peers in the benchmark, and regenerates committed data.
VENV := $(TARGET)/venv
LINT_VENV := $(TARGET)/lint-venv
PYTHON := $(VENV)/bin/python

.PHONY: all library compilers test lint sweep bench header venv clean

all:
	$(CARGO) build --release --locked

library:
	$(CARGO) build --release --locked --lib

include $(wildcard make/*.mk)

compilers:
	tools/need gcc g++ binutils gfortran cmake pkg-config valgrind

test: lint compilers
	$(CARGO) test --release --locked

lint: $(LINT_VENV)/ready
	$(CARGO) fmt --all --check
	$(CARGO) clippy --release --locked --workspace --all-targets -- -D warnings
	$(LINT_VENV)/bin/ruff check .
	$(LINT_VENV)/bin/ruff format --check .
	$(LINT_VENV)/bin/mypy

# The long forms of the oracle, the round trips, the unrelated inputs, the continued surface and the nonsense.
sweep:
	AIREOS_SWEEP=long $(CARGO) test --release --locked --test core --test oracle -- --nocapture
	AIREOS_SWEEP=long $(CARGO) test --release --locked --test native hosts::

# SECTIONS="models threads" runs only those.
bench: venv
	AIREOS_PYTHON=$(abspath $(PYTHON)) $(CARGO) bench --locked --package aireos-benches --target-dir $(TARGET)/bench -- $(SECTIONS)
	$(if $(SECTIONS),,$(MAKE) $(MORE_BENCHES))

header:
	touch build.rs
	AIREOS_HEADER_COPY=$(CURDIR)/include/aireos.h $(CARGO) check --release --lib

venv: $(VENV)/ready

$(VENV)/ready: tools/requirements.txt
$(LINT_VENV)/ready: tools/requirements-lint.txt
$(VENV)/ready $(LINT_VENV)/ready:
	python3 -c 'import ensurepip' 2>/dev/null || tools/need python3-venv
	python3 -m venv $(@D)
	$(@D)/bin/pip install --quiet --disable-pip-version-check -r $<
	touch $@

clean:
	$(CARGO) clean
