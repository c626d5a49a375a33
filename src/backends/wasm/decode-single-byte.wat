;; Decodes a single-byte encoding to code units. The table has each byte's code unit, or U+FFFD. On
;; its first run the kernel writes a second table after it, which decodes two bytes with one lookup.
;; With $isFatal, it stops before a vector that holds an unmapped byte.
(module
  (import "host" "memory" (memory 1))
  (import "host" "table" (global $table i32))
  (global $hasPairs (mut i32) (i32.const 0))
  ;; Not 0 if some byte below 80 is not ASCII, so that no vector can skip the lookups.
  (global $changesAscii (mut i32) (i32.const 0))

  (func $writePairs
    (local $pair i32)
    (loop $next
      (i32.store16 offset=0x200 (i32.add (global.get $table) (i32.shl (local.get $pair) (i32.const 2)))
        (i32.load16_u (i32.add (global.get $table) (i32.shl (i32.and (local.get $pair) (i32.const 0xff)) (i32.const 1)))))
      (i32.store16 offset=0x202 (i32.add (global.get $table) (i32.shl (local.get $pair) (i32.const 2)))
        (i32.load16_u (i32.add (global.get $table) (i32.shl (i32.shr_u (local.get $pair) (i32.const 8)) (i32.const 1)))))
      (local.set $pair (i32.add (local.get $pair) (i32.const 1)))
      (br_if $next (i32.lt_u (local.get $pair) (i32.const 0x10000))))
    (global.set $hasPairs (i32.const 1)))

  (func $checkAscii
    (local $value i32)
    (loop $next
      (global.set $changesAscii (i32.or (global.get $changesAscii)
        (i32.xor (local.get $value) (i32.load16_u (i32.add (global.get $table) (i32.shl (local.get $value) (i32.const 1)))))))
      (local.set $value (i32.add (local.get $value) (i32.const 1)))
      (br_if $next (i32.lt_u (local.get $value) (i32.const 0x80)))))

  (func (export "run") (param $end i32) (param $isFatal i32) (result i32 i32)
    (local $read i32) (local $looksUpAll i32) (local $bytes v128) (local $first v128) (local $second v128) (local $unmapped v128)
    (if (i32.eqz (global.get $hasPairs)) (then (call $writePairs) (call $checkAscii)))
    (local.set $looksUpAll (global.get $changesAscii))
    (local.set $unmapped (i16x8.splat (i32.const 0xfffd)))
    (block $stop
      ;; The last vector may run past the end of the input. That is safe, as it stays in the
      ;; kernel's own memory.
      (loop $sixteen
        (local.set $bytes (v128.load offset=0x100 (local.get $read)))
        (if (i32.or (i8x16.bitmask (local.get $bytes)) (local.get $looksUpAll))
          (then
            (local.set $first (v128.load32_zero offset=0x200 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x100 (local.get $read)) (i32.const 2)))))
            (local.set $first (v128.load32_lane offset=0x200 1 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x102 (local.get $read)) (i32.const 2))) (local.get $first)))
            (local.set $first (v128.load32_lane offset=0x200 2 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x104 (local.get $read)) (i32.const 2))) (local.get $first)))
            (local.set $first (v128.load32_lane offset=0x200 3 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x106 (local.get $read)) (i32.const 2))) (local.get $first)))
            (local.set $second (v128.load32_zero offset=0x200 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x108 (local.get $read)) (i32.const 2)))))
            (local.set $second (v128.load32_lane offset=0x200 1 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x10a (local.get $read)) (i32.const 2))) (local.get $second)))
            (local.set $second (v128.load32_lane offset=0x200 2 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x10c (local.get $read)) (i32.const 2))) (local.get $second)))
            (local.set $second (v128.load32_lane offset=0x200 3 (i32.add (global.get $table) (i32.shl (i32.load16_u offset=0x10e (local.get $read)) (i32.const 2))) (local.get $second)))
            (br_if $stop (i32.and (local.get $isFatal) (v128.any_true (v128.or
              (i16x8.eq (local.get $first) (local.get $unmapped))
              (i16x8.eq (local.get $second) (local.get $unmapped)))))))
          (else
            (local.set $first (i16x8.extend_low_i8x16_u (local.get $bytes)))
            (local.set $second (i16x8.extend_high_i8x16_u (local.get $bytes)))))
        (v128.store offset=0x10000 (i32.shl (local.get $read) (i32.const 1)) (local.get $first))
        (v128.store offset=0x10010 (i32.shl (local.get $read) (i32.const 1)) (local.get $second))
        (local.set $read (i32.add (local.get $read) (i32.const 16)))
        (br_if $sixteen (i32.lt_u (local.get $read) (local.get $end))))
      (local.set $read (local.get $end)))
    (local.get $read)
    (i32.shl (local.get $read) (i32.const 1))))
