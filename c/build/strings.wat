;; Copies a JavaScript string into an instance's memory, through wasm's string builtins. They write only to
;; an array of the garbage-collected heap, which C cannot name.
(module
  (type $units (array (mut i16)))
  (import "wasm:js-string" "intoCharCodeArray"
    (func $into_array (param externref (ref null $units) i32) (result i32)))
  (import "instance" "memory" (memory 0))

  ;; As long as a window (js/wasm/window.js).
  (global $window (ref $units) (array.new_default $units (i32.const 65536)))

  ;; Writes the string's units, at least one, from a byte address on. It goes four at a time, so up to
  ;; three more follow them.
  (func (export "put") (param $text externref) (param $at i32)
    (local $array (ref $units)) (local $length i32) (local $i i32)
    (local.set $array (global.get $window))
    (local.set $length (call $into_array (local.get $text) (local.get $array) (i32.const 0)))
    (loop $next
      (i32.store16 offset=6 (local.get $at)
        (array.get_u $units (local.get $array) (i32.add (local.get $i) (i32.const 3))))
      (i32.store16 offset=4 (local.get $at)
        (array.get_u $units (local.get $array) (i32.add (local.get $i) (i32.const 2))))
      (i32.store16 offset=2 (local.get $at)
        (array.get_u $units (local.get $array) (i32.add (local.get $i) (i32.const 1))))
      (i32.store16 (local.get $at) (array.get_u $units (local.get $array) (local.get $i)))
      (local.set $at (i32.add (local.get $at) (i32.const 8)))
      (local.set $i (i32.add (local.get $i) (i32.const 4)))
      (br_if $next (i32.lt_u (local.get $i) (local.get $length))))))
