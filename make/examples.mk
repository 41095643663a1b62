# The C example, the Fluent benchmark, and the record of the ABI.

NATIVE_CC = $(CC) -O2 -Wall -Wextra -Werror -Iinclude
NATIVE_LIBS = -L"$(RELEASE)" -Wl,-rpath,"$(abspath $(RELEASE))" -laireos -lm

.PHONY: demo bench-fluent abi-record
MORE_BENCHES += bench-fluent

demo: all
	$(NATIVE_CC) -o "$(RELEASE)/nozzle" c-examples/nozzle.c $(NATIVE_LIBS)
	"$(RELEASE)/nozzle"

bench-fluent: all
	$(NATIVE_CC) -Iplugins/fluent/harness -fPIC -shared -o "$(RELEASE)/libudf.so" \
		plugins/fluent/aireos_fluent.c $(NATIVE_LIBS)
	$(NATIVE_CC) -Iplugins/fluent/harness -pthread -o "$(RELEASE)/bench-fluent" \
		benches/fluent.c $(NATIVE_LIBS) -ldl
	"$(RELEASE)/bench-fluent" "$(abspath $(RELEASE))/libudf.so"

# Adds what is new in the header to tests/data/abi.txt. It refuses to change or drop a line.
abi-record:
	AIREOS_RECORD_ABI=1 $(CARGO) test --release --locked --test native abi::
