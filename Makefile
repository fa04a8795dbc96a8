# make             builds js/generated from c/
# make test        installs what is missing, then runs every check
# make test-hosts  tries the packed package in other runtimes and bundlers
# make fuzz        fuzzes the C search (FUZZ_SECONDS=600)
# make bench       runs the benchmark (BENCH='--help' lists its options)
# make format      formats the sources

# The version that built the committed js/generated, and Debian 12's.
EMSCRIPTEN_VERSION := 3.1.6
FUZZ_SECONDS ?= 600

CORE := $(wildcard c/*.c c/skip/*.c)
HEADERS := $(wildcard c/*.h c/skip/*.h)
C_FILES := $(CORE) $(HEADERS) $(wildcard tests/native/*.[ch])
CFLAGS := -std=c11 -Wall -Wextra -Werror
BIN := node_modules/.bin

# The stack must end within the first page, where js/core/memory.js begins its layout.
WASM_FLAGS := $(CFLAGS) -Os -flto -ffreestanding -fno-vectorize -fno-slp-vectorize --no-entry \
	-sSTANDALONE_WASM -sTOTAL_STACK=49152 -sINITIAL_MEMORY=65536
EXPORTS := _kmpSearch,_calculateLPS,_kmpCompile,_countDistinctSubstrings
NATIVE_FLAGS := $(CFLAGS) -O2 -g -Ic -fsanitize=address,undefined -fno-sanitize-recover=all
FLAGS_simd := -DKMP_SIMD

.PHONY: all test checks test-node test-native test-browser test-hosts lint format fuzz bench tools clean
.DELETE_ON_ERROR:

all: .build/generated/kmp.js
	cp .build/generated/*.js js/generated/

.build/generated/kmp.js: $(CORE) $(HEADERS) c/embed.js Makefile
	@mkdir -p $(@D)
	emcc $(WASM_FLAGS) -sEXPORTED_FUNCTIONS=$(EXPORTS) $(CORE) -o .build/simd.wasm \
		$(FLAGS_simd) -msimd128 -sALLOW_MEMORY_GROWTH
	emcc $(WASM_FLAGS) -sEXPORTED_FUNCTIONS=$(EXPORTS) $(CORE) -o .build/scalar.wasm
	wasm2js -O2 --emscripten .build/scalar.wasm -o .build/scalar.js
	node c/embed.js .build/simd.wasm .build/scalar.js > $@

node_modules/.package-lock.json: package-lock.json
	npm ci --include=dev
	@touch $@

tools:
	@tests/tools/install.sh
	@$(MAKE) --no-print-directory node_modules/.package-lock.json

test: tools
	@$(MAKE) --no-print-directory .build/generated/kmp.js
	@tests/tools/with-fresh-build.sh $(EMSCRIPTEN_VERSION) $(MAKE) --no-print-directory checks

checks: lint test-native test-node test-browser

test-node:
	npm test

test-browser:
	node --test --test-concurrency=1 tests/browser/*.test.js

test-hosts: tools
	node --test tests/hosts/hosts.test.js

# Tracing counts the steps that the search takes, for the test of its linear bound.
.build/test-%: tests/native/test.c tests/native/oracle.h $(CORE) $(HEADERS) Makefile
	@mkdir -p .build
	clang $(NATIVE_FLAGS) $(FLAGS_$*) -fsanitize-coverage=trace-pc $< $(CORE) -o $@

# The core with every shortcut deleted.
.build/test-plain: tests/native/test.c tests/native/oracle.h $(CORE) $(HEADERS) Makefile
	@mkdir -p .build
	grep -v '// shortcut$$' c/kmp.c > .build/plain.c
	clang $(NATIVE_FLAGS) -fsanitize-coverage=trace-pc $< .build/plain.c c/distinct.c -o $@

test-native: .build/test-plain .build/test-scalar .build/test-simd
	@for test in $^; do echo $$test; $$test || exit 1; done

.build/fuzz-%: tests/native/fuzz.c tests/native/oracle.h $(CORE) $(HEADERS) Makefile
	@mkdir -p .build
	clang $(NATIVE_FLAGS) $(FLAGS_$*) -fsanitize=fuzzer $< $(CORE) -o $@

fuzz: tools
	@$(MAKE) --no-print-directory -j2 run-fuzz-scalar run-fuzz-simd

.PRECIOUS: .build/fuzz-%
run-fuzz-%: .build/fuzz-%
	@mkdir -p .build/corpus-$*
	$< -max_total_time=$(FUZZ_SECONDS) -max_len=2048 -verbosity=0 -print_final_stats=1 \
		-artifact_prefix=.build/ .build/corpus-$*

lint:
	$(BIN)/biome ci --error-on-warnings
	$(BIN)/tsc -p js
	$(BIN)/tsc -p web
	clang-format --dry-run --Werror $(C_FILES)
	clang-tidy --quiet $(filter %.c,$(C_FILES)) -- $(CFLAGS) -Ic
	clang-tidy --quiet $(CORE) -- $(CFLAGS) $(FLAGS_simd)
	$(BIN)/publint --strict
	$(BIN)/attw --pack --profile esm-only

format:
	$(BIN)/biome check --write
	clang-format -i $(C_FILES)

bench: tools
	node tests/bench/run.js $(BENCH)

clean:
	rm -rf .build
