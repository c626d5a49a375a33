;; Encodes code units in a legacy encoding, eight at a time, and stops before a vector that holds an
;; unmappable one. With $substitutes it writes "?" instead, and stops only for a surrogate, since a
;; pair makes one mark. The table has each code unit's byte, its two bytes as
;; `lead << 8 | trail`, or 0.
;; At 0x21000, after the output, are the shuffles that drop the unused byte of each one-byte result.
(module
  (import "host" "memory" (memory 1))
  (import "host" "table" (global $table i32))
  (global $isChecked (mut i32) (i32.const 0))
  ;; Not 0 if some character of ASCII has another byte or none, so that no vector can skip the lookups.
  (global $changesAscii (mut i32) (i32.const 0))

  (func $checkAscii
    (local $value i32)
    (loop $next
      (global.set $changesAscii (i32.or (global.get $changesAscii)
        (i32.xor (local.get $value) (i32.load16_u (i32.add (global.get $table) (i32.shl (local.get $value) (i32.const 1)))))))
      (local.set $value (i32.add (local.get $value) (i32.const 1)))
      (br_if $next (i32.lt_u (local.get $value) (i32.const 0x80))))
    (global.set $isChecked (i32.const 1)))

  (func (export "run") (param $end i32) (param $room i32) (param $substitutes i32) (result i32 i32)
    (local $read i32) (local $written i32) (local $singles i32) (local $looksUpAll i32) (local $eight v128)
    (local $units v128) (local $unmapped v128)
    (if (i32.eqz (global.get $isChecked)) (then (call $checkAscii)))
    (local.set $looksUpAll (global.get $changesAscii))
    ;; The last vector is padded with "A", and the bytes that this makes are subtracted at the end.
    (v128.store offset=0x100 (local.get $end) (i16x8.splat (i32.const 0x41)))
    (block $stop
      (loop $next
        (local.set $eight (v128.load offset=0x100 (local.get $read)))
        (if (i32.or (v128.any_true (i16x8.shr_u (local.get $eight) (i32.const 7))) (local.get $looksUpAll))
          (then
            (local.set $eight (v128.load16_splat (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x100 (local.get $read)) (i32.const 1)))))
            (local.set $eight (v128.load16_lane 1 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x102 (local.get $read)) (i32.const 1))) (local.get $eight)))
            (local.set $eight (v128.load16_lane 2 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x104 (local.get $read)) (i32.const 1))) (local.get $eight)))
            (local.set $eight (v128.load16_lane 3 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x106 (local.get $read)) (i32.const 1))) (local.get $eight)))
            (local.set $eight (v128.load16_lane 4 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x108 (local.get $read)) (i32.const 1))) (local.get $eight)))
            (local.set $eight (v128.load16_lane 5 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x10a (local.get $read)) (i32.const 1))) (local.get $eight)))
            (local.set $eight (v128.load16_lane 6 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x10c (local.get $read)) (i32.const 1))) (local.get $eight)))
            (local.set $eight (v128.load16_lane 7 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x10e (local.get $read)) (i32.const 1))) (local.get $eight)))
            (if (i32.eqz (i16x8.all_true (local.get $eight)))
              (then
                (local.set $units (v128.load offset=0x100 (local.get $read)))
                ;; NUL's byte is 0 too.
                (local.set $unmapped (v128.andnot
                  (i16x8.eq (local.get $eight) (v128.const i64x2 0 0))
                  (i16x8.eq (local.get $units) (v128.const i64x2 0 0))))
                (br_if $stop (v128.any_true (if (result v128) (local.get $substitutes)
                  (then (i16x8.eq (i16x8.shr_u (local.get $units) (i32.const 11)) (i16x8.splat (i32.const 0x1b))))
                  (else (local.get $unmapped)))))
                (local.set $eight (v128.bitselect
                  (v128.load16_splat offset=0x7e (global.get $table))
                  (local.get $eight)
                  (local.get $unmapped)))))))
        (local.set $singles (i16x8.bitmask (i16x8.eq (i16x8.shr_u (local.get $eight) (i32.const 8)) (v128.const i64x2 0 0))))
        (v128.store offset=0x10000 (local.get $written)
          (i8x16.swizzle (local.get $eight) (v128.load offset=0x21000 (i32.shl (local.get $singles) (i32.const 4)))))
        (local.set $written (i32.sub (i32.add (local.get $written) (i32.const 16)) (i32.popcnt (local.get $singles))))
        (local.set $read (i32.add (local.get $read) (i32.const 16)))
        (br_if $next (i32.lt_u (local.get $read) (local.get $end))))
      (local.set $written (i32.sub (local.get $written) (i32.shr_u (i32.sub (local.get $read) (local.get $end)) (i32.const 1))))
      (local.set $read (local.get $end)))
    (local.get $read)
    (local.get $written)))
