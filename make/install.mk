# Installing and packaging. docs/install.md is the guide.

PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)
# The oldest that Rust's standard library supports: CentOS 7 has it.
GLIBC := 2.17
DIST := aireos-$(VERSION)-$(shell uname -m)-linux-glibc$(GLIBC)
ZIG_ENV := $(CURDIR)/target/dist-venv
WITH_ZIG := PATH="$(ZIG_ENV)/bin:$$PATH" GLIBC=$(GLIBC)

.PHONY: install dist test-packages test-install test-dist test-package

# $(call lay_out,BUILD_DIRECTORY,NAME): the installed tree, the manual and the examples in target/dist/NAME.
lay_out = packaging/install $1 target/dist/$2 && \
	cp -R README.md docs c-examples fortran-examples target/dist/$2/share/doc/aireos
pack = tar -C target/dist --owner=0 --group=0 -czf target/dist/$1.tar.gz $1 && echo "Made target/dist/$1.tar.gz"

# Under sudo there is often no cargo; then the build that is there is installed.
install:
	@if command -v cargo >/dev/null; then cargo build --release --locked; fi
	packaging/install "$(RELEASE)" "$(PREFIX)" "$(DESTDIR)"

$(ZIG_ENV)/ready: packaging/requirements.txt
	python3 -c 'import ensurepip' 2>/dev/null || tools/need python3-venv
	python3 -m venv "$(ZIG_ENV)"
	"$(ZIG_ENV)/bin/pip" install --quiet --requirement $<
	touch "$@"

# Only linking ties a file to a glibc version, so the library's release objects serve as they are.
dist: all $(ZIG_ENV)/ready
	rm -rf target/dist/build target/dist/$(DIST)
	mkdir -p target/dist/build
	cp "$(RELEASE)/libaireos.a" target/dist/build
	$(WITH_ZIG) $(CARGO) rustc --release --locked --bin aireos -- -C linker="$(CURDIR)/packaging/old-glibc-cc"
	cp "$(RELEASE)/aireos" target/dist/build
	$(WITH_ZIG) CC=packaging/old-glibc-cc $(call lay_out,target/dist/build,$(DIST))
	@$(call pack,$(DIST))

test-packages: test-install test-dist test-package

test-install: compilers
	rm -rf target/staged
	$(MAKE) install PREFIX=/opt/aireos DESTDIR="$(CURDIR)/target/staged"
	tests/installed/programs target/staged/opt/aireos

test-dist: dist compilers
	$(WITH_ZIG) tests/installed/archive target/dist/$(DIST).tar.gz

test-package:
	tests/installed/command
