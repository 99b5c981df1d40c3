;; Scans JSON inside an object or array. Errors, and the outermost value, are left to the driver.
(module
  (memory (export "memory") 2)

  (@const TAPE 0x4000)
  (@const TAPE_END 0x6000)
  (@cell COMMAS 0x1840)
  (@const MOST_COMMAS 1024)
  (@const WINDOW 0x8000)

  ;; A record is four cells of 32 bits. Positions are stored as indexes into the caller's chunk,
  ;; which would begin at the address $origin.
  (@cell HEAD_CELL 0) ;; From the low byte up: the kind, the next phase, and the actions that fired.
  (@cell START_CELL 1)
  (@cell STOP_CELL 2)
  (@cell NESTING_CELL 3) ;; A 1, and then a bit for each open container, which is set for an object.
  (@cell RECORD 4)

  ;; The kinds of record. First those that end a tape:
  (@const UNSCANNED 0) ;; Call again from here.
  (@const MISS 1) ;; The kernel gave up on this token.
  (@const ARRAY 2)
  (@const OBJECT 3)
  (@const ARRAY_END 4)
  (@const OBJECT_END 5)
  (@const KEY 6)
  (@const STRING 7)
  (@const NUMBER 8)
  (@const TRUE 9)
  (@const FALSE 10)
  (@const NULL 11)

  ;; What comes next: the values of Phase in src/json/tokens/syntax.ts.
  (@const FIRST_ELEMENT 1)
  (@const FIRST_KEY 3)
  (@const COLON 5)
  (@const AFTER_ELEMENT 6)
  (@const AFTER_MEMBER 7)

  ;; Validates tokens, and writes a record for each. They lie $stride cells apart, which may be 0.
  ;; It gives up on a container that would open with $nesting at $limit, and it stops after a token
  ;; that leaves $nesting below $floor, or at $ceiling.
  (func (export "tokens")
    (param $at i32) (param $end i32) (param $origin i32) (param $phase i32) (param $nesting i32)
    (param $limit i32) (param $floor i32) (param $ceiling i32) (param $stride i32)
    (local $record i32) (local $start i32) (local $kind i32) (local $in_object i32)
    (@locals)
    (local.set $stride (i32.shl (local.get $stride) (i32.const 2)))
    (i32.store (i32.const TAPE) (i32.const MISS))
    (local.set $record (i32.sub (i32.const TAPE) (local.get $stride)))
    (block $miss
      (loop $tokens
        (local.set $in_object (i32.and (local.get $nesting) (i32.const 1)))
        (local.set $fired (i32.const 0))
        (@skip json.whitespace)
        (block $scanned
          (block $close
            (block $value
              (block $key
                (if (i32.ge_u (local.get $phase) (i32.const AFTER_ELEMENT)) (then
                  (br_if $close (i32.eqz (@is json.value_separator)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (@skip json.whitespace)
                  (br_if $key (local.get $in_object))
                  (br $value)))
                (if (i32.eq (local.get $phase) (i32.const COLON)) (then
                  (br_if $miss (i32.eqz (@is json.name_separator)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (@skip json.whitespace)
                  (br $value)))
                (if (@is json.closer) (then
                  (br_if $close (i32.eq (local.get $phase) (i32.const FIRST_ELEMENT)))
                  (br_if $close (i32.eq (local.get $phase) (i32.const FIRST_KEY)))))
                (br_if $value (i32.lt_u (local.get $phase) (i32.const FIRST_KEY))))

              ;; A key.
              (local.set $start (local.get $at))
              (@scan json.string $miss)
              (local.set $kind (i32.const KEY))
              (local.set $phase (i32.const COLON))
              (br $scanned))

            ;; A value.
            (local.set $start (local.get $at))
            (local.set $phase (i32.add (i32.const AFTER_ELEMENT) (local.get $in_object)))
            (if (@is json.quotation_mark) (then
              (@scan json.string $miss)
              (local.set $kind (i32.const STRING))
              (br $scanned)))
            (if (@is json.number_start) (then
              (@scan json.number $miss)
              (local.set $kind (i32.const NUMBER))
              (br $scanned)))
            (if (@is json.opener) (then
              (br_if $miss (i32.ge_u (local.get $nesting) (local.get $limit)))
              (local.set $in_object (@is json.brace))
              (local.set $nesting (i32.or (i32.shl (local.get $nesting) (i32.const 1)) (local.get $in_object)))
              (local.set $kind (i32.add (i32.const ARRAY) (local.get $in_object)))
              (local.set $phase (select (i32.const FIRST_KEY) (i32.const FIRST_ELEMENT) (local.get $in_object)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (br $scanned)))
            (local.set $kind
              (select (i32.const TRUE) (select (i32.const FALSE) (i32.const NULL) (@is json.false_start)) (@is json.true_start)))
            (@scan json.literal $miss)
            (br $scanned))

          ;; The end of a container. What follows the outermost one, only the driver knows.
          (br_if $miss (i32.eqz (@is json.closer)))
          (br_if $miss (i32.ne (@is json.brace) (local.get $in_object)))
          (local.set $nesting (i32.shr_u (local.get $nesting) (i32.const 1)))
          (br_if $miss (i32.eq (local.get $nesting) (i32.const 1)))
          (local.set $kind (i32.add (i32.const ARRAY_END) (local.get $in_object)))
          (local.set $phase (i32.add (i32.const AFTER_ELEMENT) (i32.and (local.get $nesting) (i32.const 1))))
          (local.set $start (local.get $at))
          (local.set $at (i32.add (local.get $at) (i32.const 1))))

        (local.set $record (i32.add (local.get $record) (local.get $stride)))
        (i32.store offset=HEAD_CELL (local.get $record) (i32.or
          (i32.or (local.get $kind) (i32.shl (local.get $phase) (i32.const 8)))
          (i32.shl (local.get $fired) (i32.const 16))))
        (i32.store offset=START_CELL (local.get $record) (i32.sub (local.get $start) (local.get $origin)))
        (i32.store offset=STOP_CELL (local.get $record) (i32.sub (local.get $at) (local.get $origin)))
        (i32.store offset=NESTING_CELL (local.get $record) (local.get $nesting))
        (if (i32.ge_u (local.get $nesting) (local.get $floor)) (then
          (if (i32.lt_u (local.get $nesting) (local.get $ceiling)) (then
            (br_if $tokens (i32.lt_u (local.get $record) (i32.const TAPE_END)))))))
        (i32.store offset=RECORD (local.get $record) (i32.const UNSCANNED))
        (return)))
    (i32.store (i32.add (local.get $record) (i32.const RECORD)) (i32.const MISS)))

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
    (@locals)
    (block $done
      (loop $blocks
        ;; Each mask has a bit for each of the 64 bytes at $at. A backslash shields the byte after it,
        ;; which may spill into the next block.
        (local.set $shielded (local.get $spilled))
        (local.set $spilled (i64.const 0))
        (local.set $backslashes (@lanes json.backslash))
        (loop $escapes
          (local.set $backslashes (i64.and (local.get $backslashes) (i64.xor (local.get $shielded) (i64.const -1))))
          (if (i64.ne (local.get $backslashes) (i64.const 0)) (then
            (local.set $bit (i64.shl (i64.const 1) (i64.ctz (local.get $backslashes))))
            (local.set $backslashes (i64.xor (local.get $backslashes) (local.get $bit)))
            (local.set $shielded (i64.or (local.get $shielded) (i64.shl (local.get $bit) (i64.const 1))))
            (local.set $spilled (i64.shr_u (local.get $bit) (i64.const 63)))
            (br $escapes))))

        ;; A byte is in a string if an odd number of quotes lead up to it.
        (local.set $bit (i64.and (@lanes json.quotation_mark) (i64.xor (local.get $shielded) (i64.const -1))))
        (local.set $bit (i64.xor (local.get $bit) (i64.shl (local.get $bit) (i64.const 1))))
        (local.set $bit (i64.xor (local.get $bit) (i64.shl (local.get $bit) (i64.const 2))))
        (local.set $bit (i64.xor (local.get $bit) (i64.shl (local.get $bit) (i64.const 4))))
        (local.set $bit (i64.xor (local.get $bit) (i64.shl (local.get $bit) (i64.const 8))))
        (local.set $bit (i64.xor (local.get $bit) (i64.shl (local.get $bit) (i64.const 16))))
        (local.set $bit (i64.xor (local.get $bit) (i64.shl (local.get $bit) (i64.const 32))))
        (local.set $quoted (i64.xor (local.get $bit) (i64.shr_s (local.get $quoted) (i64.const 63))))
        (local.set $bit (i64.xor (local.get $quoted) (i64.const -1)))
        (local.set $openers (i64.and (@lanes json.opener) (local.get $bit)))
        (local.set $closers (i64.and (@lanes json.closer) (local.get $bit)))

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
              (local.set $landmarks (i64.or (local.get $landmarks) (i64.and (@lanes json.value_separator) (local.get $bit))))))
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
                  (i32.store offset=COMMAS (i32.shl (local.get $count) (i32.const 2)) (i32.sub (local.get $place) (local.get $origin)))
                  (local.set $count (i32.add (local.get $count) (i32.const 1)))
                  (br_if $done (i32.eq (local.get $count) (i32.const MOST_COMMAS)))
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
    (@locals)
    (loop $blocks
      (local.set $feeds (@lanes json.line_feed))
      (if (i32.ge_u (i32.sub (local.get $end) (local.get $at)) (i32.const 64)) (then
        (local.set $count (i64.add (local.get $count) (i64.popcnt (local.get $feeds))))
        (local.set $at (i32.add (local.get $at) (i32.const 64)))
        (br $blocks))))
    (local.set $feeds (i64.and (local.get $feeds)
      (i64.sub (i64.shl (i64.const 1) (i64.extend_i32_u (i32.sub (local.get $end) (local.get $at)))) (i64.const 1))))
    (i32.wrap_i64 (i64.add (local.get $count) (i64.popcnt (local.get $feeds)))))

  (@tables))
