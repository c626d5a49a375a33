;; Encodes bytes as symbols of $bits bits each, sixteen symbols at a time. Zeros must follow the
;; input. The table has the alphabet at offset 0, two shuffles that gather input bytes at 64 and 80,
;; and multipliers at 96.
(module
  (import "host" "memory" (memory 1))
  (import "host" "table" (global $table i32))

  (func (export "run") (param $end i32) (param $bits i32) (result i32 i32)
    (local $read i32) (local $written i32) (local $drop i32)
    (local $bytes v128) (local $values v128) (local $symbols v128) (local $sixteen v128)
    (local.set $drop (i32.sub (i32.const 16) (local.get $bits)))
    (local.set $sixteen (i8x16.splat (i32.const 16)))
    (loop $next
      ;; Each lane gets the two bytes that hold a symbol's bits. Multiplying shifts each lane left
      ;; by its own amount, which brings those bits to the top.
      (local.set $bytes (v128.load offset=0x100 (local.get $read)))
      (local.set $values (i8x16.narrow_i16x8_u
        (i16x8.shr_u
          (i16x8.mul (i8x16.swizzle (local.get $bytes) (v128.load offset=64 (global.get $table))) (v128.load offset=96 (global.get $table)))
          (local.get $drop))
        (i16x8.shr_u
          (i16x8.mul (i8x16.swizzle (local.get $bytes) (v128.load offset=80 (global.get $table))) (v128.load offset=96 (global.get $table)))
          (local.get $drop))))

      ;; A swizzle looks up in sixteen entries and gives 0 for any other index, so a larger alphabet
      ;; ORs four together.
      (local.set $symbols (i8x16.swizzle (v128.load offset=0 (global.get $table)) (local.get $values)))
      (if (i32.gt_u (local.get $bits) (i32.const 4))
        (then
          (local.set $values (i8x16.sub (local.get $values) (local.get $sixteen)))
          (local.set $symbols (v128.or (local.get $symbols) (i8x16.swizzle (v128.load offset=16 (global.get $table)) (local.get $values))))
          (local.set $values (i8x16.sub (local.get $values) (local.get $sixteen)))
          (local.set $symbols (v128.or (local.get $symbols) (i8x16.swizzle (v128.load offset=32 (global.get $table)) (local.get $values))))
          (local.set $values (i8x16.sub (local.get $values) (local.get $sixteen)))
          (local.set $symbols (v128.or (local.get $symbols) (i8x16.swizzle (v128.load offset=48 (global.get $table)) (local.get $values))))))

      (v128.store offset=0x10000 (local.get $written) (local.get $symbols))
      (local.set $written (i32.add (local.get $written) (i32.const 16)))
      (local.set $read (i32.add (local.get $read) (i32.shl (local.get $bits) (i32.const 1))))
      (br_if $next (i32.lt_u (local.get $read) (local.get $end))))
    (local.get $read)
    (local.get $written)))
