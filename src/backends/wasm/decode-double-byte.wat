;; Decodes a double-byte encoding to code units, and stops before anything but ASCII or a known
;; pair. The table has the code unit of each `lead << 8 | trail`, or 0.
(module
  (import "host" "memory" (memory 1))
  (import "host" "table" (global $table i32))

  (func (export "run") (param $end i32) (result i32 i32)
    (local $read i32) (local $written i32) (local $last i32)
    (local $two i32) (local $unit i32) (local $count i32) (local $sixteen v128)
    ;; The last byte is left to the caller, so that two can always be loaded.
    (local.set $last (i32.sub (local.get $end) (i32.const 1)))
    (block $stop
      (loop $next
        (br_if $stop (i32.ge_s (local.get $read) (local.get $last)))
        (local.set $two (i32.load16_u offset=0x100 (local.get $read)))

        ;; A lone ASCII byte, such as the space between two words.
        (if (i32.eq (i32.and (local.get $two) (i32.const 0x8080)) (i32.const 0x8000))
          (then
            (i32.store16 offset=0x10000 (local.get $written) (i32.and (local.get $two) (i32.const 0x7f)))
            (local.set $read (i32.add (local.get $read) (i32.const 1)))
            (local.set $written (i32.add (local.get $written) (i32.const 2)))
            (br $next)))

        ;; A run of ASCII: widen sixteen bytes, and keep as many as were ASCII.
        (if (i32.eqz (i32.and (local.get $two) (i32.const 0x80)))
          (then
            (local.set $sixteen (v128.load offset=0x100 (local.get $read)))
            (v128.store offset=0x10000 (local.get $written) (i16x8.extend_low_i8x16_u (local.get $sixteen)))
            (v128.store offset=0x10010 (local.get $written) (i16x8.extend_high_i8x16_u (local.get $sixteen)))
            (local.set $count (i8x16.bitmask (local.get $sixteen)))
            ;; When all sixteen are ASCII, advance by a constant, so that the next load does not
            ;; depend on the count.
            (if (i32.eqz (local.get $count))
              (then
                (local.set $read (i32.add (local.get $read) (i32.const 16)))
                (local.set $written (i32.add (local.get $written) (i32.const 32)))
                (br $next)))
            (local.set $count (i32.ctz (local.get $count)))
            (local.set $read (i32.add (local.get $read) (local.get $count)))
            (local.set $written (i32.add (local.get $written) (i32.shl (local.get $count) (i32.const 1))))
            (br $next)))

        (local.set $unit (i32.load16_u (i32.add (global.get $table) (i32.or
          (i32.shl (i32.and (local.get $two) (i32.const 0xff)) (i32.const 9))
          (i32.shr_u (i32.and (local.get $two) (i32.const 0xff00)) (i32.const 7))))))
        (br_if $stop (i32.eqz (local.get $unit)))
        (i32.store16 offset=0x10000 (local.get $written) (local.get $unit))
        (local.set $read (i32.add (local.get $read) (i32.const 2)))
        (local.set $written (i32.add (local.get $written) (i32.const 2)))
        (br $next)))

    ;; The last run of ASCII may have gone past the end of the input, so the excess is subtracted.
    (local.set $count (i32.sub (local.get $read) (local.get $end)))
    (if (i32.gt_s (local.get $count) (i32.const 0))
      (then
        (local.set $read (local.get $end))
        (local.set $written (i32.sub (local.get $written) (i32.shl (local.get $count) (i32.const 1))))))
    (local.get $read)
    (local.get $written)))
