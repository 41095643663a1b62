# The packages for Windows and AArch64, made on Debian for x86-64, and the tests on other platforms
# and compilers. docs/install.md says what they run.

CROSS := target/cross
WINDOWS := x86_64-pc-windows-gnu
AARCH64 := aarch64-unknown-linux-gnu
WINDOWS_DIST := aireos-$(VERSION)-x86_64-windows
AARCH64_DIST := aireos-$(VERSION)-aarch64-linux-glibc$(GLIBC)

# $(call cross,TARGET,COMMAND). The two targets share a directory, and with it the build scripts.
cross = RUSTC="$(CURDIR)/$(CROSS)/rustc-$1" $(CARGO) $2 --release --locked --target $1 --target-dir $(CROSS)
FOR_AARCH64 := $(WITH_ZIG) PROCESSOR=aarch64 \
	CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER="$(CURDIR)/packaging/old-glibc-cc" \
	CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -L /usr/aarch64-linux-gnu"
# These run here, and compile and start programs for the platform that the environment names.
NATIVE_TESTS := $(CARGO) test --release --locked --test native -- --include-ignored
# The tests that compare with stored values, but for one that takes QEMU minutes.
REFERENCE_VALUES := agree check_values --skip every_pair

.PHONY: dist-windows dist-aarch64 test-platforms test-windows test-aarch64 test-flang mingw

$(CROSS)/rustc-%:
	packaging/cross-rustc $* $(CROSS)

mingw:
	tools/need gcc-mingw-w64-x86-64-win32 lld-19 zip

dist-windows: mingw $(CROSS)/rustc-$(WINDOWS)
	$(call cross,$(WINDOWS),build)
	rm -rf target/dist/$(WINDOWS_DIST) target/dist/$(WINDOWS_DIST).zip
	AIREOS_SYSTEM=Windows $(call lay_out,$(CROSS)/$(WINDOWS)/release,$(WINDOWS_DIST))
	cd target/dist && zip -qr $(WINDOWS_DIST).zip $(WINDOWS_DIST)
	@echo "Made target/dist/$(WINDOWS_DIST).zip"

dist-aarch64: $(ZIG_ENV)/ready $(CROSS)/rustc-$(AARCH64)
	$(FOR_AARCH64) $(call cross,$(AARCH64),build)
	rm -rf target/dist/$(AARCH64_DIST)
	$(FOR_AARCH64) CC=packaging/old-glibc-cc $(call lay_out,$(CROSS)/$(AARCH64)/release,$(AARCH64_DIST))
	@$(call pack,$(AARCH64_DIST))

test-platforms: test-flang test-windows test-aarch64

test-flang: compilers
	tools/need flang-19 libomp-19-dev
	FC=flang-new-19 $(NATIVE_TESTS) bindings:: examples:: samples:: flang::

test-windows: dist-windows compilers
	tools/need g++-mingw-w64-x86-64-win32 gfortran-mingw-w64-x86-64-win32 clang-19 unzip wine wine64
	$(call cross,$(WINDOWS),check --workspace --all-targets)
	rm -rf $(CROSS)/$(WINDOWS_DIST)
	unzip -q target/dist/$(WINDOWS_DIST).zip -d $(CROSS)
	AIREOS_PLATFORM=windows AIREOS_PACKAGE="$(CURDIR)/$(CROSS)/$(WINDOWS_DIST)" \
		AIREOS_PLAIN_BUILD="$(CURDIR)/$(CROSS)/$(WINDOWS)/release" \
		tests/installed/with-wine target/wine $(NATIVE_TESTS) --skip flang::

test-aarch64: dist-aarch64 compilers
	tools/need g++-aarch64-linux-gnu gfortran-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
	rm -rf $(CROSS)/$(AARCH64_DIST)
	tar -C $(CROSS) -xzf target/dist/$(AARCH64_DIST).tar.gz
	tests/installed/glibc $(CROSS)/$(AARCH64_DIST) $(GLIBC)
	AIREOS_PLATFORM=aarch64 AIREOS_PACKAGE="$(CURDIR)/$(CROSS)/$(AARCH64_DIST)" \
		$(NATIVE_TESTS) --skip flang:: --skip windows::
	$(FOR_AARCH64) $(call cross,$(AARCH64),test --test simd)
	$(FOR_AARCH64) $(call cross,$(AARCH64),test --test reference) -- $(REFERENCE_VALUES)
