;; Code units to a legacy encoding, eight at a time. The table has each unit's byte, its two as
;; `lead << 8 | trail`, or 0. The packing shuffles follow the output, at 0x41000.
(module
  (memory (export "memory") 5)

  (func (export "run") (param $end i32) (result i32 i32)
    (local $read i32) (local $written i32) (local $singles i32) (local $eight v128)
    (block $stop
      (loop $next
        (br_if $stop (i32.gt_u (i32.add (local.get $read) (i32.const 16)) (local.get $end)))
        (local.set $eight (v128.load offset=0x20000 (local.get $read)))
        (if (v128.any_true (i16x8.shr_u (local.get $eight) (i32.const 7)))
          (then
            (local.set $eight (v128.load16_splat (i32.shl (i32.load16_u offset=0x20000 (local.get $read)) (i32.const 1))))
            (local.set $eight (v128.load16_lane 1 (i32.shl (i32.load16_u offset=0x20002 (local.get $read)) (i32.const 1)) (local.get $eight)))
            (local.set $eight (v128.load16_lane 2 (i32.shl (i32.load16_u offset=0x20004 (local.get $read)) (i32.const 1)) (local.get $eight)))
            (local.set $eight (v128.load16_lane 3 (i32.shl (i32.load16_u offset=0x20006 (local.get $read)) (i32.const 1)) (local.get $eight)))
            (local.set $eight (v128.load16_lane 4 (i32.shl (i32.load16_u offset=0x20008 (local.get $read)) (i32.const 1)) (local.get $eight)))
            (local.set $eight (v128.load16_lane 5 (i32.shl (i32.load16_u offset=0x2000a (local.get $read)) (i32.const 1)) (local.get $eight)))
            (local.set $eight (v128.load16_lane 6 (i32.shl (i32.load16_u offset=0x2000c (local.get $read)) (i32.const 1)) (local.get $eight)))
            (local.set $eight (v128.load16_lane 7 (i32.shl (i32.load16_u offset=0x2000e (local.get $read)) (i32.const 1)) (local.get $eight)))
            (br_if $stop (i32.eqz (i16x8.all_true (local.get $eight))))))
        (local.set $singles (i16x8.bitmask (i16x8.eq (i16x8.shr_u (local.get $eight) (i32.const 8)) (v128.const i64x2 0 0))))
        (v128.store offset=0x30000 (local.get $written)
          (i8x16.swizzle (local.get $eight) (v128.load offset=0x41000 (i32.shl (local.get $singles) (i32.const 4)))))
        (local.set $written (i32.sub (i32.add (local.get $written) (i32.const 16)) (i32.popcnt (local.get $singles))))
        (local.set $read (i32.add (local.get $read) (i32.const 16)))
        (br $next)))
    (local.get $read)
    (local.get $written)))
