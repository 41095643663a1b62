# Fuzzing the parsers. It needs a nightly toolchain and cargo-fuzz, so CI only lints the targets.

FUZZ_SECONDS ?= 600
FUZZ_TARGETS := composition options units csv

.PHONY: fuzz $(FUZZ_TARGETS:%=fuzz-%) lint-fuzz
lint: lint-fuzz

fuzz: $(FUZZ_TARGETS:%=fuzz-%)

$(FUZZ_TARGETS:%=fuzz-%): fuzz-%:
	$(CARGO) +nightly fuzz run --sanitizer none --features library $* -- \
		-dict=fuzz/dictionaries/$*.dict -max_total_time=$(FUZZ_SECONDS) -timeout=10

lint-fuzz:
	$(CARGO) fmt --manifest-path fuzz/Cargo.toml --check
	$(CARGO) clippy --manifest-path fuzz/Cargo.toml --target-dir $(TARGET) --release --features library -- -D warnings
