;; UTF-8, or a double-byte encoding, to code units. Both stop in front of anything doubtful.
;; With $pairs set, the table has the unit of each `lead << 8 | trail`, or 0.
(module
  (memory (export "memory") 5)

  (func (export "run") (param $end i32) (param $pairs i32) (result i32 i32)
    (local $read i32) (local $written i32) (local $last i32)
    (local $four i32) (local $unit i32) (local $count i32) (local $sixteen v128)
    ;; The last three bytes are left to the caller, so that four can always be loaded.
    (local.set $last (i32.sub (local.get $end) (i32.const 3)))
    (block $stop
      (loop $next
        (br_if $stop (i32.ge_s (local.get $read) (local.get $last)))
        (local.set $four (i32.load offset=0x20000 (local.get $read)))

        ;; A lone ASCII byte, such as the space between two words.
        (if (i32.eq (i32.and (local.get $four) (i32.const 0x8080)) (i32.const 0x8000))
          (then
            (i32.store16 offset=0x30000 (local.get $written) (i32.and (local.get $four) (i32.const 0x7f)))
            (local.set $read (i32.add (local.get $read) (i32.const 1)))
            (local.set $written (i32.add (local.get $written) (i32.const 2)))
            (br $next)))

        ;; A run of ASCII: widen sixteen bytes, and keep as many as were ASCII.
        (if (i32.eqz (i32.and (local.get $four) (i32.const 0x80)))
          (then
            (local.set $sixteen (v128.load offset=0x20000 (local.get $read)))
            (v128.store offset=0x30000 (local.get $written) (i16x8.extend_low_i8x16_u (local.get $sixteen)))
            (v128.store offset=0x30010 (local.get $written) (i16x8.extend_high_i8x16_u (local.get $sixteen)))
            (local.set $count (i8x16.bitmask (local.get $sixteen)))
            ;; A branch, so that a long run does not wait for each count.
            (if (i32.eqz (local.get $count))
              (then
                (local.set $read (i32.add (local.get $read) (i32.const 16)))
                (local.set $written (i32.add (local.get $written) (i32.const 32)))
                (br $next)))
            (local.set $count (i32.ctz (local.get $count)))
            (local.set $read (i32.add (local.get $read) (local.get $count)))
            (local.set $written (i32.add (local.get $written) (i32.shl (local.get $count) (i32.const 1))))
            (br $next)))

        (block $twoBytes
          (if (local.get $pairs)
            (then
              (local.set $unit (i32.load16_u (i32.or
                (i32.shl (i32.and (local.get $four) (i32.const 0xff)) (i32.const 9))
                (i32.shr_u (i32.and (local.get $four) (i32.const 0xff00)) (i32.const 7)))))
              (br_if $twoBytes (local.get $unit))
              (br $stop)))

          ;; 110xxxxx 10xxxxxx
          (local.set $unit (i32.or
            (i32.shl (i32.and (local.get $four) (i32.const 0x1f)) (i32.const 6))
            (i32.shr_u (i32.and (local.get $four) (i32.const 0x3f00)) (i32.const 8))))
          (if (i32.eq (i32.and (local.get $four) (i32.const 0xc0e0)) (i32.const 0x80c0))
            (then
              (br_if $twoBytes (i32.ge_u (local.get $unit) (i32.const 0x80)))
              (br $stop)))

          ;; 1110xxxx 10xxxxxx 10xxxxxx
          (local.set $unit (i32.or
            (i32.shl (local.get $unit) (i32.const 6))
            (i32.shr_u (i32.and (local.get $four) (i32.const 0x3f0000)) (i32.const 16))))
          (if (i32.eq (i32.and (local.get $four) (i32.const 0xc0c0f0)) (i32.const 0x8080e0))
            (then
              (br_if $stop (i32.lt_u (local.get $unit) (i32.const 0x800)))
              (br_if $stop (i32.eq (i32.shr_u (local.get $unit) (i32.const 11)) (i32.const 0x1b)))
              (i32.store16 offset=0x30000 (local.get $written) (local.get $unit))
              (local.set $read (i32.add (local.get $read) (i32.const 3)))
              (local.set $written (i32.add (local.get $written) (i32.const 2)))
              (br $next)))

          ;; 11110xxx 10xxxxxx 10xxxxxx 10xxxxxx, as its distance from U+10000.
          (br_if $stop (i32.ne (i32.and (local.get $four) (i32.const 0xc0c0c0f8)) (i32.const 0x808080f0)))
          (local.set $unit (i32.sub
            (i32.or
              (i32.shl (i32.and (local.get $unit) (i32.const 0x7fff)) (i32.const 6))
              (i32.shr_u (i32.and (local.get $four) (i32.const 0x3f000000)) (i32.const 24)))
            (i32.const 0x10000)))
          (br_if $stop (i32.gt_u (local.get $unit) (i32.const 0xfffff)))
          (i32.store16 offset=0x30000 (local.get $written) (i32.or (i32.const 0xd800) (i32.shr_u (local.get $unit) (i32.const 10))))
          (i32.store16 offset=0x30002 (local.get $written) (i32.or (i32.const 0xdc00) (i32.and (local.get $unit) (i32.const 0x3ff))))
          (local.set $read (i32.add (local.get $read) (i32.const 4)))
          (local.set $written (i32.add (local.get $written) (i32.const 4)))
          (br $next))

        (i32.store16 offset=0x30000 (local.get $written) (local.get $unit))
        (local.set $read (i32.add (local.get $read) (i32.const 2)))
        (local.set $written (i32.add (local.get $written) (i32.const 2)))
        (br $next)))

    ;; A run of ASCII may have gone on past the end: take that back.
    (local.set $count (i32.sub (local.get $read) (local.get $end)))
    (if (i32.gt_s (local.get $count) (i32.const 0))
      (then
        (local.set $read (local.get $end))
        (local.set $written (i32.sub (local.get $written) (i32.shl (local.get $count) (i32.const 1))))))
    (local.get $read)
    (local.get $written)))
