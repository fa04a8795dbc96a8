# make             builds js/generated from c/, and the bundle for scripts from js/
# make libraries   builds web/generated from the demo's dev dependencies
# make test        installs what is missing, then runs every check
# make test-hosts  tries the packed package in other runtimes and bundlers
# make fuzz        fuzzes both cores (FUZZ_SECONDS=600)
# make bench       runs the benchmark (BENCH='--help' lists its options)
# make format      formats the sources

# The version that built the committed js/generated, and Debian 12's.
EMSCRIPTEN_VERSION := 3.1.6
FUZZ_SECONDS ?= 600
WASM2JS ?= wasm2js

# The two cores: one pattern, and sets.
CORES := kmp set
SOURCES_kmp := c/kmp.c c/distinct.c $(wildcard c/skip/*.c)
SOURCES_set := $(wildcard c/set/*.c c/set/skip/*.c)
EXPORTS_kmp := kmpSearch calculateLPS kmpCompile kmpSearchBytes countDistinctSubstrings
EXPORTS_set := setSearch setCompile setBytes setMostUnits setAbsorb
LAYOUT := slackBytes windowAddress windowUnits outputAddress stateAddress lookupsAddress lookupsBytes freeAddress
GENERATED := $(CORES:%=.build/generated/%.js) .build/generated/strings.js
CORE_FILES := $(wildcard c/*.[ch] c/*/*.[ch] c/*/*/*.[ch])
WRAPPER_FILES := $(filter-out js/generated/%,$(wildcard js/*.d.ts js/*.js js/*/*.js js/*/*/*.js))
C_FILES := $(CORE_FILES) $(wildcard tests/native/*.[ch])
CFLAGS := -std=c11 -Wall -Wextra -Werror
BIN := node_modules/.bin
NEWEST_NODE := .build/node/bin
ON_NEWEST_NODE := env PATH="$(CURDIR)/$(NEWEST_NODE):$$PATH" node

# Nothing guards wasm's stack as it runs, so no function may take more than half of it.
STACK_FLAGS := -sTOTAL_STACK=131072 -Wframe-larger-than=65536 -Wl,--fatal-warnings
# An undefined function becomes an import. c/build/try.js fails if JavaScript does not supply it.
WASM_FLAGS := $(CFLAGS) -DNDEBUG -Os -flto -ffreestanding -fno-vectorize -fno-slp-vectorize --no-entry \
	-sSTANDALONE_WASM $(STACK_FLAGS) -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0
NATIVE_FLAGS := $(CFLAGS) -O2 -g -Ic -fsanitize=address,undefined -fno-sanitize-recover=all
# In pages of 64 KiB, the memory for the stack and c/layout.c's `Layout`. Its lookups are counted apart.
LAYOUT_PAGES := 15
LOOKUP_PAGES_kmp := 8
LOOKUP_PAGES_set := 21
# No memory ever grows, but without ALLOW_MEMORY_GROWTH the module would accept only one size.
FOR_WASM := -DKMP_SIMD -msimd128 -mbulk-memory -sALLOW_MEMORY_GROWTH
# -O3 makes the fallback's sets a fifth faster. The -mno flags turn off instructions that newer
# compilers emit unasked, and that wasm2js refuses.
FOR_WASM2JS := -O3 -fno-unroll-loops -mno-bulk-memory -mno-nontrapping-fptoint
FLAGS_simd := -DKMP_SIMD
FLAGS_plain := -Wno-unused-parameter

.PHONY: all libraries test checks test-node test-native test-browser test-hosts lint format fuzz bench tools clean
.DELETE_ON_ERROR:

all: .build/tried
	cp -R .build/generated/. js/generated/

.build/tried: $(GENERATED) $(WRAPPER_FILES) c/build/try.js c/build/bundle.js
	rm -rf .build/js && cp -R js .build/js && cp $(GENERATED) .build/js/generated/
	node c/build/try.js .build/js wasm-simd
	node c/build/try.js .build/js js
	node c/build/bundle.js .build/js .build/generated/umd
	@touch $@

# In a target named for a core: $(call link,OUTPUT,FLAGS).
layout_bytes = $$((65536 * ($(LAYOUT_PAGES) + $(LOOKUP_PAGES_$*))))
link = emcc $(WASM_FLAGS) $(2) -DLOOKUPS_BYTES=$$((65536 * $(LOOKUP_PAGES_$*))) \
	-sIMPORTED_MEMORY -sINITIAL_MEMORY=$(layout_bytes) \
	$(foreach name,$(EXPORTS_$*) $(LAYOUT),-Wl,--export=$(name)) \
	c/layout.c $(SOURCES_$*) -o $(1)

.build/generated/%.js: $(CORE_FILES) c/build/embed.js Makefile
	@mkdir -p $(@D)
	$(call link,.build/$*-simd.wasm,$(FOR_WASM))
	$(call link,.build/$*-scalar.wasm,$(FOR_WASM2JS))
	$(WASM2JS) -Oz --emscripten .build/$*-scalar.wasm -o .build/$*-scalar.js
	node c/build/embed.js .build/$*-simd.wasm .build/$*-scalar.js $(layout_bytes) > $@

# Emscripten's assembler is too old for wasm's garbage-collected types.
.build/generated/strings.js: c/build/strings.wat c/build/assemble.js node_modules/.package-lock.json
	@mkdir -p $(@D)
	node c/build/assemble.js $< > $@

# What the demo uses of each library. The bundles are committed, so that it runs from a bare clone.
LIBRARIES := pako jschardet
USED_pako := ZStream, Z_BUF_ERROR, Z_NO_FLUSH, Z_OK, Z_STREAM_END, zlibInflate, zlibInflateInit2, zlibInflateReset
USED_jschardet := detectAll
BUNDLES := $(LIBRARIES:%=.build/libraries/%.js)

.build/libraries/%.js: node_modules/.package-lock.json Makefile
	@mkdir -p $(@D)
	echo "export { $(USED_$*) } from '$*';" | tee $(@:.js=.d.ts) | \
		$(BIN)/esbuild --bundle --minify --format=esm \
		--banner:js="/* $*, bundled by 'make libraries'. $$(cat node_modules/$*/LICENSE) */" > $@

libraries: $(BUNDLES)
	cp .build/libraries/* web/generated/

node_modules/.package-lock.json: package-lock.json
	npm ci --include=dev
	@touch $@

tools:
	@tests/tools/install.sh
	@$(MAKE) --no-print-directory node_modules/.package-lock.json

test: tools
	@$(MAKE) --no-print-directory .build/tried
	@tests/tools/with-fresh-build.sh $(EMSCRIPTEN_VERSION) $(MAKE) --no-print-directory checks

checks: lint test-native test-node test-browser

$(NEWEST_NODE)/node: package-lock.json
	tests/tools/newest-node.sh $(CURDIR)/.build/node
	@touch $@

NODE_TESTS := --test --test-concurrency=2 $(wildcard tests/js/*/*.test.js $(addprefix tests/,web/*.test.js package/*.test.js heavy/*.test.js))

test-node: $(NEWEST_NODE)/node
	node $(NODE_TESTS)
	$(ON_NEWEST_NODE) $(NODE_TESTS)

test-browser:
	node --test --test-concurrency=1 tests/browser/*.test.js

test-hosts: tools
	@tests/tools/install.sh hosts
	node --test tests/hosts/hosts.test.js

# Each core is tested in three builds. "plain" has the lines marked as shortcuts deleted.
.build/plain: $(CORE_FILES)
	rm -rf $@ && mkdir -p $@/c/set
	for file in $(wildcard c/*.[ch] c/set/*.[ch]); do grep -v '// shortcut$$' $$file > $@/$$file; done

PLAIN_kmp := c/kmp.c c/distinct.c
PLAIN_set := $(wildcard c/set/*.c)
# In a target named KIND-CORE-BUILD:
core = $(word 1,$(subst -, ,$*))
build = $(word 2,$(subst -, ,$*))
sources = $(if $(filter plain,$(build)),$(PLAIN_$(core):%=.build/plain/%),$(SOURCES_$(core)))

# Tracing counts the steps that a search takes, for the test of its linear bound.
.build/test-%: $(C_FILES) .build/plain Makefile
	clang $(if $(filter plain,$(build)),-I.build/plain/c) $(NATIVE_FLAGS) $(FLAGS_$(build)) -fsanitize-coverage=trace-pc \
		tests/native/$(core)_test.c $(sources) -o $@

test-native: $(foreach build,plain scalar simd,$(CORES:%=.build/test-%-$(build)))
	@for test in $^; do printf '%s: ' $$test; $$test || exit 1; done

.build/fuzz-%: $(C_FILES) Makefile
	@mkdir -p .build
	clang $(NATIVE_FLAGS) $(FLAGS_$(build)) -fsanitize=fuzzer \
		tests/native/$(core)_fuzz.c $(sources) -o $@

fuzz: tools
	@$(MAKE) --no-print-directory -j4 $(CORES:%=run-fuzz-%-scalar) $(CORES:%=run-fuzz-%-simd)

.PRECIOUS: .build/fuzz-%
run-fuzz-%: .build/fuzz-%
	@mkdir -p .build/corpus-$*
	$< -max_total_time=$(FUZZ_SECONDS) -max_len=2048 -verbosity=0 -print_final_stats=1 \
		-artifact_prefix=.build/ .build/corpus-$*

lint: $(BUNDLES)
	@diff -rq .build/libraries web/generated || { echo 'Run `make libraries` and commit.'; false; }
	$(BIN)/biome ci --error-on-warnings
	$(BIN)/tsc -p js
	$(BIN)/tsc -p web
	clang-format --dry-run --Werror $(C_FILES) tests/bench/*.c
	test ! -e /usr/include/hs/hs.h || clang-tidy --quiet tests/bench/hyperscan.c -- $(CFLAGS)
	clang-tidy --quiet $(filter %.c,$(C_FILES)) -- $(CFLAGS) -Ic
	clang-tidy --quiet $(SOURCES_kmp) $(SOURCES_set) -- $(CFLAGS) $(FLAGS_simd)
	$(BIN)/publint --strict
	$(BIN)/attw --pack

format:
	$(BIN)/biome check --write
	clang-format -i $(C_FILES) tests/bench/*.c

# StringZilla compiles as it installs, so nothing but the benchmark asks for it.
.build/bench/node_modules/stringzilla:
	npm install --no-audit --no-fund --prefix .build/bench stringzilla@4.2.3

.build/bench/hyperscan: tests/bench/hyperscan.c
	@mkdir -p $(@D)
	clang $(CFLAGS) -O2 $< -lhs -o $@

bench: tools
	@tests/tools/install.sh bench
	@$(MAKE) --no-print-directory .build/bench/node_modules/stringzilla $(NEWEST_NODE)/node
	@test ! -e /usr/include/hs/hs.h || $(MAKE) --no-print-directory .build/bench/hyperscan
	NEWEST_NODE=$(NEWEST_NODE)/node node tests/bench/run.js $(BENCH)

clean:
	rm -rf .build
