;; Encodes code units as UTF-8, in whole characters and at most $room bytes, with U+FFFD for each
;; lone surrogate. Two sets of shuffles drop unused bytes: those for characters of up to three bytes
;; are in the table, and those for up to two are after the output, at 0x21000.
(module
  (import "host" "memory" (memory 1))
  (import "host" "table" (global $table i32))

  (func (export "run") (param $end i32) (param $room i32) (result i32 i32)
    (local $read i32) (local $written i32) (local $pause i32) (local $singles i32)
    (local $unit i32) (local $trail i32) (local $bytes i32) (local $length i32)
    (local $eight v128) (local $top v128) (local $isAscii v128) (local $lasts v128) (local $firsts v128)
    (local $isShort v128) (local $trims i32) (local $firstTrims i32)
    (local $eight0 v128) (local $eight1 v128) (local $eight2 v128) (local $eight3 v128)
    (block $stop
      (loop $next
        ;; Copy thirty-two ASCII characters at a time, for as long as the text is ASCII.
        (block $notAscii
          (loop $ascii
            (br_if $notAscii (i32.gt_u (i32.add (local.get $read) (i32.const 64)) (local.get $end)))
            (br_if $notAscii (i32.gt_u (i32.add (local.get $written) (i32.const 32)) (local.get $room)))
            (local.set $eight0 (v128.load offset=0x100 (local.get $read)))
            (br_if $notAscii (v128.any_true (i16x8.shr_u (local.get $eight0) (i32.const 7))))
            (local.set $eight1 (v128.load offset=0x110 (local.get $read)))
            (local.set $eight2 (v128.load offset=0x120 (local.get $read)))
            (local.set $eight3 (v128.load offset=0x130 (local.get $read)))
            (br_if $notAscii (v128.any_true
              (i16x8.shr_u (v128.or (local.get $eight1) (v128.or (local.get $eight2) (local.get $eight3))) (i32.const 7))))
            (v128.store offset=0x10000 (local.get $written) (i8x16.narrow_i16x8_u (local.get $eight0) (local.get $eight1)))
            (v128.store offset=0x10010 (local.get $written) (i8x16.narrow_i16x8_u (local.get $eight2) (local.get $eight3)))
            (local.set $written (i32.add (local.get $written) (i32.const 32)))
            (local.set $read (i32.add (local.get $read) (i32.const 64)))
            (br $ascii)))

        (local.set $pause (i32.add (local.get $read) (i32.const 16)))
        (block $oneByOne
          (br_if $oneByOne (i32.gt_u (local.get $pause) (local.get $end)))
          (br_if $oneByOne (i32.gt_u (i32.add (local.get $written) (i32.const 24)) (local.get $room)))
          (local.set $eight (v128.load offset=0x100 (local.get $read)))

          ;; All eight characters are ASCII.
          (if (i32.eqz (v128.any_true (i16x8.shr_u (local.get $eight) (i32.const 7))))
            (then
              (v128.store offset=0x10000 (local.get $written) (i8x16.narrow_i16x8_u (local.get $eight) (local.get $eight)))
              (local.set $written (i32.add (local.get $written) (i32.const 8)))
              (local.set $read (local.get $pause))
              (br $next)))

          (local.set $top (i16x8.shr_u (local.get $eight) (i32.const 11)))
          (local.set $isAscii (i16x8.eq (i16x8.shr_u (local.get $eight) (i32.const 7)) (v128.const i64x2 0 0)))
          (local.set $lasts (v128.or
            (v128.and (local.get $eight) (i16x8.splat (i32.const 0x3f)))
            (i16x8.splat (i32.const 0x80))))
          (local.set $firsts (v128.and (i16x8.shl (local.get $eight) (i32.const 2)) (i16x8.splat (i32.const 0x3f00))))

          ;; All eight take one or two bytes: form `lead << 8 | trail` for each, then drop the
          ;; unused bytes.
          (if (i32.eqz (v128.any_true (local.get $top)))
            (then
              (local.set $singles (i16x8.bitmask (local.get $isAscii)))
              (v128.store offset=0x10000 (local.get $written)
                (i8x16.swizzle
                  (v128.bitselect
                    (local.get $eight)
                    (v128.or (v128.or (local.get $firsts) (i16x8.splat (i32.const 0xc000))) (local.get $lasts))
                    (local.get $isAscii))
                  (v128.load offset=0x21000 (i32.shl (local.get $singles) (i32.const 4)))))
              (local.set $written (i32.sub (i32.add (local.get $written) (i32.const 16)) (i32.popcnt (local.get $singles))))
              (local.set $read (local.get $pause))
              (br $next)))

          ;; Unless there is a surrogate, all eight take up to three bytes: form three for each,
          ;; then drop the unused ones.
          (br_if $oneByOne (v128.any_true (i16x8.eq (local.get $top) (i16x8.splat (i32.const 0x1b)))))
          (local.set $isShort (i16x8.eq (local.get $top) (v128.const i64x2 0 0)))
          (local.set $lasts (v128.bitselect (local.get $eight) (local.get $lasts) (local.get $isAscii)))
          (local.set $firsts (v128.or
            (v128.or (local.get $firsts) (i16x8.shr_u (local.get $eight) (i32.const 12)))
            (v128.or (i16x8.shl (local.get $isShort) (i32.const 14)) (i16x8.splat (i32.const 0x80e0)))))
          (local.set $trims (i8x16.bitmask (v128.or
            (i16x8.shr_u (local.get $isShort) (i32.const 8))
            (i16x8.shl (local.get $isAscii) (i32.const 8)))))
          (local.set $firstTrims (i32.and (local.get $trims) (i32.const 0xff)))
          (v128.store offset=0x10000 (local.get $written)
            (i8x16.swizzle
              (i8x16.shuffle 0 1 16 17 2 3 18 19 4 5 20 21 6 7 22 23 (local.get $firsts) (local.get $lasts))
              (v128.load (i32.add (global.get $table) (i32.shl (local.get $firstTrims) (i32.const 4))))))
          (v128.store offset=0x10000
            (i32.sub (i32.add (local.get $written) (i32.const 12)) (i32.popcnt (local.get $firstTrims)))
            (i8x16.swizzle
              (i8x16.shuffle 8 9 24 25 10 11 26 27 12 13 28 29 14 15 30 31 (local.get $firsts) (local.get $lasts))
              (v128.load (i32.add (global.get $table) (i32.shl (i32.shr_u (local.get $trims) (i32.const 8)) (i32.const 4))))))
          (local.set $written (i32.sub (i32.add (local.get $written) (i32.const 24)) (i32.popcnt (local.get $trims))))
          (local.set $read (local.get $pause))
          (br $next))

        (loop $character
          (br_if $stop (i32.ge_u (local.get $read) (local.get $end)))
          (local.set $unit (i32.load16_u offset=0x100 (local.get $read)))
          ;; This block sets $length, and $bytes with the first byte in its lowest bits.
          (block $formed
            (local.set $length (i32.const 1))
            (local.set $bytes (local.get $unit))
            (br_if $formed (i32.lt_u (local.get $unit) (i32.const 0x80)))

            (if (i32.eq (i32.shr_u (local.get $unit) (i32.const 11)) (i32.const 0x1b))
              (then
                (local.set $trail (i32.sub (i32.load16_u offset=0x102 (local.get $read)) (i32.const 0xdc00)))
                (local.set $unit (select
                  (i32.add (i32.shl (i32.sub (local.get $unit) (i32.const 0xd7c0)) (i32.const 10)) (local.get $trail))
                  (i32.const 0xfffd)
                  (i32.and
                    (i32.and (i32.lt_u (local.get $unit) (i32.const 0xdc00)) (i32.lt_u (local.get $trail) (i32.const 0x400)))
                    (i32.lt_u (i32.add (local.get $read) (i32.const 2)) (local.get $end)))))))

            ;; Spread the code point over four bytes, six bits in each. Shorter sequences then drop
            ;; the first ones.
            (local.set $bytes (i32.or
              (i32.or
                (i32.shr_u (local.get $unit) (i32.const 18))
                (i32.shr_u (i32.and (local.get $unit) (i32.const 0x3f000)) (i32.const 4)))
              (i32.or
                (i32.shl (i32.and (local.get $unit) (i32.const 0xfc0)) (i32.const 10))
                (i32.shl (i32.and (local.get $unit) (i32.const 0x3f)) (i32.const 24)))))
            (if (i32.lt_u (local.get $unit) (i32.const 0x800))
              (then
                (local.set $length (i32.const 2))
                (local.set $bytes (i32.or (i32.shr_u (local.get $bytes) (i32.const 16)) (i32.const 0x80c0)))
                (br $formed)))
            (if (i32.lt_u (local.get $unit) (i32.const 0x10000))
              (then
                (local.set $length (i32.const 3))
                (local.set $bytes (i32.or (i32.shr_u (local.get $bytes) (i32.const 8)) (i32.const 0x8080e0)))
                (br $formed)))
            (local.set $length (i32.const 4))
            (local.set $bytes (i32.or (local.get $bytes) (i32.const 0x808080f0))))

          (br_if $stop (i32.gt_u (i32.add (local.get $written) (local.get $length)) (local.get $room)))
          (i32.store offset=0x10000 (local.get $written) (local.get $bytes))
          (local.set $written (i32.add (local.get $written) (local.get $length)))
          (local.set $read (i32.add (local.get $read) (select (i32.const 4) (i32.const 2) (i32.eq (local.get $length) (i32.const 4)))))
          (br_if $character (i32.lt_u (local.get $read) (local.get $pause))))
        (br $next)))
    (local.get $read)
    (local.get $written)))
