;; Copies little-endian UTF-16 with U+FFFD for each lone surrogate, eight units at a time. If the
;; input has none, it writes nothing.
(module
  (import "host" "memory" (memory 1))

  (func (export "run") (param $end i32) (result i32 i32)
    (local $read i32) (local $units v128) (local $kinds v128)
    ;; With zeros on both sides of the input, neither end needs a test of its own.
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

    (local.set $read (i32.const 0))
    (loop $mend
      (local.set $units (v128.load offset=0x100 (local.get $read)))
      (local.set $kinds (i16x8.shr_u (local.get $units) (i32.const 10)))
      (v128.store offset=0x10000 (local.get $read) (v128.bitselect
        (i16x8.splat (i32.const 0xfffd))
        (local.get $units)
        (v128.or
          (v128.andnot
            (i16x8.eq (local.get $kinds) (i16x8.splat (i32.const 0x36)))
            (i16x8.eq (i16x8.shr_u (v128.load offset=0x102 (local.get $read)) (i32.const 10)) (i16x8.splat (i32.const 0x37))))
          (v128.andnot
            (i16x8.eq (local.get $kinds) (i16x8.splat (i32.const 0x37)))
            (i16x8.eq (i16x8.shr_u (v128.load offset=0xfe (local.get $read)) (i32.const 10)) (i16x8.splat (i32.const 0x36)))))))
      (local.set $read (i32.add (local.get $read) (i32.const 16)))
      (br_if $mend (i32.lt_u (local.get $read) (local.get $end))))
    (local.get $end)
    (local.get $end)))
