;; Copies a JavaScript string into an instance's memory, through wasm's string builtins. They write only to
;; an array of the garbage-collected heap, which C cannot name.
(module
  (type $units (array (mut i16)))
  (import "wasm:js-string" "intoCharCodeArray"
    (func $into_array (param externref (ref null $units) i32) (result i32)))
  (import "wasm:js-string" "length" (func $length_of (param externref) (result i32)))
  (import "instance" "memory" (memory 0))

  ;; Long enough for a window (c/layout.c).
  (global $buffer (ref $units) (array.new_default $units (i32.const 131072)))

  ;; Writes the string's units, at least one, from a byte address on. It goes four at a time, so up to
  ;; three more follow them. Returns the width, 2, or 0 for a string that is too long for the array.
  (func (export "put") (param $text externref) (param $at i32) (result i32)
    (local $array (ref $units)) (local $length i32) (local $i i32)
    (local.set $array (global.get $buffer))
    (if (i32.gt_u (call $length_of (local.get $text)) (array.len (local.get $array)))
      (then (return (i32.const 0))))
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
      (br_if $next (i32.lt_u (local.get $i) (local.get $length))))
    (i32.const 2)))
