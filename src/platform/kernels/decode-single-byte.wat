;; Single-byte text to code units. The table has each byte's unit, or U+FFFD.
(module
  (memory (export "memory") 5)

  (func (export "run") (param $end i32) (result i32 i32)
    (local $read i32) (local $units v128)
    (block $stop
      ;; The last eight may run past the end, into memory that is ours.
      (loop $eight
        (local.set $units (v128.load8x8_u offset=0x20000 (local.get $read)))
        (if (i64.ne (i64.and (i64.load offset=0x20000 (local.get $read)) (i64.const 0x8080808080808080)) (i64.const 0))
          (then
            (local.set $units (v128.load16_splat (i32.shl (i32.load8_u offset=0x20000 (local.get $read)) (i32.const 1))))
            (local.set $units (v128.load16_lane 1 (i32.shl (i32.load8_u offset=0x20001 (local.get $read)) (i32.const 1)) (local.get $units)))
            (local.set $units (v128.load16_lane 2 (i32.shl (i32.load8_u offset=0x20002 (local.get $read)) (i32.const 1)) (local.get $units)))
            (local.set $units (v128.load16_lane 3 (i32.shl (i32.load8_u offset=0x20003 (local.get $read)) (i32.const 1)) (local.get $units)))
            (local.set $units (v128.load16_lane 4 (i32.shl (i32.load8_u offset=0x20004 (local.get $read)) (i32.const 1)) (local.get $units)))
            (local.set $units (v128.load16_lane 5 (i32.shl (i32.load8_u offset=0x20005 (local.get $read)) (i32.const 1)) (local.get $units)))
            (local.set $units (v128.load16_lane 6 (i32.shl (i32.load8_u offset=0x20006 (local.get $read)) (i32.const 1)) (local.get $units)))
            (local.set $units (v128.load16_lane 7 (i32.shl (i32.load8_u offset=0x20007 (local.get $read)) (i32.const 1)) (local.get $units)))
            (br_if $stop (v128.any_true (i16x8.eq (local.get $units) (i16x8.splat (i32.const 0xfffd)))))))
        (v128.store offset=0x30000 (i32.shl (local.get $read) (i32.const 1)) (local.get $units))
        (local.set $read (i32.add (local.get $read) (i32.const 8)))
        (br_if $eight (i32.lt_u (local.get $read) (local.get $end))))
      (local.set $read (local.get $end)))
    (local.get $read)
    (i32.shl (local.get $read) (i32.const 1))))
