;; Generated from grammar/json.wat by `deno task gen`. Do not edit.
;; Scans JSON inside an object or array. Errors, and the outermost value, are left to the driver.
(module
  (memory (export "memory") 2)

  ;; TAPE = 16384
  ;; TAPE_END = 24576
  ;; COMMAS = 24832
  ;; MOST_COMMAS = 1024
  ;; WINDOW = 32768

  ;; A record is four cells of 32 bits. Positions are stored as indexes into the caller's chunk,
  ;; which would begin at the address $origin.
  ;; HEAD_CELL = 0 ;; From the low byte up: the kind, the next phase, and the actions that fired.
  ;; START_CELL = 4
  ;; STOP_CELL = 8
  ;; NESTING_CELL = 12 ;; A 1, and then a bit for each open container, which is set for an object.
  ;; RECORD = 16

  ;; The kinds of record. First those that end a tape:
  ;; UNSCANNED = 0 ;; Call again from here.
  ;; MISS = 1 ;; The kernel gave up on this token.
  ;; ARRAY = 2
  ;; OBJECT = 3
  ;; ARRAY_END = 4
  ;; OBJECT_END = 5
  ;; KEY = 6
  ;; STRING = 7
  ;; NUMBER = 8
  ;; TRUE = 9
  ;; FALSE = 10
  ;; NULL = 11

  ;; What comes next: the values of Phase in src/json/tokens/syntax.ts.
  ;; FIRST_ELEMENT = 1
  ;; FIRST_KEY = 3
  ;; COLON = 5
  ;; AFTER_ELEMENT = 6
  ;; AFTER_MEMBER = 7

  ;; Validates tokens, and writes a record for each. They lie $stride cells apart, which may be 0.
  ;; It gives up on a container that would open with $nesting at $limit, and it stops after a token
  ;; that leaves $nesting below $floor, or at $ceiling.
  (func (export "tokens")
    (param $at i32) (param $end i32) (param $origin i32) (param $phase i32) (param $nesting i32)
    (param $limit i32) (param $floor i32) (param $ceiling i32) (param $stride i32)
    (local $record i32) (local $start i32) (local $kind i32) (local $in_object i32)
    (local $vector v128) (local $stops i64) (local $begin i32) (local $byte i32) (local $fired i32) (local $shift i32) (local $next_shift i32) (local $escaped i32) (local $non_ascii i32) (local $fraction i32) (local $exponent i32) (local $quirk_run_on i32)
    (local.set $stride (i32.shl (local.get $stride) (i32.const 2)))
    (i32.store (i32.const 16384) (i32.const 1))
    (local.set $record (i32.sub (i32.const 16384) (local.get $stride)))
    (block $miss
      (loop $tokens
        (local.set $in_object (i32.and (local.get $nesting) (i32.const 1)))
        (local.set $fired (i32.const 0))
        ;; json.whitespace
        (local.set $byte (i32.load8_u (local.get $at)))
        (if (i32.load8_u offset=64 (local.get $byte)) (then
          (local.set $at (i32.add (local.get $at) (i32.const 1)))
          (local.set $byte (i32.load8_u (local.get $at)))
          (if (i32.load8_u offset=64 (local.get $byte)) (then
            (loop $run
              (local.set $vector (v128.load offset=0 (local.get $at)))
              (i64.extend_i32_u (i8x16.bitmask (v128.andnot (v128.or (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x5f;) (i32.const 320))) (v128.load (;0x68;) (i32.const 336))) (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x75;) (i32.const 352))) (v128.load (;0x95;) (i32.const 368)))) (i8x16.eq (local.get $vector) (v128.load (;0x0d;) (i32.const 384))))))
              (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
            (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
            (local.set $byte (i32.load8_u (local.get $at)))))))
        (block $scanned
          (block $close
            (block $value
              (block $key
                (if (i32.ge_u (local.get $phase) (i32.const 6)) (then
                  (br_if $close (i32.eqz (i32.eq (local.get $byte) (i32.const 0x2c))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  ;; json.whitespace
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (if (i32.load8_u offset=64 (local.get $byte)) (then
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (if (i32.load8_u offset=64 (local.get $byte)) (then
                      (loop $run
                        (local.set $vector (v128.load offset=0 (local.get $at)))
                        (i64.extend_i32_u (i8x16.bitmask (v128.andnot (v128.or (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x5f;) (i32.const 320))) (v128.load (;0x68;) (i32.const 336))) (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x75;) (i32.const 352))) (v128.load (;0x95;) (i32.const 368)))) (i8x16.eq (local.get $vector) (v128.load (;0x0d;) (i32.const 384))))))
                        (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                      (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                      (local.set $byte (i32.load8_u (local.get $at)))))))
                  (br_if $key (local.get $in_object))
                  (br $value)))
                (if (i32.eq (local.get $phase) (i32.const 5)) (then
                  (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0x3a))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  ;; json.whitespace
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (if (i32.load8_u offset=64 (local.get $byte)) (then
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (if (i32.load8_u offset=64 (local.get $byte)) (then
                      (loop $run
                        (local.set $vector (v128.load offset=0 (local.get $at)))
                        (i64.extend_i32_u (i8x16.bitmask (v128.andnot (v128.or (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x5f;) (i32.const 320))) (v128.load (;0x68;) (i32.const 336))) (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x75;) (i32.const 352))) (v128.load (;0x95;) (i32.const 368)))) (i8x16.eq (local.get $vector) (v128.load (;0x0d;) (i32.const 384))))))
                        (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                      (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                      (local.set $byte (i32.load8_u (local.get $at)))))))
                  (br $value)))
                (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x5d)) (then
                  (br_if $close (i32.eq (local.get $phase) (i32.const 1)))
                  (br_if $close (i32.eq (local.get $phase) (i32.const 3)))))
                (br_if $value (i32.lt_u (local.get $phase) (i32.const 3))))

              ;; A key.
              (local.set $start (local.get $at))
              ;; json.string
              (block $matched
                (local.set $begin (local.get $at))
                (local.set $fired (i32.const 0))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0x22))))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (loop $in2
                  (block $to5
                    (block $to7
                      (loop $run
                        (local.set $vector (v128.load offset=0 (local.get $at)))
                        (i64.extend_i32_u (i8x16.bitmask (v128.or (v128.or (i8x16.lt_s (local.get $vector) (v128.load (;0x20;) (i32.const 400))) (i8x16.eq (local.get $vector) (v128.load (;0x22;) (i32.const 416)))) (i8x16.eq (local.get $vector) (v128.load (;0x5c;) (i32.const 432))))))
                        (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                      (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                      (local.set $byte (i32.load8_u (local.get $at)))
                      (if (i32.le_u (i32.sub (local.get $byte) (i32.const 0xc2)) (i32.const 29)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to5)))
                      (if (i32.load8_u offset=448 (local.get $byte)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to7)))
                      (if (i32.le_u (i32.sub (local.get $byte) (i32.const 0xf1)) (i32.const 2)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to7)))
                      (if (i32.eq (local.get $byte) (i32.const 0x22)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $matched)))
                      (if (i32.eq (local.get $byte) (i32.const 0x5c)) (then
                        (local.set $escaped (local.get $at))
                        (local.set $fired (i32.or (local.get $fired) (i32.const 0x02)))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (if (i32.eq (local.get $byte) (i32.const 0x75)) (then
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (br $in2)))
                        (br_if $miss (i32.eqz (i32.load8_u offset=960 (local.get $byte))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $in2)))
                      (if (i32.eq (local.get $byte) (i32.const 0xe0)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0xa0)) (i32.const 31))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to5)))
                      (if (i32.eq (local.get $byte) (i32.const 0xed)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 31))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to5)))
                      (if (i32.eq (local.get $byte) (i32.const 0xf0)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x90)) (i32.const 47))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to7)))
                      (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0xf4))))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (local.set $byte (i32.load8_u (local.get $at)))
                      (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 15))))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (br $to7))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63))))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (br $to5))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63))))
                  (local.set $non_ascii (local.get $at))
                  (local.set $fired (i32.or (local.get $fired) (i32.const 0x04)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (loop $in13
                    (block $to18
                      (local.set $shift (i32.const 0))
                      (loop $cycle
                        (local.set $next_shift (i32.shr_u (i32.load offset=1216 (i32.shl (i32.load8_u (local.get $at)) (i32.const 2))) (local.get $shift)))
                        (if (i32.ne (i32.and (local.get $next_shift) (i32.const 31)) (i32.const 31))
                          (then (local.set $shift (local.get $next_shift)) (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $cycle))))
                      (br_if $miss (i32.and (local.get $shift) (i32.const 31)))
                      (local.set $byte (i32.load8_u (local.get $at)))
                      (if (i32.eq (local.get $byte) (i32.const 0x22)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $matched)))
                      (if (i32.eq (local.get $byte) (i32.const 0x5c)) (then
                        (local.set $escaped (local.get $at))
                        (local.set $fired (i32.or (local.get $fired) (i32.const 0x02)))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (if (i32.eq (local.get $byte) (i32.const 0x75)) (then
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (br $in13)))
                        (br_if $miss (i32.eqz (i32.load8_u offset=960 (local.get $byte))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $in13)))
                      (if (i32.eq (local.get $byte) (i32.const 0xf0)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x90)) (i32.const 47))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to18)))
                      (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0xf4))))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (local.set $byte (i32.load8_u (local.get $at)))
                      (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 15))))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (br $to18))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63))))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63))))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (br $in13))))
              (local.set $kind (i32.const 6))
              (local.set $phase (i32.const 5))
              (br $scanned))

            ;; A value.
            (local.set $start (local.get $at))
            (local.set $phase (i32.add (i32.const 6) (local.get $in_object)))
            (if (i32.eq (local.get $byte) (i32.const 0x22)) (then
              ;; json.string
              (block $matched
                (local.set $begin (local.get $at))
                (local.set $fired (i32.const 0))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0x22))))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (loop $in2
                  (block $to5
                    (block $to7
                      (loop $run
                        (local.set $vector (v128.load offset=0 (local.get $at)))
                        (i64.extend_i32_u (i8x16.bitmask (v128.or (v128.or (i8x16.lt_s (local.get $vector) (v128.load (;0x20;) (i32.const 400))) (i8x16.eq (local.get $vector) (v128.load (;0x22;) (i32.const 416)))) (i8x16.eq (local.get $vector) (v128.load (;0x5c;) (i32.const 432))))))
                        (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                      (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                      (local.set $byte (i32.load8_u (local.get $at)))
                      (if (i32.le_u (i32.sub (local.get $byte) (i32.const 0xc2)) (i32.const 29)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to5)))
                      (if (i32.load8_u offset=448 (local.get $byte)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to7)))
                      (if (i32.le_u (i32.sub (local.get $byte) (i32.const 0xf1)) (i32.const 2)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to7)))
                      (if (i32.eq (local.get $byte) (i32.const 0x22)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $matched)))
                      (if (i32.eq (local.get $byte) (i32.const 0x5c)) (then
                        (local.set $escaped (local.get $at))
                        (local.set $fired (i32.or (local.get $fired) (i32.const 0x02)))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (if (i32.eq (local.get $byte) (i32.const 0x75)) (then
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (br $in2)))
                        (br_if $miss (i32.eqz (i32.load8_u offset=960 (local.get $byte))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $in2)))
                      (if (i32.eq (local.get $byte) (i32.const 0xe0)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0xa0)) (i32.const 31))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to5)))
                      (if (i32.eq (local.get $byte) (i32.const 0xed)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 31))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to5)))
                      (if (i32.eq (local.get $byte) (i32.const 0xf0)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x90)) (i32.const 47))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to7)))
                      (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0xf4))))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (local.set $byte (i32.load8_u (local.get $at)))
                      (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 15))))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (br $to7))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63))))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (br $to5))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63))))
                  (local.set $non_ascii (local.get $at))
                  (local.set $fired (i32.or (local.get $fired) (i32.const 0x04)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (loop $in13
                    (block $to18
                      (local.set $shift (i32.const 0))
                      (loop $cycle
                        (local.set $next_shift (i32.shr_u (i32.load offset=1216 (i32.shl (i32.load8_u (local.get $at)) (i32.const 2))) (local.get $shift)))
                        (if (i32.ne (i32.and (local.get $next_shift) (i32.const 31)) (i32.const 31))
                          (then (local.set $shift (local.get $next_shift)) (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $cycle))))
                      (br_if $miss (i32.and (local.get $shift) (i32.const 31)))
                      (local.set $byte (i32.load8_u (local.get $at)))
                      (if (i32.eq (local.get $byte) (i32.const 0x22)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $matched)))
                      (if (i32.eq (local.get $byte) (i32.const 0x5c)) (then
                        (local.set $escaped (local.get $at))
                        (local.set $fired (i32.or (local.get $fired) (i32.const 0x02)))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (if (i32.eq (local.get $byte) (i32.const 0x75)) (then
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (br_if $miss (i32.eqz (i32.load8_u offset=704 (local.get $byte))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (br $in13)))
                        (br_if $miss (i32.eqz (i32.load8_u offset=960 (local.get $byte))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $in13)))
                      (if (i32.eq (local.get $byte) (i32.const 0xf0)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x90)) (i32.const 47))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to18)))
                      (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0xf4))))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (local.set $byte (i32.load8_u (local.get $at)))
                      (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 15))))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (br $to18))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63))))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63))))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (br $in13))))
              (local.set $kind (i32.const 7))
              (br $scanned)))
            (if (i32.load8_u offset=2240 (local.get $byte)) (then
              ;; json.number
              (block $matched
                (local.set $begin (local.get $at))
                (local.set $fired (i32.const 0))
                (block $to7
                  (block $to6
                    (block $to3
                      (block $to4
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (if (i32.eq (local.get $byte) (i32.const 0x2d)) (then
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (if (i32.le_u (i32.sub (local.get $byte) (i32.const 0x31)) (i32.const 8)) (then
                            (local.set $at (i32.add (local.get $at) (i32.const 1)))
                            (br $to4)))
                          (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0x30))))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (br $to3)))
                        (if (i32.le_u (i32.sub (local.get $byte) (i32.const 0x31)) (i32.const 8)) (then
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (br $to4)))
                        (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0x30))))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to3))
                      (loop $run
                        (local.set $vector (v128.load offset=0 (local.get $at)))
                        (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x46;) (i32.const 2496))) (v128.load (;0x76;) (i32.const 2512)))))
                        (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                      (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                      (local.set $byte (i32.load8_u (local.get $at)))
                      (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x45)) (then
                        (local.set $exponent (local.get $at))
                        (local.set $fired (i32.or (local.get $fired) (i32.const 0x10)))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to7)))
                      (if (i32.eq (local.get $byte) (i32.const 0x2e)) (then
                        (local.set $fraction (local.get $at))
                        (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to6)))
                      (br_if $miss (i32.load8_u offset=2528 (local.get $byte)))
                      (br_if $miss (i32.eq (local.get $at) (local.get $end)))
                      (br $matched))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x45)) (then
                      (local.set $exponent (local.get $at))
                      (local.set $fired (i32.or (local.get $fired) (i32.const 0x10)))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (br $to7)))
                    (if (i32.eq (local.get $byte) (i32.const 0x2e)) (then
                      (local.set $fraction (local.get $at))
                      (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (br $to6)))
                    (br_if $miss (i32.load8_u offset=2784 (local.get $byte)))
                    (br_if $miss (i32.eq (local.get $at) (local.get $end)))
                    (br $matched))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (loop $run
                    (local.set $vector (v128.load offset=0 (local.get $at)))
                    (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x46;) (i32.const 2496))) (v128.load (;0x76;) (i32.const 2512)))))
                    (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                  (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x45)) (then
                    (local.set $exponent (local.get $at))
                    (local.set $fired (i32.or (local.get $fired) (i32.const 0x10)))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (br $to7)))
                  (br_if $miss (i32.load8_u offset=3040 (local.get $byte)))
                  (br_if $miss (i32.eq (local.get $at) (local.get $end)))
                  (br $matched))
                (block $to10
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (if (i32.load8_u offset=3296 (local.get $byte)) (then
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9))))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (br $to10)))
                  (br_if $miss (i32.eqz (i32.le_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (br $to10))
                (loop $run
                  (local.set $vector (v128.load offset=0 (local.get $at)))
                  (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x46;) (i32.const 2496))) (v128.load (;0x76;) (i32.const 2512)))))
                  (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $miss (i32.load8_u offset=3552 (local.get $byte)))
                (br_if $miss (i32.eq (local.get $at) (local.get $end)))
                (br $matched))
              (local.set $kind (i32.const 8))
              (br $scanned)))
            (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x5b)) (then
              (br_if $miss (i32.ge_u (local.get $nesting) (local.get $limit)))
              (local.set $in_object (i32.load8_u offset=3808 (local.get $byte)))
              (local.set $nesting (i32.or (i32.shl (local.get $nesting) (i32.const 1)) (local.get $in_object)))
              (local.set $kind (i32.add (i32.const 2) (local.get $in_object)))
              (local.set $phase (select (i32.const 3) (i32.const 1) (local.get $in_object)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (br $scanned)))
            (local.set $kind
              (select (i32.const 9) (select (i32.const 10) (i32.const 11) (i32.eq (local.get $byte) (i32.const 0x66))) (i32.eq (local.get $byte) (i32.const 0x74))))
            ;; json.literal
            (block $matched
              (local.set $begin (local.get $at))
              (local.set $fired (i32.const 0))
              (block $to11
                (block $to10
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (if (i32.eq (local.get $byte) (i32.const 0x66)) (then
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    ;; "als"
                    (br_if $miss (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xffffff)) (i64.const 0x736c61)))
                    (local.set $at (i32.add (local.get $at) (i32.const 2)))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (br $to10)))
                  (if (i32.eq (local.get $byte) (i32.const 0x6e)) (then
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    ;; "ull"
                    (br_if $miss (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xffffff)) (i64.const 0x6c6c75)))
                    (local.set $at (i32.add (local.get $at) (i32.const 2)))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (br $to11)))
                  (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0x74))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  ;; "ru"
                  (br_if $miss (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xffff)) (i64.const 0x7572)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (br $to10))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0x65))))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $to11))
              (local.set $byte (i32.load8_u (local.get $at)))
              (br_if $miss (i32.load8_u offset=4064 (local.get $byte)))
              (br_if $miss (i32.eq (local.get $at) (local.get $end)))
              (br $matched))
            (br $scanned))

          ;; The end of a container. What follows the outermost one, only the driver knows.
          (br_if $miss (i32.eqz (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x5d))))
          (br_if $miss (i32.ne (i32.load8_u offset=3808 (local.get $byte)) (local.get $in_object)))
          (local.set $nesting (i32.shr_u (local.get $nesting) (i32.const 1)))
          (br_if $miss (i32.eq (local.get $nesting) (i32.const 1)))
          (local.set $kind (i32.add (i32.const 4) (local.get $in_object)))
          (local.set $phase (i32.add (i32.const 6) (i32.and (local.get $nesting) (i32.const 1))))
          (local.set $start (local.get $at))
          (local.set $at (i32.add (local.get $at) (i32.const 1))))

        (local.set $record (i32.add (local.get $record) (local.get $stride)))
        (i32.store offset=0 (local.get $record) (i32.or
          (i32.or (local.get $kind) (i32.shl (local.get $phase) (i32.const 8)))
          (i32.shl (local.get $fired) (i32.const 16))))
        (i32.store offset=4 (local.get $record) (i32.sub (local.get $start) (local.get $origin)))
        (i32.store offset=8 (local.get $record) (i32.sub (local.get $at) (local.get $origin)))
        (i32.store offset=12 (local.get $record) (local.get $nesting))
        (if (i32.ge_u (local.get $nesting) (local.get $floor)) (then
          (if (i32.lt_u (local.get $nesting) (local.get $ceiling)) (then
            (br_if $tokens (i32.lt_u (local.get $record) (i32.const 24576)))))))
        (i32.store offset=16 (local.get $record) (i32.const 0))
        (return)))
    (i32.store (i32.add (local.get $record) (i32.const 16)) (i32.const 1)))

  ;; Finds where the members of the open container would end if they were valid. This accepts
  ;; nothing: what it finds goes to JSON.parse. It lists at COMMAS the container's closer and, if
  ;; $enough is not 0, its commas up to the first one past that address. It returns how many it has
  ;; listed, and stops early at $end or where more than $levels containers would open.
  (func (export "bounds")
    (param $at i32) (param $end i32) (param $origin i32) (param $levels i32) (param $enough i32)
    (result i32)
    (local $count i32) (local $level i32) (local $place i32) (local $bit i64)
    (local $backslashes i64) (local $shielded i64) (local $spilled i64) (local $quoted i64)
    (local $openers i64) (local $closers i64) (local $landmarks i64)
    (local $vector v128) (local $stops i64) (local $begin i32) (local $byte i32) (local $fired i32) (local $shift i32) (local $next_shift i32) (local $escaped i32) (local $non_ascii i32) (local $fraction i32) (local $exponent i32) (local $quirk_run_on i32)
    (block $done
      (loop $blocks
        ;; Each mask has a bit for each of the 64 bytes at $at. A backslash shields the byte after it,
        ;; which may spill into the next block.
        (local.set $shielded (local.get $spilled))
        (local.set $spilled (i64.const 0))
        (local.set $backslashes (block (result i64)
          (local.set $vector (v128.load offset=0 (local.get $at)))
          (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x5c;) (i32.const 432)))))
          (local.set $vector (v128.load offset=16 (local.get $at)))
          (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x5c;) (i32.const 432))))) (i64.const 16)))
          (local.set $vector (v128.load offset=32 (local.get $at)))
          (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x5c;) (i32.const 432))))) (i64.const 32)))
          (local.set $vector (v128.load offset=48 (local.get $at)))
          (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x5c;) (i32.const 432))))) (i64.const 48)))
        ))
        (loop $escapes
          (local.set $backslashes (i64.and (local.get $backslashes) (i64.xor (local.get $shielded) (i64.const -1))))
          (if (i64.ne (local.get $backslashes) (i64.const 0)) (then
            (local.set $bit (i64.shl (i64.const 1) (i64.ctz (local.get $backslashes))))
            (local.set $backslashes (i64.xor (local.get $backslashes) (local.get $bit)))
            (local.set $shielded (i64.or (local.get $shielded) (i64.shl (local.get $bit) (i64.const 1))))
            (local.set $spilled (i64.shr_u (local.get $bit) (i64.const 63)))
            (br $escapes))))

        ;; A byte is in a string if an odd number of quotes lead up to it.
        (local.set $bit (i64.and (block (result i64)
          (local.set $vector (v128.load offset=0 (local.get $at)))
          (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x22;) (i32.const 416)))))
          (local.set $vector (v128.load offset=16 (local.get $at)))
          (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x22;) (i32.const 416))))) (i64.const 16)))
          (local.set $vector (v128.load offset=32 (local.get $at)))
          (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x22;) (i32.const 416))))) (i64.const 32)))
          (local.set $vector (v128.load offset=48 (local.get $at)))
          (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x22;) (i32.const 416))))) (i64.const 48)))
        ) (i64.xor (local.get $shielded) (i64.const -1))))
        (local.set $bit (i64.xor (local.get $bit) (i64.shl (local.get $bit) (i64.const 1))))
        (local.set $bit (i64.xor (local.get $bit) (i64.shl (local.get $bit) (i64.const 2))))
        (local.set $bit (i64.xor (local.get $bit) (i64.shl (local.get $bit) (i64.const 4))))
        (local.set $bit (i64.xor (local.get $bit) (i64.shl (local.get $bit) (i64.const 8))))
        (local.set $bit (i64.xor (local.get $bit) (i64.shl (local.get $bit) (i64.const 16))))
        (local.set $bit (i64.xor (local.get $bit) (i64.shl (local.get $bit) (i64.const 32))))
        (local.set $quoted (i64.xor (local.get $bit) (i64.shr_s (local.get $quoted) (i64.const 63))))
        (local.set $bit (i64.xor (local.get $quoted) (i64.const -1)))
        (local.set $openers (i64.and (block (result i64)
          (local.set $vector (v128.load offset=0 (local.get $at)))
          (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (v128.and (local.get $vector) (v128.load (;0xdf;) (i32.const 4320))) (v128.load (;0x5b;) (i32.const 4336)))))
          (local.set $vector (v128.load offset=16 (local.get $at)))
          (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (v128.and (local.get $vector) (v128.load (;0xdf;) (i32.const 4320))) (v128.load (;0x5b;) (i32.const 4336))))) (i64.const 16)))
          (local.set $vector (v128.load offset=32 (local.get $at)))
          (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (v128.and (local.get $vector) (v128.load (;0xdf;) (i32.const 4320))) (v128.load (;0x5b;) (i32.const 4336))))) (i64.const 32)))
          (local.set $vector (v128.load offset=48 (local.get $at)))
          (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (v128.and (local.get $vector) (v128.load (;0xdf;) (i32.const 4320))) (v128.load (;0x5b;) (i32.const 4336))))) (i64.const 48)))
        ) (local.get $bit)))
        (local.set $closers (i64.and (block (result i64)
          (local.set $vector (v128.load offset=0 (local.get $at)))
          (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (v128.and (local.get $vector) (v128.load (;0xdf;) (i32.const 4320))) (v128.load (;0x5d;) (i32.const 4352)))))
          (local.set $vector (v128.load offset=16 (local.get $at)))
          (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (v128.and (local.get $vector) (v128.load (;0xdf;) (i32.const 4320))) (v128.load (;0x5d;) (i32.const 4352))))) (i64.const 16)))
          (local.set $vector (v128.load offset=32 (local.get $at)))
          (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (v128.and (local.get $vector) (v128.load (;0xdf;) (i32.const 4320))) (v128.load (;0x5d;) (i32.const 4352))))) (i64.const 32)))
          (local.set $vector (v128.load offset=48 (local.get $at)))
          (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (v128.and (local.get $vector) (v128.load (;0xdf;) (i32.const 4320))) (v128.load (;0x5d;) (i32.const 4352))))) (i64.const 48)))
        ) (local.get $bit)))

        (if (i32.and
              (i32.gt_u (local.get $level) (i32.wrap_i64 (i64.popcnt (local.get $closers))))
              (i32.le_u (i32.add (local.get $level) (i32.const 64)) (local.get $levels)))
          (then
            ;; All of the block lies deep inside one member.
            (local.set $level (i32.add (local.get $level)
              (i32.wrap_i64 (i64.sub (i64.popcnt (local.get $openers)) (i64.popcnt (local.get $closers)))))))
          (else
            (local.set $landmarks (i64.or (local.get $openers) (local.get $closers)))
            (if (local.get $enough) (then
              (local.set $landmarks (i64.or (local.get $landmarks) (i64.and (block (result i64)
                (local.set $vector (v128.load offset=0 (local.get $at)))
                (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x2c;) (i32.const 4368)))))
                (local.set $vector (v128.load offset=16 (local.get $at)))
                (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x2c;) (i32.const 4368))))) (i64.const 16)))
                (local.set $vector (v128.load offset=32 (local.get $at)))
                (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x2c;) (i32.const 4368))))) (i64.const 32)))
                (local.set $vector (v128.load offset=48 (local.get $at)))
                (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x2c;) (i32.const 4368))))) (i64.const 48)))
              ) (local.get $bit))))))
            (loop $each
              (if (i64.ne (local.get $landmarks) (i64.const 0)) (then
                (local.set $bit (i64.ctz (local.get $landmarks)))
                (local.set $landmarks (i64.and (local.get $landmarks) (i64.sub (local.get $landmarks) (i64.const 1))))
                (local.set $level (i32.add (local.get $level)
                  (i32.wrap_i64 (i64.and (i64.shr_u (local.get $openers) (local.get $bit)) (i64.const 1)))))
                (br_if $done (i32.gt_u (local.get $level) (local.get $levels)))
                (if (i32.eqz (local.get $level)) (then
                  (local.set $place (i32.add (local.get $at) (i32.wrap_i64 (local.get $bit))))
                  (br_if $done (i32.ge_u (local.get $place) (local.get $end)))
                  (i32.store offset=24832 (i32.shl (local.get $count) (i32.const 2)) (i32.sub (local.get $place) (local.get $origin)))
                  (local.set $count (i32.add (local.get $count) (i32.const 1)))
                  (br_if $done (i32.eq (local.get $count) (i32.const 1024)))
                  (br_if $done (i32.ge_u (local.get $place) (local.get $enough)))))
                (local.set $level (i32.sub (local.get $level)
                  (i32.wrap_i64 (i64.and (i64.shr_u (local.get $closers) (local.get $bit)) (i64.const 1)))))
                (br_if $done (i32.lt_s (local.get $level) (i32.const 0)))
                (br $each))))))

        (local.set $at (i32.add (local.get $at) (i32.const 64)))
        (br_if $blocks (i32.lt_u (local.get $at) (local.get $end)))))
    (local.get $count))

  ;; Counts the line feeds from $at to $end.
  (func (export "lineFeeds") (param $at i32) (param $end i32) (result i32)
    (local $count i64) (local $feeds i64)
    (local $vector v128) (local $stops i64) (local $begin i32) (local $byte i32) (local $fired i32) (local $shift i32) (local $next_shift i32) (local $escaped i32) (local $non_ascii i32) (local $fraction i32) (local $exponent i32) (local $quirk_run_on i32)
    (loop $blocks
      (local.set $feeds (block (result i64)
        (local.set $vector (v128.load offset=0 (local.get $at)))
        (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x0a;) (i32.const 4384)))))
        (local.set $vector (v128.load offset=16 (local.get $at)))
        (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x0a;) (i32.const 4384))))) (i64.const 16)))
        (local.set $vector (v128.load offset=32 (local.get $at)))
        (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x0a;) (i32.const 4384))))) (i64.const 32)))
        (local.set $vector (v128.load offset=48 (local.get $at)))
        (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x0a;) (i32.const 4384))))) (i64.const 48)))
      ))
      (if (i32.ge_u (i32.sub (local.get $end) (local.get $at)) (i32.const 64)) (then
        (local.set $count (i64.add (local.get $count) (i64.popcnt (local.get $feeds))))
        (local.set $at (i32.add (local.get $at) (i32.const 64)))
        (br $blocks))))
    (local.set $feeds (i64.and (local.get $feeds)
      (i64.sub (i64.shl (i64.const 1) (i64.extend_i32_u (i32.sub (local.get $end) (local.get $at)))) (i64.const 1))))
    (i32.wrap_i64 (i64.add (local.get $count) (i64.popcnt (local.get $feeds)))))

  (data (i32.const 73) "\01\01\00\00\01\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\01")
  (data (i32.const 320) "\5f\5f\5f\5f\5f\5f\5f\5f\5f\5f\5f\5f\5f\5f\5f\5f")
  (data (i32.const 336) "\68\68\68\68\68\68\68\68\68\68\68\68\68\68\68\68")
  (data (i32.const 352) "\75\75\75\75\75\75\75\75\75\75\75\75\75\75\75\75")
  (data (i32.const 368) "\95\95\95\95\95\95\95\95\95\95\95\95\95\95\95\95")
  (data (i32.const 384) "\0d\0d\0d\0d\0d\0d\0d\0d\0d\0d\0d\0d\0d\0d\0d\0d")
  (data (i32.const 400) "\20\20\20\20\20\20\20\20\20\20\20\20\20\20\20\20")
  (data (i32.const 416) "\22\22\22\22\22\22\22\22\22\22\22\22\22\22\22\22")
  (data (i32.const 432) "\5c\5c\5c\5c\5c\5c\5c\5c\5c\5c\5c\5c\5c\5c\5c\5c")
  (data (i32.const 673) "\01\01\01\01\01\01\01\01\01\01\01\01\00\01\01")
  (data (i32.const 752) "\01\01\01\01\01\01\01\01\01\01\00\00\00\00\00\00\00\01\01\01\01\01\01\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\01\01\01\01\01\01")
  (data (i32.const 994) "\01\00\00\00\00\00\00\00\00\00\00\00\00\01\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\01\00\00\00\00\00\01\00\00\00\01\00\00\00\00\00\00\00\01\00\00\00\01\00\01")
  (data (i32.const 1216) "\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\ff\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\ff\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\e0\ff\ff\3f\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\f5\0b\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\1f\14\55\3e\ff\ff\ff\3f\ff\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\e5\ff\ff\3f\f4\ff\ff\3f\ea\ff\ff\3f\ea\ff\ff\3f\ea\ff\ff\3f\ea\ff\ff\3f\ea\ff\ff\3f\ea\ff\ff\3f\ea\ff\ff\3f\ea\ff\ff\3f\ea\ff\ff\3f\ea\ff\ff\3f\ea\ff\ff\3f\ea\ff\ff\3f\f9\ff\ff\3f\ea\ff\ff\3f\ea\ff\ff\3f\ff\ff\ff\3f\ef\ff\ff\3f\ef\ff\ff\3f\ef\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f\ff\ff\ff\3f")
  (data (i32.const 2285) "\01\00\00\01\01\01\01\01\01\01\01\01\01")
  (data (i32.const 2496) "\46\46\46\46\46\46\46\46\46\46\46\46\46\46\46\46")
  (data (i32.const 2512) "\76\76\76\76\76\76\76\76\76\76\76\76\76\76\76\76")
  (data (i32.const 2571) "\01\00\01\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\01\01\01\01\00\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\00\00\00\00\00\00\01\01\01\01\00\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01")
  (data (i32.const 2827) "\01\00\01\00\00\01\01\01\01\01\01\01\01\01\01\00\00\00\00\00\00\00\01\01\01\01\00\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\00\00\00\00\00\00\01\01\01\01\00\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01")
  (data (i32.const 3083) "\01\00\01\01\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\01\01\01\01\00\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\00\00\00\00\00\00\01\01\01\01\00\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01")
  (data (i32.const 3339) "\01\00\01")
  (data (i32.const 3595) "\01\00\01\01\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\00\00\00\00\00\00\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01")
  (data (i32.const 3931) "\01\00\01")
  (data (i32.const 4107) "\01\00\01\01\00\01\01\01\01\01\01\01\01\01\01\00\00\00\00\00\00\00\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\00\00\00\00\00\00\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01\01")
  (data (i32.const 4320) "\df\df\df\df\df\df\df\df\df\df\df\df\df\df\df\df")
  (data (i32.const 4336) "\5b\5b\5b\5b\5b\5b\5b\5b\5b\5b\5b\5b\5b\5b\5b\5b")
  (data (i32.const 4352) "\5d\5d\5d\5d\5d\5d\5d\5d\5d\5d\5d\5d\5d\5d\5d\5d")
  (data (i32.const 4368) "\2c\2c\2c\2c\2c\2c\2c\2c\2c\2c\2c\2c\2c\2c\2c\2c")
  (data (i32.const 4384) "\0a\0a\0a\0a\0a\0a\0a\0a\0a\0a\0a\0a\0a\0a\0a\0a"))
