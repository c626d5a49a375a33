;; Looks for a lone surrogate in little-endian UTF-16, eight code units at a time. It reports all
;; of the input as read if there is none, and otherwise nothing.
(module
  (import "host" "memory" (memory 1))

  (func (export "run") (param $end i32) (result i32 i32)
    (local $read i32)
    ;; The code units before and after the input are zero, so neither end needs a special case.
    (v128.store offset=0x100 (local.get $end) (v128.const i64x2 0 0))
    (block $found
      (loop $check
        ;; A unit must be a trail surrogate exactly where the one before it is a lead.
        (br_if $found (v128.any_true (v128.xor
          (i16x8.eq (i16x8.shr_u (v128.load offset=0xfe (local.get $read)) (i32.const 10)) (i16x8.splat (i32.const 0x36)))
          (i16x8.eq (i16x8.shr_u (v128.load offset=0x100 (local.get $read)) (i32.const 10)) (i16x8.splat (i32.const 0x37))))))
        (local.set $read (i32.add (local.get $read) (i32.const 16)))
        (br_if $check (i32.le_u (local.get $read) (local.get $end))))
      (return (local.get $end) (i32.const 0)))
    (i32.const 0)
    (i32.const 0)))
