# make             builds js/generated from c/, and its bundles from js/
# make plain       the same, without the shortcuts of c/kmp.c; `make` brings them back
# make libraries   builds web/generated from the demo's dev dependencies
# make test        installs what is missing, then runs every check
# make test-long   the same, with each test in every mode and at its full size
# make test-kmp    tests one core natively, after an edit to the C; so does test-set
# make test-hosts  tries the packed package in other runtimes and bundlers
# make fuzz        fuzzes both cores and the decoder (FUZZ_SECONDS=600)
# make bench       runs the benchmark (BENCH='--help' lists its options)
# make format      formats the sources

# The version that built the committed js/generated, and Debian 12's.
EMSCRIPTEN_VERSION := 3.1.6
FUZZ_SECONDS ?= 600
WASM2JS ?= wasm2js

# The two cores: one pattern, and sets.
KMP_C := c/kmp.c
PLAIN_kmp := $(KMP_C) c/distinct.c c/utf8/decode.c
PLAIN_set := $(wildcard c/set/*.c) c/utf8/decode.c
SOURCES_kmp := $(PLAIN_kmp) $(wildcard c/skip/*.c c/utf8/skip/*.c)
SOURCES_set := $(PLAIN_set) $(wildcard c/set/skip/*.c c/utf8/skip/*.c)
EXPORTS_kmp := kmpSearch calculateLPS kmpCompile kmpSearchBytes countDistinctSubstrings utf8Decode utf8IsAscii
EXPORTS_set := setSearch setCompile setBytes setMostUnits setOverlappable setAbsorb setDecode utf8Decode utf8IsAscii
LAYOUT := resetStack slackBytes windowAddress windowUnits outputAddress stateAddress unfoldedAddress decodedAddress \
	offsetsAddress mostDecodedBytes lookupsAddress lookupsBytes freeAddress
GENERATED := $(addprefix .build/generated/,set.js kmp.js strings.js fingerprint.txt)
CORE_FILES := $(wildcard c/*.[ch] c/*/*.[ch] c/*/*/*.[ch])
WRAPPER_FILES := $(filter-out js/generated/%,$(wildcard js/*.d.ts js/*.js js/*/*.js js/*/*/*.js))
C_FILES := $(CORE_FILES) $(wildcard tests/native/*.[ch])
CFLAGS := -std=c11 -Wall -Wextra -Werror
BIN := node_modules/.bin
NEWEST_NODE := .build/node/bin
ON_NEWEST_NODE := env PATH="$(CURDIR)/$(NEWEST_NODE):$$PATH"
# $(STAGE) NAME COMMAND prints one line, with the command's outcome and time.
STAGE := @tests/tools/stage.sh

# Nothing guards wasm's stack as it runs, so no function may take more than half of it.
STACK_FLAGS := -sTOTAL_STACK=131072 -Wframe-larger-than=65536 -Wl,--fatal-warnings
# An undefined function becomes an import. c/build/try.js fails if JavaScript does not supply it.
WASM_FLAGS := $(CFLAGS) -DNDEBUG -Os -flto -ffreestanding -fno-vectorize -fno-slp-vectorize --no-entry \
	-sSTANDALONE_WASM $(STACK_FLAGS) -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0
NATIVE_FLAGS := $(CFLAGS) -O2 -g -Ic -fsanitize=address,undefined -fno-sanitize-recover=all
# In pages of 64 KiB, the memory for the stack and c/layout.c's `Layout`. Its lookups are counted apart.
LAYOUT_PAGES := 21
LOOKUP_PAGES_kmp := 8
LOOKUP_PAGES_set := 22
# No memory ever grows, but without ALLOW_MEMORY_GROWTH the module would accept only one size.
FOR_WASM := -DKMP_SIMD -msimd128 -mbulk-memory -sALLOW_MEMORY_GROWTH
# Binaryen, Emscripten's optimiser, would merge every function into its only caller, even one marked
# NEVER_INLINE (c/units.h). The core for a single pattern is too small for that to matter.
FOR_WASM_set := -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=50
# -O3 makes the fallback's sets a fifth faster. The -mno flags turn off instructions that newer
# compilers emit unasked, and that wasm2js refuses.
FOR_WASM2JS := -O3 -fno-unroll-loops -mno-bulk-memory -mno-nontrapping-fptoint
FLAGS_simd := -DKMP_SIMD
FLAGS_prefilter := -DKMP_SIMD
FLAGS_plain := -Wno-unused-parameter

.PHONY: all plain libraries tools test test-long test-build test-node test-native test-kmp test-set \
	test-browser test-hosts lint linters-c linters-js format fuzz bench clean
.DELETE_ON_ERROR:

all: .build/tried
	rm -r js/generated && cp -R .build/js/generated js/

plain:
	@mkdir -p .build && rm -f .build/generated/kmp.js
	sed '/\/\/ shortcut$$/d' c/kmp.c > .build/kmp-plain.c
	$(MAKE) KMP_C='-Ic .build/kmp-plain.c'
	@rm .build/generated/kmp.js

.build/tried: $(GENERATED) $(WRAPPER_FILES) $(wildcard c/build/*.js)
	rm -rf .build/js && cp -R js .build/js && rm -r .build/js/generated/*
	cp $(GENERATED) .build/js/generated/
	node c/build/try.js .build/js wasm-simd
	node c/build/try.js .build/js js
	node c/build/bundle.js .build/js
	@touch $@

# In a target named for a core: $(call link,OUTPUT,FLAGS).
layout_bytes = $$((65536 * ($(LAYOUT_PAGES) + $(LOOKUP_PAGES_$*))))
link = emcc $(WASM_FLAGS) $(2) -DLOOKUPS_BYTES=$$((65536 * $(LOOKUP_PAGES_$*))) \
	-sIMPORTED_MEMORY -sINITIAL_MEMORY=$(layout_bytes) \
	$(foreach name,$(EXPORTS_$*) $(LAYOUT),-Wl,--export=$(name)) \
	c/layout.c $(SOURCES_$*) -o $(1)

.build/generated/%.js: $(CORE_FILES) c/build/embed.js c/build/inline.js Makefile
	@mkdir -p $(@D)
	$(call link,.build/$*-simd.wasm,$(FOR_WASM) $(FOR_WASM_$*))
	$(call link,.build/$*-scalar.wasm,$(FOR_WASM2JS))
	$(WASM2JS) -Oz --emscripten .build/$*-scalar.wasm -o .build/$*-scalar.js
	node c/build/embed.js .build/$*-simd.wasm .build/$*-scalar.js $(layout_bytes) > $@

# Emscripten's assembler is too old for wasm's garbage-collected types.
.build/generated/strings.js: c/build/strings.wat c/build/assemble.js c/build/inline.js node_modules/.package-lock.json
	@mkdir -p $(@D)
	node c/build/assemble.js $< > $@

.build/generated/fingerprint.txt: $(CORE_FILES) c/build/strings.wat c/build/fingerprint.js
	@mkdir -p $(@D)
	node c/build/fingerprint.js > $@

# What the demo uses of pako. The bundle is committed, so that the demo runs from a bare clone.
USED_OF_PAKO := ZStream, Z_BUF_ERROR, Z_NO_FLUSH, Z_OK, Z_STREAM_END, zlibInflate, zlibInflateInit2, zlibInflateReset
# pako's licence file lacks the notice for its port of zlib, which is in the sources of its source map.
ZLIB_NOTICE = $$(node -p "JSON.parse(fs.readFileSync('node_modules/pako/dist/pako.mjs.map')).sourcesContent \
	.join('').match(/\/\/ \(C\) 1995.*?source distribution\./s)[0]")

.build/libraries/pako.js: node_modules/.package-lock.json Makefile
	@rm -rf $(@D) && mkdir -p $(@D)
	echo "export { $(USED_OF_PAKO) } from 'pako';" | tee $(@:.js=.d.ts) | \
		$(BIN)/esbuild --bundle --minify --format=esm \
		--banner:js="/* pako, bundled by 'make libraries'. $$(cat node_modules/pako/LICENSE) $(ZLIB_NOTICE) */" > $@

libraries: .build/libraries/pako.js
	cp .build/libraries/* web/generated/

node_modules/.package-lock.json: package-lock.json
	npm ci --include=dev --no-audit --no-fund --loglevel=error
	@touch $@

tools:
	@tests/tools/install.sh
	@$(MAKE) -s node_modules/.package-lock.json

# Two stages run at a time, the longest first. Those in JavaScript must wait for the build.
test: tools
	@$(MAKE) -s -j2 test-build lint test-native
	@tests/tools/with-fresh-build.sh $(EMSCRIPTEN_VERSION) $(MAKE) -s -j2 test-browser test-node

test-long:
	@LONG=1 $(MAKE) -s test

test-build:
	$(STAGE) 'The build' $(MAKE) .build/tried

$(NEWEST_NODE)/node: package-lock.json
	$(STAGE) 'Installing the newest Node' tests/tools/newest-node.sh $(CURDIR)/.build/node
	@touch $@

TEST := node --test --test-reporter=./tests/tools/reporter.js --test-concurrency=1
NODE_STAGES := js web package heavy
tests_in = $(wildcard tests/$(1)/*.test.js tests/$(1)/*/*.test.js)
# Between Nodes, these differ: the ways to copy a string, Unicode's tables, buffers, streams and decoders.
ON_NEWEST := $(foreach folder,js/pattern js/stream js/transform,$(call tests_in,$(folder))) \
	$(addprefix tests/,js/wasm/costs.test.js js/wasm/runtimes.test.js js/input/buffers.test.js \
	js/set/whole-words.test.js web/files.test.js)
ifdef LONG
ON_NEWEST := $(foreach stage,$(NODE_STAGES),$(call tests_in,$(stage)))
else
run-node-heavy run-newest-node: export ENGINE := wasm-simd
endif

test-node: run-newest-node $(NODE_STAGES:%=run-node-%)

run-node-%:
	$(STAGE) "Node $$(node --version), tests/$*" $(TEST) $(call tests_in,$*)

run-newest-node: $(NEWEST_NODE)/node
	$(STAGE) "Node $$($< --version)" $(ON_NEWEST_NODE) $(TEST) $(ON_NEWEST)

test-browser: run-browser-chromium run-browser-firefox

run-browser-%:
	$(STAGE) 'The package and the demo in $*' env ONLY_BROWSER=$* $(TEST) tests/browser/all.js

test-hosts: tools
	@tests/tools/install.sh hosts
	node --test tests/hosts/hosts.test.js

# Each core is tested with SIMD, without it, and "plain": with the lines marked as shortcuts deleted.
# The build "prefilter" deletes only those within c/skip/, where the prefilter has a shortcut of its own.
without_shortcuts = sed -i.orig '/\/\/ shortcut$$/d' $(addprefix $@/,$(1))

.build/plain: $(CORE_FILES)
	@rm -rf $@ && mkdir -p $@ && cp -R c $@/ && rm -r $@/c/skip $@/c/*/skip
	@$(call without_shortcuts,$(wildcard c/*.[ch] c/set/*.[ch] c/utf8/*.[ch]))

.build/prefilter: $(CORE_FILES)
	@rm -rf $@ && mkdir -p $@ && cp -R c $@/ && rm $@/c/skip/qgrams.h
	@$(call without_shortcuts,$(wildcard c/skip/prefilter.[ch]))

# In a target named KIND-CORE-BUILD:
core = $(word 1,$(subst -, ,$*))
build = $(word 2,$(subst -, ,$*))
tree = $(if $(filter plain prefilter,$(build)),.build/$(build)/)
sources = $(addprefix $(tree),$(if $(filter plain,$(build)),$(PLAIN_$(core)),$(SOURCES_$(core))))

# Tracing counts the steps that the core takes, for the tests of its linear bound.
.build/test-%: $(C_FILES) .build/plain .build/prefilter Makefile
	clang -I$(tree)c $(NATIVE_FLAGS) $(FLAGS_$(build)) -c tests/native/$(core)_test.c -o $@.o
	clang $(NATIVE_FLAGS) $(FLAGS_$(build)) -fsanitize-coverage=trace-pc $@.o $(sources) -o $@

test-native: test-set test-kmp
test-kmp: $(addprefix run-test-kmp-,simd scalar plain prefilter)
test-set: $(addprefix run-test-set-,simd scalar plain)

.PRECIOUS: .build/test-%
run-test-%: export SHOW_OUTPUT := for a printf in the C
run-test-%: .build/plain .build/prefilter
	$(STAGE) 'C, $*' sh -c '$(MAKE) -s .build/test-$* && .build/test-$*'

.build/fuzz-%: $(C_FILES) Makefile
	@mkdir -p .build
	clang $(NATIVE_FLAGS) $(FLAGS_$(build)) -fsanitize=fuzzer \
		tests/native/$(core)_fuzz.c $(sources) -o $@

FUZZERS := kmp set utf8
SOURCES_utf8 := $(SOURCES_set)
fuzz: tools
	@$(MAKE) --no-print-directory -j6 $(FUZZERS:%=run-fuzz-%-scalar) $(FUZZERS:%=run-fuzz-%-simd)

.PRECIOUS: .build/fuzz-%
run-fuzz-%: .build/fuzz-%
	@mkdir -p .build/corpus-$*
	$< -max_total_time=$(FUZZ_SECONDS) -max_len=2048 -verbosity=0 -print_final_stats=1 \
		-artifact_prefix=.build/ .build/corpus-$*

lint: lint-c lint-js

lint-%:
	$(STAGE) 'Linters, $*' $(MAKE) -s linters-$*

# All the C is checked with SIMD, and the files that hold other code without it are checked that way too.
# The analyzer gives up on a function after some number of states, which takes most of the time.
TIDY := clang-tidy --quiet $(if $(LONG),,$(addprefix --extra-arg=,-Xclang -analyzer-config -Xclang max-nodes=40000))
linters-c:
	clang-format --dry-run --Werror $(C_FILES) tests/bench/*.c
	test ! -e /usr/include/hs/hs.h || $(TIDY) tests/bench/hyperscan.c -- $(CFLAGS)
	$(TIDY) c/layout.c $(sort $(SOURCES_kmp) $(SOURCES_set)) -- $(CFLAGS) $(FLAGS_simd)
	$(TIDY) c/kmp.c c/set/search.c c/set/skip/prefilter.c tests/native/*.c -- $(CFLAGS) -Ic

linters-js: .build/libraries/pako.js
	diff -rq .build/libraries web/generated || { echo 'Run `make libraries` and commit.'; false; }
	$(BIN)/biome ci --error-on-warnings
	$(BIN)/tsc -p js
	$(BIN)/tsc -p web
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
