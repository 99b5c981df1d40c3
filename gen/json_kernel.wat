;; Generated from grammar/json.wat by `deno task gen`. Do not edit.
;; JSON's kernel. It has three jobs, and may give up on any of them at any byte, which leaves that
;; byte to the driver. It reports no errors. A NUL follows the window, and stops every scanner.
;;
;; - "tokens" lists tokens on a tape, for JsonParser.
;; - "pass" validates values that nobody needs the tokens of.
;; - "members" and "documents" follow a tree of nodes, and copy what it wants to a smaller text.
(module
  (memory (export "memory") 6 6)

  ;; TAPE = 16384
  ;; TAPE_END = 24576
  ;; WINDOW = 32768

  ;; The phases: what comes next. The three that take a value come first.
  ;; VALUE = 0 ;; At the top, or after a colon.
  ;; FIRST_ELEMENT = 1
  ;; ELEMENT = 2 ;; After a comma.
  ;; FIRST_KEY = 3
  ;; NEXT_KEY = 4 ;; After a comma.
  ;; COLON = 5
  ;; AFTER_ELEMENT = 6
  ;; AFTER_MEMBER = 7
  ;; DONE = 8 ;; After the one value of a document.

  ;; $nesting is a 1, and then a bit for each open container, which is set for an object. So to
  ;; compare it with a power of two is to compare depths.
  ;;
  ;;   text      {"a":  [     {      }     ]
  ;;   $nesting  11     110   1101   110   11

  ;; ---- Tokens ----

  ;; A record is four cells of 32 bits. Positions are stored as indexes into the caller's chunk,
  ;; which would begin at the address $origin.
  ;; HEAD_CELL = 0 ;; From the low byte up: the kind, the next phase, and the actions that fired.
  ;; START_CELL = 4
  ;; STOP_CELL = 8
  ;; NESTING_CELL = 12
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

  ;; Validates tokens, and writes a record for each. It gives up on a container that would open
  ;; with $nesting at $limit.
  (func (export "tokens")
    (param $at i32) (param $end i32) (param $origin i32) (param $phase i32) (param $nesting i32)
    (param $limit i32)
    (local $record i32) (local $start i32) (local $kind i32) (local $in_object i32)
    (local $vector v128) (local $stops i64) (local $begin i32) (local $byte i32) (local $fired i32) (local $shift i32) (local $next_shift i32) (local $due i32) (local $escaped i32) (local $non_ascii i32) (local $fraction i32) (local $exponent i32) (local $quirk_run_on i32)
    (local.set $record (i32.const 16384))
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
            (block $string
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
                    (loop $run (if (i32.load8_u offset=64 (local.tee $byte (i32.load8_u (local.get $at)))) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run))))
                    (br $value)))
                  (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x5d)) (then
                    (br_if $close (i32.eq (local.get $phase) (i32.const 1)))
                    (br_if $close (i32.eq (local.get $phase) (i32.const 3)))))
                  (br_if $value (i32.lt_u (local.get $phase) (i32.const 3))))

                ;; A key.
                (local.set $start (local.get $at))
                (local.set $kind (i32.const 6))
                (local.set $phase (i32.const 5))
                (br $string))

              ;; A value.
              (local.set $start (local.get $at))
              (local.set $phase (i32.add (i32.const 6) (local.get $in_object)))
              (local.set $kind (i32.const 7))
              (br_if $string (i32.eq (local.get $byte) (i32.const 0x22)))
              (if (i32.load8_u offset=400 (local.get $byte)) (then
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
                            (br_if $miss (i32.ne (local.get $byte) (i32.const 0x30)))
                            (local.set $at (i32.add (local.get $at) (i32.const 1)))
                            (br $to3)))
                          (if (i32.le_u (i32.sub (local.get $byte) (i32.const 0x31)) (i32.const 8)) (then
                            (local.set $at (i32.add (local.get $at) (i32.const 1)))
                            (br $to4)))
                          (br_if $miss (i32.ne (local.get $byte) (i32.const 0x30)))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (br $to3))
                        (loop $run
                          (local.set $vector (v128.load offset=0 (local.get $at)))
                          (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x46;) (i32.const 656))) (v128.load (;0x76;) (i32.const 672)))))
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
                        (br_if $miss (i32.load8_u offset=688 (local.get $byte)))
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
                      (br_if $miss (i32.load8_u offset=944 (local.get $byte)))
                      (br_if $miss (i32.eq (local.get $at) (local.get $end)))
                      (br $matched))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9)))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (loop $run
                      (local.set $vector (v128.load offset=0 (local.get $at)))
                      (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x46;) (i32.const 656))) (v128.load (;0x76;) (i32.const 672)))))
                      (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                    (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x45)) (then
                      (local.set $exponent (local.get $at))
                      (local.set $fired (i32.or (local.get $fired) (i32.const 0x10)))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (br $to7)))
                    (br_if $miss (i32.load8_u offset=1200 (local.get $byte)))
                    (br_if $miss (i32.eq (local.get $at) (local.get $end)))
                    (br $matched))
                  (block $to10
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (if (i32.load8_u offset=1456 (local.get $byte)) (then
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (local.set $byte (i32.load8_u (local.get $at)))
                      (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9)))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (br $to10)))
                    (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9)))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (br $to10))
                  (loop $run
                    (local.set $vector (v128.load offset=0 (local.get $at)))
                    (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x46;) (i32.const 656))) (v128.load (;0x76;) (i32.const 672)))))
                    (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                  (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $miss (i32.load8_u offset=1712 (local.get $byte)))
                  (br_if $miss (i32.eq (local.get $at) (local.get $end)))
                  (br $matched))
                (local.set $kind (i32.const 8))
                (br $scanned)))
              (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x5b)) (then
                (br_if $miss (i32.ge_u (local.get $nesting) (local.get $limit)))
                (local.set $in_object (i32.load8_u offset=1968 (local.get $byte)))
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
                    (br_if $miss (i32.ne (local.get $byte) (i32.const 0x74)))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    ;; "ru"
                    (br_if $miss (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xffff)) (i64.const 0x7572)))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (br $to10))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $miss (i32.ne (local.get $byte) (i32.const 0x65)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (br $to11))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $miss (i32.load8_u offset=2224 (local.get $byte)))
                (br_if $miss (i32.eq (local.get $at) (local.get $end)))
                (br $matched))
              (br $scanned))

            ;; A string, which is a key or a value.
            (block $usual (block $unusual
              ;; json.plain_string
              (block $matched
                (local.set $begin (local.get $at))
                (local.set $fired (i32.const 0))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $unusual (i32.ne (local.get $byte) (i32.const 0x22)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (loop $run
                  (local.set $vector (v128.load offset=0 (local.get $at)))
                  (i64.extend_i32_u (i8x16.bitmask (v128.or (v128.or (i8x16.lt_s (local.get $vector) (v128.load (;0x20;) (i32.const 2480))) (i8x16.eq (local.get $vector) (v128.load (;0x22;) (i32.const 2496)))) (i8x16.eq (local.get $vector) (v128.load (;0x5c;) (i32.const 2512))))))
                  (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $unusual (i32.ne (local.get $byte) (i32.const 0x22)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $matched))
              (br $usual))
            (call $json.string (local.get $begin))
            (local.set $fired)
            (br_if $miss (i32.eqz (local.tee $at))))
            (br $scanned))

          ;; The end of a container. What follows the outermost one, only the driver knows.
          (br_if $miss (i32.eqz (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x5d))))
          (br_if $miss (i32.ne (i32.load8_u offset=1968 (local.get $byte)) (local.get $in_object)))
          (local.set $nesting (i32.shr_u (local.get $nesting) (i32.const 1)))
          (br_if $miss (i32.eq (local.get $nesting) (i32.const 1)))
          (local.set $kind (i32.add (i32.const 4) (local.get $in_object)))
          (local.set $phase (i32.add (i32.const 6) (i32.and (local.get $nesting) (i32.const 1))))
          (local.set $start (local.get $at))
          (local.set $at (i32.add (local.get $at) (i32.const 1))))

        (i32.store offset=0 (local.get $record) (i32.or
          (i32.or (local.get $kind) (i32.shl (local.get $phase) (i32.const 8)))
          (i32.shl (local.get $fired) (i32.const 16))))
        (i32.store offset=4 (local.get $record) (i32.sub (local.get $start) (local.get $origin)))
        (i32.store offset=8 (local.get $record) (i32.sub (local.get $at) (local.get $origin)))
        (i32.store offset=12 (local.get $record) (local.get $nesting))
        (local.set $record (i32.add (local.get $record) (i32.const 16)))
        (br_if $tokens (i32.lt_u (local.get $record) (i32.const 24576))))
      (i32.store (local.get $record) (i32.const 0))
      (return))
    (i32.store (local.get $record) (i32.const 1)))

  ;; Counts the line feeds from $at to $end. The last block is cut to its length with a mask:
  ;;
  ;;   bytes                 1 , \n 2 \n | \n x      ($end at the bar, so the length is 5)
  ;;   $feeds                0 0 1  0 1    1  0      (lowest bit first)
  ;;   (1 << length) - 1     1 1 1  1 1    0  0
  (func (export "lineFeeds") (param $at i32) (param $end i32) (result i32)
    (local $count i64) (local $feeds i64)
    (local $vector v128) (local $stops i64) (local $begin i32) (local $byte i32) (local $fired i32) (local $shift i32) (local $next_shift i32) (local $due i32) (local $escaped i32) (local $non_ascii i32) (local $fraction i32) (local $exponent i32) (local $quirk_run_on i32)
    (loop $blocks
      (local.set $feeds (block (result i64)
        (local.set $vector (v128.load offset=0 (local.get $at)))
        (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x0a;) (i32.const 2528)))))
        (local.set $vector (v128.load offset=16 (local.get $at)))
        (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x0a;) (i32.const 2528))))) (i64.const 16)))
        (local.set $vector (v128.load offset=32 (local.get $at)))
        (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x0a;) (i32.const 2528))))) (i64.const 32)))
        (local.set $vector (v128.load offset=48 (local.get $at)))
        (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x0a;) (i32.const 2528))))) (i64.const 48)))
      ))
      (if (i32.ge_u (i32.sub (local.get $end) (local.get $at)) (i32.const 64)) (then
        (local.set $count (i64.add (local.get $count) (i64.popcnt (local.get $feeds))))
        (local.set $at (i32.add (local.get $at) (i32.const 64)))
        (br $blocks))))
    (local.set $feeds (i64.and (local.get $feeds)
      (i64.sub (i64.shl (i64.const 1) (i64.extend_i32_u (i32.sub (local.get $end) (local.get $at)))) (i64.const 1))))
    (i32.wrap_i64 (i64.add (local.get $count) (i64.popcnt (local.get $feeds)))))

  ;; ---- Validating without tokens ----

  ;; What a call is told, and what it leaves, besides its parameters and its result.
  ;; END_CELL = 28672 ;; The address of the NUL that ends the window.
  ;; REACHED_CELL = 28676 ;; Where $validate gave up: an address, a phase and a nesting.
  ;; REACHED_PHASE_CELL = 28680
  ;; REACHED_NESTING_CELL = 28684

  ;; Goes on from $phase, which is not before a key, until $nesting falls below $floor. Returns as
  ;; $validate does, but REACHED_CELL is 0 if it has come to no value.
  (func (export "pass")
    (param $at i32) (param $phase i32) (param $nesting i32) (param $limit i32) (param $floor i32)
    (result i32)
    (local $vector v128) (local $stops i64) (local $begin i32) (local $byte i32) (local $fired i32) (local $shift i32) (local $next_shift i32) (local $due i32) (local $escaped i32) (local $non_ascii i32) (local $fraction i32) (local $exponent i32) (local $quirk_run_on i32)
    (i32.store (i32.const 28676) (i32.const 0))
    ;; json.whitespace
    (loop $run (if (i32.load8_u offset=64 (local.tee $byte (i32.load8_u (local.get $at)))) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run))))
    (if (i32.ge_u (local.get $phase) (i32.const 5)) (then
      (if (i32.eqz (select (i32.eq (local.get $byte) (i32.const 0x3a)) (i32.eq (local.get $byte) (i32.const 0x2c)) (i32.eq (local.get $phase) (i32.const 5))))
        (then (return (i32.const 0))))
      (local.set $phase (select (i32.const 0) (i32.const 2) (i32.eq (local.get $phase) (i32.const 5))))
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      ;; json.whitespace
      (loop $run (if (i32.load8_u offset=64 (local.tee $byte (i32.load8_u (local.get $at)))) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run))))))
    (call $validate (local.get $at) (local.get $phase) (local.get $nesting) (local.get $limit) (local.get $floor) (i32.const 0)))

  ;; Validates from the value at $at until one ends with $nesting below $floor, and returns the
  ;; address after that. Or it returns 0, and leaves in the cells the start of the last value that it
  ;; came to. It is quick because it writes no records, and its place in the code says what comes next.
  ;;
  ;; If $uncopied is $at and not 0, it also copies the value. It leaves out the whitespace around
  ;; members and elements, which takes less time than to decode and parse indentation.
  (func $validate
    (param $at i32) (param $phase i32) (param $nesting i32) (param $limit i32) (param $floor i32)
    (param $uncopied i32) (result i32)
    (local $end i32) (local $start i32) (local $start_nesting i32)
    (local $vector v128) (local $stops i64) (local $begin i32) (local $byte i32) (local $fired i32) (local $shift i32) (local $next_shift i32) (local $due i32) (local $escaped i32) (local $non_ascii i32) (local $fraction i32) (local $exponent i32) (local $quirk_run_on i32)
    (local.set $end (i32.load (i32.const 28672)))
    (local.set $byte (i32.load8_u (local.get $at)))
    (block $miss
      (loop $value
        (local.set $start (local.get $at))
        (local.set $start_nesting (local.get $nesting))
        (block $key
          (block $ended
            (if (i32.eq (local.get $byte) (i32.const 0x22)) (then (block $usual (block $unusual
              ;; json.plain_string
              (block $matched
                (local.set $begin (local.get $at))
                (local.set $fired (i32.const 0))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $unusual (i32.ne (local.get $byte) (i32.const 0x22)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (loop $run
                  (local.set $vector (v128.load offset=0 (local.get $at)))
                  (i64.extend_i32_u (i8x16.bitmask (v128.or (v128.or (i8x16.lt_s (local.get $vector) (v128.load (;0x20;) (i32.const 2480))) (i8x16.eq (local.get $vector) (v128.load (;0x22;) (i32.const 2496)))) (i8x16.eq (local.get $vector) (v128.load (;0x5c;) (i32.const 2512))))))
                  (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $unusual (i32.ne (local.get $byte) (i32.const 0x22)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $matched))
              (br $usual))
            (call $json.string (local.get $begin))
            (local.set $fired)
            (br_if $miss (i32.eqz (local.tee $at)))) (br $ended)))
            (if (i32.load8_u offset=400 (local.get $byte)) (then ;; json.number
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
                        (br_if $miss (i32.ne (local.get $byte) (i32.const 0x30)))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to3)))
                      (if (i32.le_u (i32.sub (local.get $byte) (i32.const 0x31)) (i32.const 8)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to4)))
                      (br_if $miss (i32.ne (local.get $byte) (i32.const 0x30)))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (br $to3))
                    (loop $run
                      (local.set $vector (v128.load offset=0 (local.get $at)))
                      (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x46;) (i32.const 656))) (v128.load (;0x76;) (i32.const 672)))))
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
                    (br_if $miss (i32.load8_u offset=688 (local.get $byte)))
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
                  (br_if $miss (i32.load8_u offset=944 (local.get $byte)))
                  (br_if $miss (i32.eq (local.get $at) (local.get $end)))
                  (br $matched))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (loop $run
                  (local.set $vector (v128.load offset=0 (local.get $at)))
                  (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x46;) (i32.const 656))) (v128.load (;0x76;) (i32.const 672)))))
                  (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                (local.set $byte (i32.load8_u (local.get $at)))
                (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x45)) (then
                  (local.set $exponent (local.get $at))
                  (local.set $fired (i32.or (local.get $fired) (i32.const 0x10)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (br $to7)))
                (br_if $miss (i32.load8_u offset=1200 (local.get $byte)))
                (br_if $miss (i32.eq (local.get $at) (local.get $end)))
                (br $matched))
              (block $to10
                (local.set $byte (i32.load8_u (local.get $at)))
                (if (i32.load8_u offset=1456 (local.get $byte)) (then
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (br $to10)))
                (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $to10))
              (loop $run
                (local.set $vector (v128.load offset=0 (local.get $at)))
                (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x46;) (i32.const 656))) (v128.load (;0x76;) (i32.const 672)))))
                (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
              (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
              (local.set $byte (i32.load8_u (local.get $at)))
              (br_if $miss (i32.load8_u offset=1712 (local.get $byte)))
              (br_if $miss (i32.eq (local.get $at) (local.get $end)))
              (br $matched)) (br $ended)))
            (if (i32.eqz (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x5b))) (then ;; json.literal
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
                  (br_if $miss (i32.ne (local.get $byte) (i32.const 0x74)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  ;; "ru"
                  (br_if $miss (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xffff)) (i64.const 0x7572)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (br $to10))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $miss (i32.ne (local.get $byte) (i32.const 0x65)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $to11))
              (local.set $byte (i32.load8_u (local.get $at)))
              (br_if $miss (i32.load8_u offset=2224 (local.get $byte)))
              (br_if $miss (i32.eq (local.get $at) (local.get $end)))
              (br $matched)) (br $ended)))
            (br_if $miss (i32.ge_u (local.get $nesting) (local.get $limit)))
            (local.set $nesting (i32.or (i32.shl (local.get $nesting) (i32.const 1)) (i32.load8_u offset=1968 (local.get $byte))))
            (local.set $at (i32.add (local.get $at) (i32.const 1)))
            (local.set $byte (i32.load8_u (local.get $at)))
            (if (i32.load8_u offset=64 (local.get $byte)) (then
              (if (local.get $uncopied) (then (call $copy (local.get $uncopied) (local.get $at))))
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
              (local.set $uncopied (select (local.get $at) (i32.const 0) (local.get $uncopied)))))
            (br_if $ended (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x5d)))
            (br_if $key (i32.and (local.get $nesting) (i32.const 1)))
            (local.set $phase (i32.const 1))
            (br $value))

          ;; After a value, or before the closer of an empty container.
          (loop $closers
            (if (i32.lt_u (local.get $nesting) (local.get $floor)) (then
              (if (local.get $uncopied) (then (call $copy (local.get $uncopied) (local.get $at))))
              (return (local.get $at))))
            (local.set $byte (i32.load8_u (local.get $at)))
            (if (i32.load8_u offset=64 (local.get $byte)) (then
              (if (local.get $uncopied) (then (call $copy (local.get $uncopied) (local.get $at))))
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
              (local.set $uncopied (select (local.get $at) (i32.const 0) (local.get $uncopied)))))
            (if (i32.eq (local.get $byte) (i32.const 0x2c)) (then
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (local.set $byte (i32.load8_u (local.get $at)))
              (if (i32.load8_u offset=64 (local.get $byte)) (then
                (if (local.get $uncopied) (then (call $copy (local.get $uncopied) (local.get $at))))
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
                (local.set $uncopied (select (local.get $at) (i32.const 0) (local.get $uncopied)))))
              (br_if $key (i32.and (local.get $nesting) (i32.const 1)))
              (local.set $phase (i32.const 2))
              (br $value)))
            (br_if $miss (i32.eqz (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x5d))))
            (br_if $miss (i32.ne (i32.load8_u offset=1968 (local.get $byte)) (i32.and (local.get $nesting) (i32.const 1))))
            (local.set $nesting (i32.shr_u (local.get $nesting) (i32.const 1)))
            (local.set $at (i32.add (local.get $at) (i32.const 1)))
            (br $closers)))

        (block $usual (block $unusual
          ;; json.plain_string
          (block $matched
            (local.set $begin (local.get $at))
            (local.set $fired (i32.const 0))
            (local.set $byte (i32.load8_u (local.get $at)))
            (br_if $unusual (i32.ne (local.get $byte) (i32.const 0x22)))
            (local.set $at (i32.add (local.get $at) (i32.const 1)))
            (loop $run
              (local.set $vector (v128.load offset=0 (local.get $at)))
              (i64.extend_i32_u (i8x16.bitmask (v128.or (v128.or (i8x16.lt_s (local.get $vector) (v128.load (;0x20;) (i32.const 2480))) (i8x16.eq (local.get $vector) (v128.load (;0x22;) (i32.const 2496)))) (i8x16.eq (local.get $vector) (v128.load (;0x5c;) (i32.const 2512))))))
              (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
            (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
            (local.set $byte (i32.load8_u (local.get $at)))
            (br_if $unusual (i32.ne (local.get $byte) (i32.const 0x22)))
            (local.set $at (i32.add (local.get $at) (i32.const 1)))
            (br $matched))
          (br $usual))
        (call $json.string (local.get $begin))
        (local.set $fired)
        (br_if $miss (i32.eqz (local.tee $at))))
        ;; json.whitespace
        (loop $run (if (i32.load8_u offset=64 (local.tee $byte (i32.load8_u (local.get $at)))) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run))))
        (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0x3a))))
        (local.set $at (i32.add (local.get $at) (i32.const 1)))
        ;; json.whitespace
        (loop $run (if (i32.load8_u offset=64 (local.tee $byte (i32.load8_u (local.get $at)))) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run))))
        (local.set $phase (i32.const 0))
        (br $value)))
    (i32.store (i32.const 28676) (local.get $start))
    (i32.store (i32.const 28680) (local.get $phase))
    (i32.store (i32.const 28684) (local.get $start_nesting))
    (i32.const 0))

  ;; ---- The sieve ----
  ;;
  ;; This does what src/json/values/sieve.ts does, but only for whole members: one that it cannot
  ;; finish, it leaves untouched. Each function returns the address after what it has read, or 0 if
  ;; it gives up. $limit is 2 where no container may open, and twice that for each that may.

  ;; TREE = 102400
  ;; TREE_END = 163840
  ;; TEXT = 167936 ;; What is copied. That is at most one and a half windows.
  ;; STEPS = 294912
  ;; STEPS_END = 393216
  ;; ENOUGH_TEXT = 32768 ;; A call ends after so many bytes, or so many steps.
  ;; ENOUGH_STEPS = 4096

  ;; ROOM_CELL = 28688 ;; Within so many bytes, nothing can be over a limit of size.
  ;; WANTS_STEPS_CELL = 28692
  ;; SIFTED_CELL = 28696 ;; The address up to which all is done.
  ;; SIFTED_COUNT_CELL = 28700 ;; The index of the next member, or the number of lines read.
  ;; SIFTED_TEXT_CELL = 28704
  ;; SIFTED_STEPS_CELL = 28708
  ;; SIFTED_DROPPED_CELL = 28712

  ;; The kinds of node.
  ;; SKIP = 0
  ;; TAKE = 1
  ;; WALK = 2
  ;; PICK = 3

  ;; A node. A child is the address of a node, or 0 for one that is left to the driver.
  ;; KIND_CELL = 0
  ;; ID_CELL = 4
  ;; ENTERS_ARRAYS_CELL = 8
  ;; OTHER_CELL = 12 ;; The child for whatever has no branch.
  ;; LENGTHS_CELL = 16 ;; See $members.
  ;; BRANCHES_END_CELL = 20
  ;; NODE = 24 ;; Its branches follow.

  ;; A branch, which leads to the child for one name or index.
  ;; LABEL_CELL = 0 ;; The length of the name, with its quotes; or -1 less the index.
  ;; NAME_CELL = 4 ;; The address of the name.
  ;; CHILD_CELL = 8
  ;; BRANCH = 12

  ;; A step, which steps.ts describes.
  ;; STEP_NODE_CELL = 0
  ;; STEP_INDEX_CELL = 4
  ;; STEP_OFFSET_CELL = 8
  ;; STEP = 12
  ;; BY_KEY = -1

  ;; The flags of $members.
  ;; IN_OBJECT = 1
  ;; OUTERMOST = 2

  ;; The separators that the sieve writes.
  ;; COMMA = 44
  ;; COLON_BYTE = 58

  ;; Where the next byte and the next step go.
  (global $text (mut i32) (i32.const 0))
  (global $steps (mut i32) (i32.const 0))
  ;; How much whitespace has been left out of values, which counts towards their limit all the same.
  (global $dropped (mut i32) (i32.const 0))

  ;; Sifts members of the container that the driver has open, from the one at $index on.
  (func (export "members")
    (param $at i32) (param $node i32) (param $in_object i32) (param $index i32) (param $limit i32)
    (call $begin (local.get $at))
    (drop (call $members (local.get $at) (local.get $node) (i32.or (local.get $in_object) (i32.const 2))
      (local.get $index) (local.get $limit))))

  ;; Sifts documents that follow one another or, with $by_line, that have a line each.
  (func (export "documents") (param $at i32) (param $node i32) (param $by_line i32) (param $limit i32)
    (local $start i32) (local $line_end i32) (local $lines i32) (local $line_feed i32)
    (local $vector v128) (local $stops i64) (local $begin i32) (local $byte i32) (local $fired i32) (local $shift i32) (local $next_shift i32) (local $due i32) (local $escaped i32) (local $non_ascii i32) (local $fraction i32) (local $exponent i32) (local $quirk_run_on i32)
    (call $begin (local.get $at))
    (block $done
      (loop $documents
        (local.set $start (local.get $at))
        (local.set $line_end (i32.load (i32.const 28672)))
        (if (local.get $by_line) (then
          (local.set $line_end (call $find_line_feed (local.get $at) (local.get $line_end)))
          (br_if $done (i32.eqz (local.get $line_end)))
          ;; A NUL keeps the document within its line.
          (local.set $line_feed (i32.load8_u (local.get $line_end)))
          (i32.store8 (local.get $line_end) (i32.const 0))))
        (block $read
          ;; json.whitespace
          (loop $run (if (i32.load8_u offset=64 (local.tee $byte (i32.load8_u (local.get $at)))) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run))))
          (br_if $read (i32.eq (local.get $at) (local.get $line_end)))
          (local.set $at (call $follow (local.get $at) (local.get $node) (i32.const 0) (local.get $limit)))
          (br_if $read (i32.or (i32.eqz (local.get $at)) (i32.eqz (local.get $by_line))))
          ;; json.whitespace
          (loop $run (if (i32.load8_u offset=64 (local.tee $byte (i32.load8_u (local.get $at)))) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run)))))
        (if (local.get $by_line) (then
          (i32.store8 (local.get $line_end) (local.get $line_feed))
          (br_if $done (i32.ne (local.get $at) (local.get $line_end)))
          (local.set $at (i32.add (local.get $at) (i32.const 1)))
          (local.set $lines (i32.add (local.get $lines) (i32.const 1)))))
        (br_if $done (i32.le_u (local.get $at) (local.get $start)))
        (br_if $documents (call $commit (local.get $start) (local.get $at) (local.get $lines))))))

  (func $find_line_feed (param $at i32) (param $end i32) (result i32)
    (local $feeds i64)
    (local $vector v128) (local $stops i64) (local $begin i32) (local $byte i32) (local $fired i32) (local $shift i32) (local $next_shift i32) (local $due i32) (local $escaped i32) (local $non_ascii i32) (local $fraction i32) (local $exponent i32) (local $quirk_run_on i32)
    (loop $blocks
      (local.set $feeds (block (result i64)
        (local.set $vector (v128.load offset=0 (local.get $at)))
        (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x0a;) (i32.const 2528)))))
        (local.set $vector (v128.load offset=16 (local.get $at)))
        (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x0a;) (i32.const 2528))))) (i64.const 16)))
        (local.set $vector (v128.load offset=32 (local.get $at)))
        (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x0a;) (i32.const 2528))))) (i64.const 32)))
        (local.set $vector (v128.load offset=48 (local.get $at)))
        (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (local.get $vector) (v128.load (;0x0a;) (i32.const 2528))))) (i64.const 48)))
      ))
      (if (i64.eqz (local.get $feeds)) (then
        (local.set $at (i32.add (local.get $at) (i32.const 64)))
        (br_if $blocks (i32.lt_u (local.get $at) (local.get $end))))))
    (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $feeds)))))
    (select (local.get $at) (i32.const 0) (i32.lt_u (local.get $at) (local.get $end))))

  (func $begin (param $at i32)
    (global.set $text (i32.const 167936))
    (global.set $steps (i32.const 294912))
    (global.set $dropped (i32.const 0))
    (i32.store (i32.const 28696) (local.get $at)))

  ;; Keeps all that has been done, unless the input since $start might be over a limit. Returns
  ;; whether to go on.
  (func $commit (param $start i32) (param $at i32) (param $count i32) (result i32)
    (if (i32.gt_u (i32.sub (local.get $at) (local.get $start)) (i32.load (i32.const 28688)))
      (then (return (i32.const 0))))
    (i32.store (i32.const 28696) (local.get $at))
    (i32.store (i32.const 28700) (local.get $count))
    (i32.store (i32.const 28704) (global.get $text))
    (i32.store (i32.const 28708) (global.get $steps))
    (i32.store (i32.const 28712) (global.get $dropped))
    (i32.and
      (i32.lt_u (global.get $text) (i32.add (i32.const 167936) (i32.const 32768)))
      (i32.lt_u (global.get $steps) (i32.add (i32.const 294912) (i32.mul (i32.const 4096) (i32.const 12))))))

  ;; Sifts the members or elements of a container, through its closer. The outermost container is
  ;; the driver's: there each member is committed, and the closer is left.
  (func $members
    (param $at i32) (param $node i32) (param $flags i32) (param $index i32) (param $limit i32)
    (result i32)
    (local $start i32) (local $key i32) (local $length i32) (local $child i32) (local $is_pick i32)
    (local $vector v128) (local $stops i64) (local $begin i32) (local $byte i32) (local $fired i32) (local $shift i32) (local $next_shift i32) (local $due i32) (local $escaped i32) (local $non_ascii i32) (local $fraction i32) (local $exponent i32) (local $quirk_run_on i32)
    (local.set $is_pick (i32.eq (i32.load offset=0 (local.get $node)) (i32.const 3)))
    (local.set $start (local.get $at))
    (block $miss
      (loop $each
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
        (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x5d)) (then
          (br_if $miss (i32.ge_u (local.get $flags) (i32.const 2)))
          (br_if $miss (i32.ne (i32.load8_u offset=1968 (local.get $byte)) (local.get $flags)))
          (return (i32.add (local.get $at) (i32.const 1)))))
        (if (local.get $index) (then
          (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0x2c))))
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
              (local.set $byte (i32.load8_u (local.get $at)))))))))

        ;; Find the child. LENGTHS_CELL has a bit for the label of each branch, modulo 32, which
        ;; rules out most keys without a search:
        ;;
        ;;   branches   "id" (4 bytes), "name" (6)
        ;;   bit        7 6 5 4 3 2 1 0
        ;;   lengths    0 1 0 1 0 0 0 0     so "email" (7) has no branch
        (local.set $child (i32.load offset=12 (local.get $node)))
        (local.set $key (local.get $at))
        (local.set $length (i32.sub (i32.const -1) (local.get $index)))
        (if (i32.and (local.get $flags) (i32.const 1)) (then
          (block $usual (block $unusual
            ;; json.plain_string
            (block $matched
              (local.set $begin (local.get $at))
              (local.set $fired (i32.const 0))
              (local.set $byte (i32.load8_u (local.get $at)))
              (br_if $unusual (i32.ne (local.get $byte) (i32.const 0x22)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (loop $run
                (local.set $vector (v128.load offset=0 (local.get $at)))
                (i64.extend_i32_u (i8x16.bitmask (v128.or (v128.or (i8x16.lt_s (local.get $vector) (v128.load (;0x20;) (i32.const 2480))) (i8x16.eq (local.get $vector) (v128.load (;0x22;) (i32.const 2496)))) (i8x16.eq (local.get $vector) (v128.load (;0x5c;) (i32.const 2512))))))
                (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
              (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
              (local.set $byte (i32.load8_u (local.get $at)))
              (br_if $unusual (i32.ne (local.get $byte) (i32.const 0x22)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (br $matched))
            (br $usual))
          (call $json.string (local.get $begin))
          (local.set $fired)
          (br_if $miss (i32.eqz (local.tee $at))))
          (local.set $length (i32.sub (local.get $at) (local.get $key)))
          ;; A key with an escape could be any name, unless a branch spells it just so.
          (if (i32.and (local.get $fired) (i32.const 0x02)) (then
            (if (i32.load offset=16 (local.get $node)) (then (local.set $child (i32.const 0))))))
          ;; json.whitespace
          (loop $run (if (i32.load8_u offset=64 (local.tee $byte (i32.load8_u (local.get $at)))) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run))))
          (br_if $miss (i32.eqz (i32.eq (local.get $byte) (i32.const 0x3a))))
          (local.set $at (i32.add (local.get $at) (i32.const 1)))
          ;; json.whitespace
          (loop $run (if (i32.load8_u offset=64 (local.tee $byte (i32.load8_u (local.get $at)))) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run))))))
        (if (i32.and (i32.shr_u (i32.load offset=16 (local.get $node)) (local.get $length)) (i32.const 1)) (then
          (local.set $child (call $find_child (local.get $node) (local.get $key) (local.get $length) (local.get $child)))))
        (br_if $miss (i32.eqz (local.get $child)))

        (local.set $at (block $read (result i32)
          (if (i32.eq (i32.load offset=0 (local.get $child)) (i32.const 0)) (then
            (br $read (call $validate (local.get $at) (i32.const 0) (i32.const 2) (local.get $limit) (i32.const 4) (i32.const 0)))))
          (if (local.get $is_pick) (then
            (local.set $byte (i32.load8_u (i32.sub (global.get $text) (i32.const 1))))
            (if (i32.eqz (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x5b))) (then (call $put (i32.const 44))))
            (if (i32.and (local.get $flags) (i32.const 1)) (then
              (call $copy (local.get $key) (i32.add (local.get $key) (local.get $length)))
              (call $put (i32.const 58))))
            (br $read (call $sift (local.get $at) (local.get $child) (local.get $limit)))))
          (if (i32.and (i32.and (local.get $flags) (i32.const 1)) (i32.load (i32.const 28692))) (then
            (call $put (i32.const 44))
            (call $copy (local.get $key) (i32.add (local.get $key) (local.get $length)))))
          (call $follow (local.get $at) (local.get $child)
            (select (i32.const -1) (local.get $index) (i32.and (local.get $flags) (i32.const 1)))
            (local.get $limit))))
        (br_if $miss (i32.eqz (local.get $at)))
        (local.set $index (i32.add (local.get $index) (i32.const 1)))

        (br_if $each (i32.lt_u (local.get $flags) (i32.const 2)))
        (br_if $miss (i32.eqz (call $commit (local.get $start) (local.get $at) (local.get $index))))
        ;; The members of a value share its room, but each selected value has its own.
        (if (i32.eqz (local.get $is_pick)) (then (local.set $start (local.get $at))))
        (br $each)))
    (i32.const 0))

  ;; The child for the name at $key or for an index, or else $other. Names are compared 16 bytes at
  ;; a time, and a stop bit caps the count of equal bytes at 16:
  ;;
  ;;   key        " n a m e " : 1 …
  ;;   name       " n a m e " " i …
  ;;   unequal    0 0 0 0 0 0 1 1 … 1    (lowest bit first: 6 are equal, which is the length)
  (func $find_child (param $node i32) (param $key i32) (param $label i32) (param $other i32) (result i32)
    (local $branch i32) (local $equal i32) (local $count i32)
    (local.set $branch (i32.add (local.get $node) (i32.const 24)))
    (loop $branches
      (if (i32.eq (i32.load offset=0 (local.get $branch)) (local.get $label)) (then
        (local.set $equal (i32.const 0))
        (loop $vectors
          (local.set $count (i32.ctz (i32.or (i32.const 0x10000) (i8x16.bitmask (i8x16.ne
            (v128.load (i32.add (local.get $key) (local.get $equal)))
            (v128.load (i32.add (i32.load offset=4 (local.get $branch)) (local.get $equal))))))))
          (local.set $equal (i32.add (local.get $equal) (local.get $count)))
          (if (i32.ge_s (local.get $equal) (local.get $label))
            (then (return (i32.load offset=8 (local.get $branch)))))
          (br_if $vectors (i32.eq (local.get $count) (i32.const 16))))))
      (local.set $branch (i32.add (local.get $branch) (i32.const 12)))
      (br_if $branches (i32.lt_u (local.get $branch) (i32.load offset=20 (local.get $node)))))
    (local.get $other))

  ;; Takes one step along a path, to the value at $at, and sifts that.
  (func $follow (param $at i32) (param $node i32) (param $index i32) (param $limit i32) (result i32)
    (if (i32.load (i32.const 28692)) (then
      (if (i32.eq (global.get $steps) (i32.const 393216)) (then (return (i32.const 0))))
      (i32.store offset=0 (global.get $steps) (i32.load offset=4 (local.get $node)))
      (i32.store offset=4 (global.get $steps) (local.get $index))
      (i32.store offset=8 (global.get $steps) (local.get $at))
      (global.set $steps (i32.add (global.get $steps) (i32.const 12)))))
    (if (i32.ne (i32.load offset=0 (local.get $node)) (i32.const 2)) (then (call $put (i32.const 44))))
    (call $sift (local.get $at) (local.get $node) (local.get $limit)))

  ;; Enters the value at $at if $node can. Or else it copies the value, unless a path only led there.
  (func $sift (param $at i32) (param $node i32) (param $limit i32) (result i32)
    (local $kind i32) (local $stop i32) (local $byte i32) (local $from i32)
    (local.set $kind (i32.load offset=0 (local.get $node)))
    (local.set $byte (i32.load8_u (local.get $at)))
    (if (i32.ge_u (local.get $kind) (i32.const 2)) (then
      (if (i32.and (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x5b)) (i32.or (i32.load8_u offset=1968 (local.get $byte)) (i32.load offset=8 (local.get $node)))) (then
        (if (i32.le_u (local.get $limit) (i32.const 2)) (then (return (i32.const 0))))
        (if (i32.eq (local.get $kind) (i32.const 3)) (then (call $put (local.get $byte))))
        (local.set $at (i32.add (local.get $at) (i32.const 1)))
        (local.set $stop (call $members (local.get $at) (local.get $node) (i32.load8_u offset=1968 (local.get $byte)) (i32.const 0)
          (i32.shr_u (local.get $limit) (i32.const 1))))
        (if (i32.and (i32.eq (local.get $kind) (i32.const 3)) (i32.ne (local.get $stop) (i32.const 0)))
          (then (call $put (i32.load8_u (i32.sub (local.get $stop) (i32.const 1))))))
        (return (local.get $stop))))))
    (local.set $from (global.get $text))
    (local.set $stop (call $validate (local.get $at) (i32.const 0) (i32.const 2) (local.get $limit) (i32.const 4)
      (select (i32.const 0) (local.get $at) (i32.eq (local.get $kind) (i32.const 2)))))
    (global.set $dropped (i32.add (global.get $dropped)
      (i32.sub (i32.sub (local.get $stop) (local.get $at)) (i32.sub (global.get $text) (local.get $from)))))
    (local.get $stop))

  (func $put (param $byte i32)
    (i32.store8 (global.get $text) (local.get $byte))
    (global.set $text (i32.add (global.get $text) (i32.const 1))))

  ;; It may write up to 32 bytes too many, which what comes next overwrites.
  (func $copy (param $from i32) (param $to i32)
    (local $target i32)
    (local.set $target (global.get $text))
    (global.set $text (i32.add (local.get $target) (i32.sub (local.get $to) (local.get $from))))
    (loop $vectors
      (v128.store (local.get $target) (v128.load (local.get $from)))
      (v128.store offset=16 (local.get $target) (v128.load offset=16 (local.get $from)))
      (local.set $target (i32.add (local.get $target) (i32.const 32)))
      (local.set $from (i32.add (local.get $from) (i32.const 32)))
      (br_if $vectors (i32.lt_u (local.get $from) (local.get $to)))))

  (func $json.string (param $at i32) (result i32 i32)
    (local $vector v128) (local $stops i64) (local $begin i32) (local $byte i32) (local $fired i32) (local $shift i32) (local $next_shift i32) (local $due i32) (local $escaped i32) (local $non_ascii i32) (local $fraction i32) (local $exponent i32) (local $quirk_run_on i32)
    (block $miss
      ;; json.string
      (block $matched
        (local.set $begin (local.get $at))
        (local.set $fired (i32.const 0))
        (local.set $byte (i32.load8_u (local.get $at)))
        (br_if $miss (i32.ne (local.get $byte) (i32.const 0x22)))
        (local.set $at (i32.add (local.get $at) (i32.const 1)))
        (loop $in2
          (block $to5
            (block $to7
              (loop $run
                (local.set $vector (v128.load offset=0 (local.get $at)))
                (i64.extend_i32_u (i8x16.bitmask (v128.or (v128.or (i8x16.lt_s (local.get $vector) (v128.load (;0x20;) (i32.const 2480))) (i8x16.eq (local.get $vector) (v128.load (;0x22;) (i32.const 2496)))) (i8x16.eq (local.get $vector) (v128.load (;0x5c;) (i32.const 2512))))))
                (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
              (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
              (local.set $byte (i32.load8_u (local.get $at)))
              (if (i32.le_u (i32.sub (local.get $byte) (i32.const 0xc2)) (i32.const 29)) (then
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $to5)))
              (if (i32.load8_u offset=2544 (local.get $byte)) (then
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $to7)))
              (if (i32.le_u (i32.sub (local.get $byte) (i32.const 0xf1)) (i32.const 2)) (then
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63)))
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
                  (br_if $miss (i32.eqz (i32.load8_u offset=2800 (local.get $byte))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $miss (i32.eqz (i32.load8_u offset=2800 (local.get $byte))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $miss (i32.eqz (i32.load8_u offset=2800 (local.get $byte))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $miss (i32.eqz (i32.load8_u offset=2800 (local.get $byte))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (br $in2)))
                (br_if $miss (i32.eqz (i32.load8_u offset=3056 (local.get $byte))))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $in2)))
              (if (i32.eq (local.get $byte) (i32.const 0xe0)) (then
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0xa0)) (i32.const 31)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $to5)))
              (if (i32.eq (local.get $byte) (i32.const 0xed)) (then
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 31)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $to5)))
              (if (i32.eq (local.get $byte) (i32.const 0xf0)) (then
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x90)) (i32.const 47)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $to7)))
              (br_if $miss (i32.ne (local.get $byte) (i32.const 0xf4)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (local.set $byte (i32.load8_u (local.get $at)))
              (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 15)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (br $to7))
            (local.set $byte (i32.load8_u (local.get $at)))
            (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63)))
            (local.set $at (i32.add (local.get $at) (i32.const 1)))
            (br $to5))
          (local.set $byte (i32.load8_u (local.get $at)))
          (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63)))
          (local.set $non_ascii (local.get $at))
          (local.set $fired (i32.or (local.get $fired) (i32.const 0x04)))
          (local.set $at (i32.add (local.get $at) (i32.const 1)))
          (loop $in13
            (block $to18
              (local.set $due (i32.const 0))
              (loop $characters
                (local.set $vector (v128.load (local.get $at)))
                (i32.shr_u (local.get $due) (i32.const 16))
                (i32.add (i32.mul (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0xbe;) (i32.const 3312))) (v128.load (;0x9e;) (i32.const 3328)))) (i32.const 2)))
                (i32.add (i32.mul (i8x16.bitmask (v128.andnot (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x9f;) (i32.const 3344))) (v128.load (;0x8f;) (i32.const 3360))) (i8x16.eq (local.get $vector) (v128.load (;0xed;) (i32.const 3376))))) (i32.const 6)))
                (local.set $due)
                (i32.xor (local.get $due) (i8x16.bitmask (i8x16.lt_s (local.get $vector) (v128.load (;0xc0;) (i32.const 3392)))))
                (i32.or (i8x16.bitmask (i8x16.eq (v128.and (i8x16.swizzle (v128.load (i32.const 3408)) (v128.and (local.get $vector) (v128.load (;0x0f;) (i32.const 3424)))) (i8x16.swizzle (v128.load (i32.const 3440)) (v128.and (i16x8.shr_u (local.get $vector) (i32.const 4)) (v128.load (;0x0f;) (i32.const 3424))))) (v128.load (;0x00;) (i32.const 3456)))))
                (local.tee $shift (i32.and (i32.const 0xffff)))
                (if (i32.eqz) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $characters))))
              (local.set $shift (i32.ctz (local.get $shift)))
              (br_if $miss (i32.and (i32.shr_u (local.get $due) (local.get $shift)) (i32.const 1)))
              (local.set $at (i32.add (local.get $at) (local.get $shift)))
              (local.set $shift (i32.const 0))
              (loop $cycle
                (local.set $next_shift (i32.shr_u (i32.load offset=3472 (i32.shl (i32.load8_u (local.get $at)) (i32.const 2))) (local.get $shift)))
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
                  (br_if $miss (i32.eqz (i32.load8_u offset=2800 (local.get $byte))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $miss (i32.eqz (i32.load8_u offset=2800 (local.get $byte))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $miss (i32.eqz (i32.load8_u offset=2800 (local.get $byte))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $miss (i32.eqz (i32.load8_u offset=2800 (local.get $byte))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (br $in13)))
                (br_if $miss (i32.eqz (i32.load8_u offset=3056 (local.get $byte))))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $in13)))
              (if (i32.eq (local.get $byte) (i32.const 0xf0)) (then
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x90)) (i32.const 47)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $to18)))
              (br_if $miss (i32.ne (local.get $byte) (i32.const 0xf4)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (local.set $byte (i32.load8_u (local.get $at)))
              (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 15)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (br $to18))
            (local.set $byte (i32.load8_u (local.get $at)))
            (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63)))
            (local.set $at (i32.add (local.get $at) (i32.const 1)))
            (local.set $byte (i32.load8_u (local.get $at)))
            (br_if $miss (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x80)) (i32.const 63)))
            (local.set $at (i32.add (local.get $at) (i32.const 1)))
            (br $in13))))
      (return (local.get $at) (local.get $fired)))
    (i32.const 0) (i32.const 0))
  (data (i32.const 4496) "\02\00\00\00\00\01\00\01\01\00\01\00\01\00\00\04\00\00\00\00\01\01\00\00\00\37\00\00\00\00\04\5f\5f\5f\5f\04\68\68\68\68\04\75\75\75\75\04\95\95\95\95\04\0d\0d\0d\0d\0b\00\00\00\00\01\00\01\00\00\02\01\01\01\01\01\01\01\00\00\31\00\00\00\00\04\46\46\46\46\04\76\76\76\76\0a\00\00\00\00\01\00\00\00\01\01\00\01\00\00\04\00\00\00\00\01\00\01\01\01\01\01\00\01\01\04\01\01\01\01\01\01\01\01\00\01\00\00\00\00\01\00\01\01\01\01\01\00\01\01\04\01\01\01\01\01\01\01\01\00\2b\00\00\00\00\01\00\00\00\01\01\00\01\00\00\02\01\01\01\01\01\01\01\00\00\01\00\00\00\00\01\00\01\01\01\01\01\00\01\01\04\01\01\01\01\01\01\01\01\00\01\00\00\00\00\01\00\01\01\01\01\01\00\01\01\04\01\01\01\01\01\01\01\01\00\2b\00\00\00\00\01\00\00\00\01\01\00\01\01\00\04\00\00\00\00\01\00\01\01\01\01\01\00\01\01\04\01\01\01\01\01\01\01\01\00\01\00\00\00\00\01\00\01\01\01\01\01\00\01\01\04\01\01\01\01\01\01\01\01\00\2b\00\00\00\00\01\00\00\00\01\01\00\01\00\00\3e\00\00\00\00\01\00\00\00\01\01\00\01\01\00\04\00\00\00\00\01\00\01\01\01\05\01\01\01\01\01\01\01\01\00\01\00\00\00\00\01\00\01\01\01\05\01\01\01\01\01\01\01\01\00\3f\00\00\00\00\01\00\00\00\01\01\00\01\00\00\2a\00\00\00\00\01\00\00\00\01\01\00\01\01\00\02\01\01\01\01\01\01\01\00\00\01\00\00\00\00\01\00\01\01\01\05\01\01\01\01\01\01\01\01\00\01\00\00\00\00\01\00\01\01\01\05\01\01\01\01\01\01\01\01\00\21\00\00\00\00\04\20\20\20\20\04\22\22\22\22\04\5c\5c\5c\5c\04\0a\0a\0a\0a\38\00\00\00\00\01\00\01\01\01\02\01\01\01\01\01\01\00\01\01\10\00\00\00\00\02\01\01\01\01\01\01\01\00\00\01\00\00\00\00\01\00\01\01\01\01\01\01\01\00\06\00\00\00\00\01\00\01\01\01\01\01\01\01\00\2e\00\00\00\00\01\00\00\01\00\02\00\00\00\00\01\00\00\00\01\0b\00\00\00\00\01\01\00\00\00\02\00\00\01\00\01\00\00\00\00\02\00\00\01\00\01\01\00\00\00\22\00\00\00\00\04\be\be\be\be\04\9e\9e\9e\9e\04\9f\9f\9f\9f\04\8f\8f\8f\8f\04\ed\ed\ed\ed\04\c0\c0\c0\c0\01\07\17\1e\1f\02\1f\1f\1f\1f\01\1b\0f\1f\1f\04\0f\0f\0f\0f\01\00\00\01\02\01\02\04\02\02\01\02\02\02\02\01\08\02\10\00\04\00\00\00\00\20\ff\ff\ff\3f\02\e0\ff\ff\3f\01\ff\ff\ff\3f\39\e0\ff\ff\3f\01\ff\ff\ff\3f\23\e0\ff\ff\3f\20\1f\14\f5\0b\20\1f\14\55\3e\02\ff\ff\ff\3f\1e\e5\ff\ff\3f\01\f4\ff\ff\3f\0c\ea\ff\ff\3f\01\f9\ff\ff\3f\02\ea\ff\ff\3f\01\ff\ff\ff\3f\03\ef\ff\ff\3f\0c\ff\ff\ff\3f")
  (start $unpack_tables)
  (func $unpack_tables (local $run i32) (local $cell i32) (local $count i32)
    (local.set $run (i32.const 4496))
    (local.set $cell (i32.const 60))
    (loop $runs
      (local.set $count (i32.load8_u (local.get $run)))
      (loop $cells
        (i32.store (local.tee $cell (i32.add (local.get $cell) (i32.const 4))) (i32.load offset=1 (local.get $run)))
        (br_if $cells (local.tee $count (i32.add (local.get $count) (i32.const -1)))))
      (br_if $runs (i32.lt_u (local.tee $run (i32.add (local.get $run) (i32.const 5))) (i32.const 5246))))))
