;; Decodes UTF-8 to code units, sixteen bytes at a time. It replaces a bad sequence, or stops before
;; it if $isFatal. For each 8-bit mask of lanes to drop, the table has the shuffle that moves the
;; remaining lanes together.
(module
  (import "host" "memory" (memory 1))
  (import "host" "table" (global $table i32))

  ;; The length of the bad sequence at the start of these four bytes: the longest start of a valid
  ;; sequence, or else 1.
  (func $badLength (param $four i32) (result i32)
    (local $two i32)
    (local.set $two (i32.or
      (i32.shl (i32.and (local.get $four) (i32.const 0xff)) (i32.const 8))
      (i32.and (i32.shr_u (local.get $four) (i32.const 8)) (i32.const 0xff))))
    (block $one
      (br_if $one (i32.ne (i32.and (local.get $two) (i32.const 0xc0)) (i32.const 0x80)))
      (br_if $one (i32.lt_u (local.get $two) (i32.const 0xe0a0)))
      (br_if $one (i32.eq (i32.and (local.get $two) (i32.const 0xffe0)) (i32.const 0xeda0)))
      (br_if $one (i32.eq (i32.and (local.get $two) (i32.const 0xfff0)) (i32.const 0xf080)))
      (br_if $one (i32.ge_u (local.get $two) (i32.const 0xf490)))
      (return (i32.add
        (i32.const 2)
        (i32.eq (i32.and (local.get $four) (i32.const 0xc00000)) (i32.const 0x800000)))))
    (i32.const 1))

  (func (export "run") (param $end i32) (param $isFatal i32) (result i32 i32)
    (local $read i32) (local $written i32)
    ;; These are masks with one bit for each byte. $carried marks the trail bytes of a sequence that
    ;; began in the previous vector, and so is already written.
    (local $nonAscii i32) (local $trails i32) (local $expected i32) (local $carried i32)
    (local $first v128) (local $second v128) (local $third v128) (local $isThree v128)
    (local $middle v128) (local $low v128) (local $high v128) (local $top v128) (local $isNonAscii v128)
    (local $xC0 v128) (local $xF0 v128)
    (local $four i32) (local $value i32)
    (local.set $xC0 (i8x16.splat (i32.const 0xc0)))
    (local.set $xF0 (i8x16.splat (i32.const 0xf0)))
    (block $stop
      (loop $next
        (block $oneByOne
          (br_if $oneByOne (i32.gt_u (i32.add (local.get $read) (i32.const 18)) (local.get $end)))
          (local.set $first (v128.load offset=0x100 (local.get $read)))
          (local.set $nonAscii (i8x16.bitmask (local.get $first)))
          (if (i32.eqz (local.get $nonAscii))
            (then
              (v128.store offset=0x10000 (local.get $written) (i16x8.extend_low_i8x16_u (local.get $first)))
              (v128.store offset=0x10010 (local.get $written) (i16x8.extend_high_i8x16_u (local.get $first)))
              (local.set $read (i32.add (local.get $read) (i32.const 16)))
              (local.set $written (i32.add (local.get $written) (i32.const 32)))
              (br $next)))

          ;; Trail bytes must stand where the leads expect them, and nowhere else among the sixteen.
          (local.set $second (v128.load offset=0x101 (local.get $read)))
          (local.set $third (v128.load offset=0x102 (local.get $read)))
          (local.set $isThree (i8x16.ge_u (local.get $first) (i8x16.splat (i32.const 0xe0))))
          (local.set $trails (i32.or
            (i8x16.bitmask (i8x16.lt_s (local.get $first) (local.get $xC0)))
            (i32.shl (i8x16.bitmask (i8x16.lt_s (local.get $third) (local.get $xC0))) (i32.const 2))))
          (local.set $expected (i32.or
            (i32.or
              (i32.shl (i32.and (local.get $nonAscii) (i32.xor (local.get $trails) (i32.const -1))) (i32.const 1))
              (i32.shl (i8x16.bitmask (local.get $isThree)) (i32.const 2)))
            (local.get $carried)))
          (br_if $oneByOne (i32.and
            (i32.xor (local.get $expected) (local.get $trails))
            (i32.or (local.get $expected) (i32.const 0xffff))))

          ;; Decode at every byte as if a sequence began there, giving the low and the high byte of
          ;; each code unit.
          (local.set $isNonAscii (i8x16.lt_s (local.get $first) (v128.const i64x2 0 0)))
          (local.set $middle (v128.bitselect (local.get $second) (local.get $first) (local.get $isThree)))
          (local.set $low (v128.bitselect
            (v128.bitselect
              (i16x8.shl (local.get $middle) (i32.const 6))
              (v128.bitselect (local.get $third) (local.get $second) (local.get $isThree))
              (local.get $xC0))
            (local.get $first)
            (local.get $isNonAscii)))
          (local.set $high (v128.and
            (v128.bitselect
              (i16x8.shl (v128.and (local.get $first) (local.get $isThree)) (i32.const 4))
              (i16x8.shr_u (local.get $middle) (i32.const 2))
              (local.get $xF0))
            (local.get $isNonAscii)))

          ;; Leave four-byte sequences, overlong ones and surrogates to the loop below.
          (local.set $top (v128.and (local.get $high) (i8x16.splat (i32.const 0xf8))))
          (br_if $oneByOne (v128.any_true (v128.or
            (v128.or
              (i8x16.ge_u (local.get $first) (local.get $xF0))
              (i8x16.eq (v128.and (local.get $first) (i8x16.splat (i32.const 0xfe))) (local.get $xC0)))
            (v128.and (local.get $isThree) (v128.or
              (i8x16.eq (local.get $top) (v128.const i64x2 0 0))
              (i8x16.eq (local.get $top) (i8x16.splat (i32.const 0xd8))))))))

          ;; Drop the code units that were computed at trail bytes, eight lanes at a time.
          (local.set $value (i32.and (local.get $trails) (i32.const 0xff)))
          (v128.store offset=0x10000 (local.get $written) (i8x16.swizzle
            (i8x16.shuffle 0 16 1 17 2 18 3 19 4 20 5 21 6 22 7 23 (local.get $low) (local.get $high))
            (v128.load (i32.add (global.get $table) (i32.shl (local.get $value) (i32.const 4))))))
          (local.set $written (i32.sub (i32.add (local.get $written) (i32.const 16)) (i32.shl (i32.popcnt (local.get $value)) (i32.const 1))))
          (local.set $value (i32.and (i32.shr_u (local.get $trails) (i32.const 8)) (i32.const 0xff)))
          (v128.store offset=0x10000 (local.get $written) (i8x16.swizzle
            (i8x16.shuffle 8 24 9 25 10 26 11 27 12 28 13 29 14 30 15 31 (local.get $low) (local.get $high))
            (v128.load (i32.add (global.get $table) (i32.shl (local.get $value) (i32.const 4))))))
          (local.set $written (i32.sub (i32.add (local.get $written) (i32.const 16)) (i32.shl (i32.popcnt (local.get $value)) (i32.const 1))))
          (local.set $carried (i32.shr_u (local.get $expected) (i32.const 16)))
          (local.set $read (i32.add (local.get $read) (i32.const 16)))
          (br $next))

        ;; Decode a single sequence. The last three bytes are left to the caller, so that four can
        ;; always be loaded.
        (local.set $read (i32.add (local.get $read) (i32.popcnt (local.get $carried))))
        (local.set $carried (i32.const 0))
        (br_if $stop (i32.gt_u (i32.add (local.get $read) (i32.const 4)) (local.get $end)))
        (local.set $four (i32.load offset=0x100 (local.get $read)))

        ;; Take four bytes of ASCII at once, to move quickly past the sequence that the vector code
        ;; could not handle.
        (if (i32.eqz (i32.and (local.get $four) (i32.const 0x80808080)))
          (then
            (v128.store offset=0x10000 (local.get $written) (v128.load8x8_u offset=0x100 (local.get $read)))
            (local.set $read (i32.add (local.get $read) (i32.const 4)))
            (local.set $written (i32.add (local.get $written) (i32.const 8)))
            (br $next)))

        ;; This block sets $value to the sequence's last code unit, and moves $read past all but one
        ;; of its bytes.
        (block $decoded
          (local.set $value (i32.and (local.get $four) (i32.const 0xff)))
          (br_if $decoded (i32.lt_u (local.get $value) (i32.const 0x80)))

          (block $bad
            ;; 110xxxxx 10xxxxxx
            (local.set $value (i32.or
              (i32.shl (i32.and (local.get $four) (i32.const 0x1f)) (i32.const 6))
              (i32.shr_u (i32.and (local.get $four) (i32.const 0x3f00)) (i32.const 8))))
            (if (i32.eq (i32.and (local.get $four) (i32.const 0xc0e0)) (i32.const 0x80c0))
              (then
                (br_if $bad (i32.lt_u (local.get $value) (i32.const 0x80)))
                (local.set $read (i32.add (local.get $read) (i32.const 1)))
                (br $decoded)))

            ;; 1110xxxx 10xxxxxx 10xxxxxx
            (local.set $value (i32.or
              (i32.shl (local.get $value) (i32.const 6))
              (i32.shr_u (i32.and (local.get $four) (i32.const 0x3f0000)) (i32.const 16))))
            (if (i32.eq (i32.and (local.get $four) (i32.const 0xc0c0f0)) (i32.const 0x8080e0))
              (then
                (br_if $bad (i32.lt_u (local.get $value) (i32.const 0x800)))
                (br_if $bad (i32.eq (i32.shr_u (local.get $value) (i32.const 11)) (i32.const 0x1b)))
                (local.set $read (i32.add (local.get $read) (i32.const 2)))
                (br $decoded)))

            ;; 11110xxx 10xxxxxx 10xxxxxx 10xxxxxx, as its distance from U+10000.
            (br_if $bad (i32.ne (i32.and (local.get $four) (i32.const 0xc0c0c0f8)) (i32.const 0x808080f0)))
            (local.set $value (i32.sub
              (i32.or
                (i32.shl (i32.and (local.get $value) (i32.const 0x7fff)) (i32.const 6))
                (i32.shr_u (i32.and (local.get $four) (i32.const 0x3f000000)) (i32.const 24)))
              (i32.const 0x10000)))
            (br_if $bad (i32.gt_u (local.get $value) (i32.const 0xfffff)))
            (i32.store16 offset=0x10000 (local.get $written) (i32.or (i32.const 0xd800) (i32.shr_u (local.get $value) (i32.const 10))))
            (local.set $written (i32.add (local.get $written) (i32.const 2)))
            (local.set $value (i32.or (i32.const 0xdc00) (i32.and (local.get $value) (i32.const 0x3ff))))
            (local.set $read (i32.add (local.get $read) (i32.const 3)))
            (br $decoded))

          (br_if $stop (local.get $isFatal))
          (local.set $value (i32.const 0xfffd))
          (local.set $read (i32.add (local.get $read) (i32.sub (call $badLength (local.get $four)) (i32.const 1)))))

        (i32.store16 offset=0x10000 (local.get $written) (local.get $value))
        (local.set $read (i32.add (local.get $read) (i32.const 1)))
        (local.set $written (i32.add (local.get $written) (i32.const 2)))
        (br $next)))
    (local.get $read)
    (local.get $written)))
