# The Python package. docs/python.md is the guide; `pip install .` needs none of this.

WHEEL_ENV := $(CURDIR)/target/wheel-venv
PYTHON_TARGET := $(CURDIR)/target/python
PYTHON_CARGO := --manifest-path python/Cargo.toml --target-dir "$(PYTHON_TARGET)" --release --locked
MATURIN := "$(WHEEL_ENV)/bin/maturin"
WHEEL = target/dist/aireos-$(VERSION)-*-abi3-manylinux*_$(shell uname -m).whl
SOURCE_ARCHIVE = target/dist/aireos-$(VERSION).tar.gz

.PHONY: wheel sdist lint-python test-python bench-python
MORE_BENCHES += bench-python
lint: lint-python
dist: wheel sdist

$(WHEEL_ENV)/ready: python/requirements-build.txt
	python3 -c 'import ensurepip' 2>/dev/null || tools/need python3-venv
	python3 -m venv "$(WHEEL_ENV)"
	"$(WHEEL_ENV)/bin/pip" install --quiet --disable-pip-version-check --requirement $<
	touch "$@"

# The extension links the objects of the C library, so they are compiled once, and give the same numbers.
# Cargo does not know of them: cleaning the extension makes it link again.
wheel: library $(WHEEL_ENV)/ready $(ZIG_ENV)/ready
	rm -f $(WHEEL)
	$(CARGO) clean --quiet $(PYTHON_CARGO) --package aireos-python
	$(WITH_ZIG) $(MATURIN) build $(PYTHON_CARGO) --no-default-features --out target/dist \
		--compatibility manylinux_$(subst .,_,$(GLIBC)) -- -C linker="$(CURDIR)/packaging/old-glibc-cc" \
		--extern aireos="$(abspath $(RELEASE))/libaireos.rlib" -L dependency="$(abspath $(RELEASE))/deps"

sdist: $(WHEEL_ENV)/ready
	$(MATURIN) sdist --out target/dist

lint-python:
	$(CARGO) fmt --manifest-path python/Cargo.toml --check
	$(CARGO) clippy $(PYTHON_CARGO) -- -D warnings

test-python: wheel sdist
	python/tests/installed $(WHEEL) $(SOURCE_ARCHIVE) "$(RELEASE)" "$(PYTHON_TARGET)"

bench-python: wheel venv
	$(PYTHON) -m pip install --quiet --disable-pip-version-check --force-reinstall --no-deps $(WHEEL)
	$(PYTHON) python/benches/speed.py "$(RELEASE)/libaireos.so"
