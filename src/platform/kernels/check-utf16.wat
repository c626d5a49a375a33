;; Reads little-endian UTF-16, eight units at a time, and stops at the first eight that has a lone
;; surrogate. It writes nothing.
(module
  (memory (export "memory") 4)

  (func (export "run") (param $end i32) (result i32 i32)
    (local $read i32)
    ;; With zeros on both sides of the input, neither end needs a test of its own.
    (v128.store offset=0x20000 (local.get $end) (v128.const i64x2 0 0))
    (block $stop
      (loop $eight
        ;; A unit must be a trail surrogate exactly where the one before it is a lead.
        (br_if $stop (v128.any_true (v128.xor
          (i16x8.eq (i16x8.shr_u (v128.load offset=0x1fffe (local.get $read)) (i32.const 10)) (i16x8.splat (i32.const 0x36)))
          (i16x8.eq (i16x8.shr_u (v128.load offset=0x20000 (local.get $read)) (i32.const 10)) (i16x8.splat (i32.const 0x37))))))
        (local.set $read (i32.add (local.get $read) (i32.const 16)))
        (br_if $eight (i32.le_u (local.get $read) (local.get $end)))))
    (local.get $read)
    (i32.const 0)))
