;; Decodes symbols of $bits bits each to bytes, sixteen symbols at a time, and stops before a vector
;; that holds an invalid character. The table has each character's value plus one, or 0 if it is
;; invalid. At offset 128 it has the shuffle that puts the output bytes in order.
(module
  (import "host" "memory" (memory 1))
  (import "host" "table" (global $table i32))

  (func (export "run") (param $end i32) (param $bits i32) (result i32 i32)
    (local $read i32) (local $written i32) (local $twice i32)
    (local $symbols v128) (local $values v128) (local $sixteen v128) (local $lowBytes v128) (local $weights v128)
    (local.set $twice (i32.shl (local.get $bits) (i32.const 1)))
    (local.set $sixteen (i8x16.splat (i32.const 16)))
    (local.set $lowBytes (i16x8.splat (i32.const 0xff)))
    (local.set $weights (i32x4.splat (i32.or (i32.const 0x10000) (i32.shl (i32.const 1) (local.get $twice)))))
    (block $stop
      (loop $next
        ;; A swizzle looks up in sixteen entries and gives 0 for any other index. So six swizzles,
        ;; ORed together, cover the characters from 0x20 to 0x7F.
        (local.set $symbols (i8x16.sub (v128.load offset=0x100 (local.get $read)) (i8x16.add (local.get $sixteen) (local.get $sixteen))))
        (local.set $values (i8x16.swizzle (v128.load offset=32 (global.get $table)) (local.get $symbols)))
        (local.set $symbols (i8x16.sub (local.get $symbols) (local.get $sixteen)))
        (local.set $values (v128.or (local.get $values) (i8x16.swizzle (v128.load offset=48 (global.get $table)) (local.get $symbols))))
        (local.set $symbols (i8x16.sub (local.get $symbols) (local.get $sixteen)))
        (local.set $values (v128.or (local.get $values) (i8x16.swizzle (v128.load offset=64 (global.get $table)) (local.get $symbols))))
        (local.set $symbols (i8x16.sub (local.get $symbols) (local.get $sixteen)))
        (local.set $values (v128.or (local.get $values) (i8x16.swizzle (v128.load offset=80 (global.get $table)) (local.get $symbols))))
        (local.set $symbols (i8x16.sub (local.get $symbols) (local.get $sixteen)))
        (local.set $values (v128.or (local.get $values) (i8x16.swizzle (v128.load offset=96 (global.get $table)) (local.get $symbols))))
        (local.set $symbols (i8x16.sub (local.get $symbols) (local.get $sixteen)))
        (local.set $values (v128.or (local.get $values) (i8x16.swizzle (v128.load offset=112 (global.get $table)) (local.get $symbols))))
        (br_if $stop (i32.eqz (i8x16.all_true (local.get $values))))
        (local.set $values (i8x16.add (local.get $values) (v128.const i64x2 -1 -1)))

        ;; Join neighbouring values in twos, then fours, then eights. Eight values make $bits whole
        ;; bytes.
        (local.set $values (v128.or
          (i16x8.shl (v128.and (local.get $values) (local.get $lowBytes)) (local.get $bits))
          (i16x8.shr_u (local.get $values) (i32.const 8))))
        (local.set $values (i32x4.dot_i16x8_s (local.get $values) (local.get $weights)))
        (local.set $values (v128.or
          (i64x2.shl (local.get $values) (i32.shl (local.get $bits) (i32.const 2)))
          (i64x2.shr_u (local.get $values) (i32.const 32))))

        (v128.store offset=0x10000 (local.get $written) (i8x16.swizzle (local.get $values) (v128.load offset=128 (global.get $table))))
        (local.set $written (i32.add (local.get $written) (local.get $twice)))
        (local.set $read (i32.add (local.get $read) (i32.const 16)))
        (br_if $next (i32.lt_u (local.get $read) (local.get $end)))))
    (local.get $read)
    (local.get $written)))
