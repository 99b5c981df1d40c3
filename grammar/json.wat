;; JSON's kernel. It has three jobs, and may give up on any of them at any byte, which leaves that
;; byte to the driver. It reports no errors. A NUL follows the window, and stops every scanner.
;;
;; - "tokens" lists tokens on a tape, for JsonParser.
;; - "pass" validates values that nobody needs the tokens of.
;; - "members" and "documents" follow a tree of nodes, and copy what it wants to a smaller text.
(module
  (memory (export "memory") 6 6)

  (@const TAPE 0x4000)
  (@const TAPE_END 0x6000)
  (@const WINDOW 0x8000)

  ;; The phases: what comes next. The three that take a value come first.
  (@const VALUE 0) ;; At the top, or after a colon.
  (@const FIRST_ELEMENT 1)
  (@const ELEMENT 2) ;; After a comma.
  (@const FIRST_KEY 3)
  (@const NEXT_KEY 4) ;; After a comma.
  (@const COLON 5)
  (@const AFTER_ELEMENT 6)
  (@const AFTER_MEMBER 7)
  (@const DONE 8) ;; After the one value of a document.

  ;; $nesting is a 1, and then a bit for each open container, which is set for an object. So to
  ;; compare it with a power of two is to compare depths.
  ;;
  ;;   text      {"a":  [     {      }     ]
  ;;   $nesting  11     110   1101   110   11

  ;; ---- Tokens ----

  ;; A record is four cells of 32 bits. Positions are stored as indexes into the caller's chunk,
  ;; which would begin at the address $origin.
  (@cell HEAD_CELL 0) ;; From the low byte up: the kind, the next phase, and the actions that fired.
  (@cell START_CELL 1)
  (@cell STOP_CELL 2)
  (@cell NESTING_CELL 3)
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

  ;; Validates tokens, and writes a record for each. It gives up on a container that would open
  ;; with $nesting at $limit.
  (func (export "tokens")
    (param $at i32) (param $end i32) (param $origin i32) (param $phase i32) (param $nesting i32)
    (param $limit i32)
    (local $record i32) (local $start i32) (local $kind i32) (local $in_object i32)
    (@locals)
    (local.set $record (i32.const TAPE))
    (block $miss
      (loop $tokens
        (local.set $in_object (i32.and (local.get $nesting) (i32.const 1)))
        (local.set $fired (i32.const 0))
        (@skip json.whitespace)
        (block $scanned
          (block $close
            (block $string
              (block $value
                (block $key
                  (if (i32.ge_u (local.get $phase) (i32.const AFTER_ELEMENT)) (then
                    (br_if $close (i32.eqz (@is json.value_separator)))
                    (@advance)
                    (@skip json.whitespace)
                    (br_if $key (local.get $in_object))
                    (br $value)))
                  (if (i32.eq (local.get $phase) (i32.const COLON)) (then
                    (br_if $miss (i32.eqz (@is json.name_separator)))
                    (@advance)
                    (@skip json.whitespace bytewise)
                    (br $value)))
                  (if (@is json.closer) (then
                    (br_if $close (i32.eq (local.get $phase) (i32.const FIRST_ELEMENT)))
                    (br_if $close (i32.eq (local.get $phase) (i32.const FIRST_KEY)))))
                  (br_if $value (i32.lt_u (local.get $phase) (i32.const FIRST_KEY))))

                ;; A key.
                (local.set $start (local.get $at))
                (local.set $kind (i32.const KEY))
                (local.set $phase (i32.const COLON))
                (br $string))

              ;; A value.
              (local.set $start (local.get $at))
              (local.set $phase (i32.add (i32.const AFTER_ELEMENT) (local.get $in_object)))
              (local.set $kind (i32.const STRING))
              (br_if $string (@is json.quotation_mark))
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
                (@advance)
                (br $scanned)))
              (local.set $kind
                (select (i32.const TRUE) (select (i32.const FALSE) (i32.const NULL) (@is json.false_start)) (@is json.true_start)))
              (@scan json.literal $miss)
              (br $scanned))

            ;; A string, which is a key or a value.
            (@scan json.string $miss json.plain_string)
            (br $scanned))

          ;; The end of a container. What follows the outermost one, only the driver knows.
          (br_if $miss (i32.eqz (@is json.closer)))
          (br_if $miss (i32.ne (@is json.brace) (local.get $in_object)))
          (local.set $nesting (i32.shr_u (local.get $nesting) (i32.const 1)))
          (br_if $miss (i32.eq (local.get $nesting) (i32.const 1)))
          (local.set $kind (i32.add (i32.const ARRAY_END) (local.get $in_object)))
          (local.set $phase (i32.add (i32.const AFTER_ELEMENT) (i32.and (local.get $nesting) (i32.const 1))))
          (local.set $start (local.get $at))
          (@advance))

        (i32.store offset=HEAD_CELL (local.get $record) (i32.or
          (i32.or (local.get $kind) (i32.shl (local.get $phase) (i32.const 8)))
          (i32.shl (local.get $fired) (i32.const 16))))
        (i32.store offset=START_CELL (local.get $record) (i32.sub (local.get $start) (local.get $origin)))
        (i32.store offset=STOP_CELL (local.get $record) (i32.sub (local.get $at) (local.get $origin)))
        (i32.store offset=NESTING_CELL (local.get $record) (local.get $nesting))
        (local.set $record (i32.add (local.get $record) (i32.const RECORD)))
        (br_if $tokens (i32.lt_u (local.get $record) (i32.const TAPE_END))))
      (i32.store (local.get $record) (i32.const UNSCANNED))
      (return))
    (i32.store (local.get $record) (i32.const MISS)))

  ;; Counts the line feeds from $at to $end. The last block is cut to its length with a mask:
  ;;
  ;;   bytes                 1 , \n 2 \n | \n x      ($end at the bar, so the length is 5)
  ;;   $feeds                0 0 1  0 1    1  0      (lowest bit first)
  ;;   (1 << length) - 1     1 1 1  1 1    0  0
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

  ;; ---- Validating without tokens ----

  ;; What a call is told, and what it leaves, besides its parameters and its result.
  (@cell END_CELL 0x1c00) ;; The address of the NUL that ends the window.
  (@cell REACHED_CELL 0x1c01) ;; Where $validate gave up: an address, a phase and a nesting.
  (@cell REACHED_PHASE_CELL 0x1c02)
  (@cell REACHED_NESTING_CELL 0x1c03)

  ;; Goes on from $phase, which is not before a key, until $nesting falls below $floor. Returns as
  ;; $validate does, but REACHED_CELL is 0 if it has come to no value.
  (func (export "pass")
    (param $at i32) (param $phase i32) (param $nesting i32) (param $limit i32) (param $floor i32)
    (result i32)
    (@locals)
    (i32.store (i32.const REACHED_CELL) (i32.const 0))
    (@skip json.whitespace bytewise)
    (if (i32.ge_u (local.get $phase) (i32.const COLON)) (then
      (if (i32.eqz (select (@is json.name_separator) (@is json.value_separator) (i32.eq (local.get $phase) (i32.const COLON))))
        (then (return (i32.const 0))))
      (local.set $phase (select (i32.const VALUE) (i32.const ELEMENT) (i32.eq (local.get $phase) (i32.const COLON))))
      (@advance)
      (@skip json.whitespace bytewise)))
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
    (@locals)
    (local.set $end (i32.load (i32.const END_CELL)))
    (local.set $byte (i32.load8_u (local.get $at)))
    (block $miss
      (loop $value
        (local.set $start (local.get $at))
        (local.set $start_nesting (local.get $nesting))
        (block $key
          (block $ended
            (if (@is json.quotation_mark) (then (@scan json.string $miss json.plain_string) (br $ended)))
            (if (@is json.number_start) (then (@scan json.number $miss) (br $ended)))
            (if (i32.eqz (@is json.opener)) (then (@scan json.literal $miss) (br $ended)))
            (br_if $miss (i32.ge_u (local.get $nesting) (local.get $limit)))
            (local.set $nesting (i32.or (i32.shl (local.get $nesting) (i32.const 1)) (@is json.brace)))
            (@advance)
            (local.set $byte (i32.load8_u (local.get $at)))
            (if (@is json.whitespace) (then
              (if (local.get $uncopied) (then (call $copy (local.get $uncopied) (local.get $at))))
              (@advance)
              (@skip json.whitespace)
              (local.set $uncopied (select (local.get $at) (i32.const 0) (local.get $uncopied)))))
            (br_if $ended (@is json.closer))
            (br_if $key (i32.and (local.get $nesting) (i32.const 1)))
            (local.set $phase (i32.const FIRST_ELEMENT))
            (br $value))

          ;; After a value, or before the closer of an empty container.
          (loop $closers
            (if (i32.lt_u (local.get $nesting) (local.get $floor)) (then
              (if (local.get $uncopied) (then (call $copy (local.get $uncopied) (local.get $at))))
              (return (local.get $at))))
            (local.set $byte (i32.load8_u (local.get $at)))
            (if (@is json.whitespace) (then
              (if (local.get $uncopied) (then (call $copy (local.get $uncopied) (local.get $at))))
              (@advance)
              (@skip json.whitespace)
              (local.set $uncopied (select (local.get $at) (i32.const 0) (local.get $uncopied)))))
            (if (@is json.value_separator) (then
              (@advance)
              (local.set $byte (i32.load8_u (local.get $at)))
              (if (@is json.whitespace) (then
                (if (local.get $uncopied) (then (call $copy (local.get $uncopied) (local.get $at))))
                (@advance)
                (@skip json.whitespace)
                (local.set $uncopied (select (local.get $at) (i32.const 0) (local.get $uncopied)))))
              (br_if $key (i32.and (local.get $nesting) (i32.const 1)))
              (local.set $phase (i32.const ELEMENT))
              (br $value)))
            (br_if $miss (i32.eqz (@is json.closer)))
            (br_if $miss (i32.ne (@is json.brace) (i32.and (local.get $nesting) (i32.const 1))))
            (local.set $nesting (i32.shr_u (local.get $nesting) (i32.const 1)))
            (@advance)
            (br $closers)))

        (@scan json.string $miss json.plain_string)
        (@skip json.whitespace bytewise)
        (br_if $miss (i32.eqz (@is json.name_separator)))
        (@advance)
        (@skip json.whitespace bytewise)
        (local.set $phase (i32.const VALUE))
        (br $value)))
    (i32.store (i32.const REACHED_CELL) (local.get $start))
    (i32.store (i32.const REACHED_PHASE_CELL) (local.get $phase))
    (i32.store (i32.const REACHED_NESTING_CELL) (local.get $start_nesting))
    (i32.const 0))

  ;; ---- The sieve ----
  ;;
  ;; This does what src/json/values/sieve.ts does, but only for whole members: one that it cannot
  ;; finish, it leaves untouched. Each function returns the address after what it has read, or 0 if
  ;; it gives up. $limit is 2 where no container may open, and twice that for each that may.

  (@const TREE 0x19000)
  (@const TREE_END 0x28000)
  (@const TEXT 0x29000) ;; What is copied. That is at most one and a half windows.
  (@const STEPS 0x48000)
  (@const STEPS_END 0x60000)
  (@const ENOUGH_TEXT 0x8000) ;; A call ends after so many bytes, or so many steps.
  (@const ENOUGH_STEPS 0x1000)

  (@cell ROOM_CELL 0x1c04) ;; Within so many bytes, nothing can be over a limit of size.
  (@cell WANTS_STEPS_CELL 0x1c05)
  (@cell SIFTED_CELL 0x1c06) ;; The address up to which all is done.
  (@cell SIFTED_COUNT_CELL 0x1c07) ;; The index of the next member, or the number of lines read.
  (@cell SIFTED_TEXT_CELL 0x1c08)
  (@cell SIFTED_STEPS_CELL 0x1c09)
  (@cell SIFTED_DROPPED_CELL 0x1c0a)

  ;; The kinds of node.
  (@const SKIP 0)
  (@const TAKE 1)
  (@const WALK 2)
  (@const PICK 3)

  ;; A node. A child is the address of a node, or 0 for one that is left to the driver.
  (@cell KIND_CELL 0)
  (@cell ID_CELL 1)
  (@cell ENTERS_ARRAYS_CELL 2)
  (@cell OTHER_CELL 3) ;; The child for whatever has no branch.
  (@cell LENGTHS_CELL 4) ;; See $members.
  (@cell BRANCHES_END_CELL 5)
  (@cell NODE 6) ;; Its branches follow.

  ;; A branch, which leads to the child for one name or index.
  (@cell LABEL_CELL 0) ;; The length of the name, with its quotes; or -1 less the index.
  (@cell NAME_CELL 1) ;; The address of the name.
  (@cell CHILD_CELL 2)
  (@cell BRANCH 3)

  ;; A step, which steps.ts describes.
  (@cell STEP_NODE_CELL 0)
  (@cell STEP_INDEX_CELL 1)
  (@cell STEP_OFFSET_CELL 2)
  (@cell STEP 3)
  (@const BY_KEY -1)

  ;; The flags of $members.
  (@const IN_OBJECT 1)
  (@const OUTERMOST 2)

  ;; The separators that the sieve writes.
  (@const COMMA 0x2c)
  (@const COLON_BYTE 0x3a)

  ;; Where the next byte and the next step go.
  (global $text (mut i32) (i32.const 0))
  (global $steps (mut i32) (i32.const 0))
  ;; How much whitespace has been left out of values, which counts towards their limit all the same.
  (global $dropped (mut i32) (i32.const 0))

  ;; Sifts members of the container that the driver has open, from the one at $index on.
  (func (export "members")
    (param $at i32) (param $node i32) (param $in_object i32) (param $index i32) (param $limit i32)
    (call $begin (local.get $at))
    (drop (call $members (local.get $at) (local.get $node) (i32.or (local.get $in_object) (i32.const OUTERMOST))
      (local.get $index) (local.get $limit))))

  ;; Sifts documents that follow one another or, with $by_line, that have a line each.
  (func (export "documents") (param $at i32) (param $node i32) (param $by_line i32) (param $limit i32)
    (local $start i32) (local $line_end i32) (local $lines i32) (local $line_feed i32)
    (@locals)
    (call $begin (local.get $at))
    (block $done
      (loop $documents
        (local.set $start (local.get $at))
        (local.set $line_end (i32.load (i32.const END_CELL)))
        (if (local.get $by_line) (then
          (local.set $line_end (call $find_line_feed (local.get $at) (local.get $line_end)))
          (br_if $done (i32.eqz (local.get $line_end)))
          ;; A NUL keeps the document within its line.
          (local.set $line_feed (i32.load8_u (local.get $line_end)))
          (i32.store8 (local.get $line_end) (i32.const 0))))
        (block $read
          (@skip json.whitespace bytewise)
          (br_if $read (i32.eq (local.get $at) (local.get $line_end)))
          (local.set $at (call $follow (local.get $at) (local.get $node) (i32.const 0) (local.get $limit)))
          (br_if $read (i32.or (i32.eqz (local.get $at)) (i32.eqz (local.get $by_line))))
          (@skip json.whitespace bytewise))
        (if (local.get $by_line) (then
          (i32.store8 (local.get $line_end) (local.get $line_feed))
          (br_if $done (i32.ne (local.get $at) (local.get $line_end)))
          (@advance)
          (local.set $lines (i32.add (local.get $lines) (i32.const 1)))))
        (br_if $done (i32.le_u (local.get $at) (local.get $start)))
        (br_if $documents (call $commit (local.get $start) (local.get $at) (local.get $lines))))))

  (func $find_line_feed (param $at i32) (param $end i32) (result i32)
    (local $feeds i64)
    (@locals)
    (loop $blocks
      (local.set $feeds (@lanes json.line_feed))
      (if (i64.eqz (local.get $feeds)) (then
        (local.set $at (i32.add (local.get $at) (i32.const 64)))
        (br_if $blocks (i32.lt_u (local.get $at) (local.get $end))))))
    (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $feeds)))))
    (select (local.get $at) (i32.const 0) (i32.lt_u (local.get $at) (local.get $end))))

  (func $begin (param $at i32)
    (global.set $text (i32.const TEXT))
    (global.set $steps (i32.const STEPS))
    (global.set $dropped (i32.const 0))
    (i32.store (i32.const SIFTED_CELL) (local.get $at)))

  ;; Keeps all that has been done, unless the input since $start might be over a limit. Returns
  ;; whether to go on.
  (func $commit (param $start i32) (param $at i32) (param $count i32) (result i32)
    (if (i32.gt_u (i32.sub (local.get $at) (local.get $start)) (i32.load (i32.const ROOM_CELL)))
      (then (return (i32.const 0))))
    (i32.store (i32.const SIFTED_CELL) (local.get $at))
    (i32.store (i32.const SIFTED_COUNT_CELL) (local.get $count))
    (i32.store (i32.const SIFTED_TEXT_CELL) (global.get $text))
    (i32.store (i32.const SIFTED_STEPS_CELL) (global.get $steps))
    (i32.store (i32.const SIFTED_DROPPED_CELL) (global.get $dropped))
    (i32.and
      (i32.lt_u (global.get $text) (i32.add (i32.const TEXT) (i32.const ENOUGH_TEXT)))
      (i32.lt_u (global.get $steps) (i32.add (i32.const STEPS) (i32.mul (i32.const ENOUGH_STEPS) (i32.const STEP))))))

  ;; Sifts the members or elements of a container, through its closer. The outermost container is
  ;; the driver's: there each member is committed, and the closer is left.
  (func $members
    (param $at i32) (param $node i32) (param $flags i32) (param $index i32) (param $limit i32)
    (result i32)
    (local $start i32) (local $key i32) (local $length i32) (local $child i32) (local $is_pick i32)
    (@locals)
    (local.set $is_pick (i32.eq (i32.load offset=KIND_CELL (local.get $node)) (i32.const PICK)))
    (local.set $start (local.get $at))
    (block $miss
      (loop $each
        (@skip json.whitespace)
        (if (@is json.closer) (then
          (br_if $miss (i32.ge_u (local.get $flags) (i32.const OUTERMOST)))
          (br_if $miss (i32.ne (@is json.brace) (local.get $flags)))
          (return (i32.add (local.get $at) (i32.const 1)))))
        (if (local.get $index) (then
          (br_if $miss (i32.eqz (@is json.value_separator)))
          (@advance)
          (@skip json.whitespace)))

        ;; Find the child. LENGTHS_CELL has a bit for the label of each branch, modulo 32, which
        ;; rules out most keys without a search:
        ;;
        ;;   branches   "id" (4 bytes), "name" (6)
        ;;   bit        7 6 5 4 3 2 1 0
        ;;   lengths    0 1 0 1 0 0 0 0     so "email" (7) has no branch
        (local.set $child (i32.load offset=OTHER_CELL (local.get $node)))
        (local.set $key (local.get $at))
        (local.set $length (i32.sub (i32.const -1) (local.get $index)))
        (if (i32.and (local.get $flags) (i32.const IN_OBJECT)) (then
          (@scan json.string $miss json.plain_string)
          (local.set $length (i32.sub (local.get $at) (local.get $key)))
          ;; A key with an escape could be any name, unless a branch spells it just so.
          (if (@fired json.escaped) (then
            (if (i32.load offset=LENGTHS_CELL (local.get $node)) (then (local.set $child (i32.const 0))))))
          (@skip json.whitespace bytewise)
          (br_if $miss (i32.eqz (@is json.name_separator)))
          (@advance)
          (@skip json.whitespace bytewise)))
        (if (i32.and (i32.shr_u (i32.load offset=LENGTHS_CELL (local.get $node)) (local.get $length)) (i32.const 1)) (then
          (local.set $child (call $find_child (local.get $node) (local.get $key) (local.get $length) (local.get $child)))))
        (br_if $miss (i32.eqz (local.get $child)))

        (local.set $at (block $read (result i32)
          (if (i32.eq (i32.load offset=KIND_CELL (local.get $child)) (i32.const SKIP)) (then
            (br $read (call $validate (local.get $at) (i32.const VALUE) (i32.const 2) (local.get $limit) (i32.const 4) (i32.const 0)))))
          (if (local.get $is_pick) (then
            (local.set $byte (i32.load8_u (i32.sub (global.get $text) (i32.const 1))))
            (if (i32.eqz (@is json.opener)) (then (call $put (i32.const COMMA))))
            (if (i32.and (local.get $flags) (i32.const IN_OBJECT)) (then
              (call $copy (local.get $key) (i32.add (local.get $key) (local.get $length)))
              (call $put (i32.const COLON_BYTE))))
            (br $read (call $sift (local.get $at) (local.get $child) (local.get $limit)))))
          (if (i32.and (i32.and (local.get $flags) (i32.const IN_OBJECT)) (i32.load (i32.const WANTS_STEPS_CELL))) (then
            (call $put (i32.const COMMA))
            (call $copy (local.get $key) (i32.add (local.get $key) (local.get $length)))))
          (call $follow (local.get $at) (local.get $child)
            (select (i32.const BY_KEY) (local.get $index) (i32.and (local.get $flags) (i32.const IN_OBJECT)))
            (local.get $limit))))
        (br_if $miss (i32.eqz (local.get $at)))
        (local.set $index (i32.add (local.get $index) (i32.const 1)))

        (br_if $each (i32.lt_u (local.get $flags) (i32.const OUTERMOST)))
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
    (local.set $branch (i32.add (local.get $node) (i32.const NODE)))
    (loop $branches
      (if (i32.eq (i32.load offset=LABEL_CELL (local.get $branch)) (local.get $label)) (then
        (local.set $equal (i32.const 0))
        (loop $vectors
          (local.set $count (i32.ctz (i32.or (i32.const 0x10000) (i8x16.bitmask (i8x16.ne
            (v128.load (i32.add (local.get $key) (local.get $equal)))
            (v128.load (i32.add (i32.load offset=NAME_CELL (local.get $branch)) (local.get $equal))))))))
          (local.set $equal (i32.add (local.get $equal) (local.get $count)))
          (if (i32.ge_s (local.get $equal) (local.get $label))
            (then (return (i32.load offset=CHILD_CELL (local.get $branch)))))
          (br_if $vectors (i32.eq (local.get $count) (i32.const 16))))))
      (local.set $branch (i32.add (local.get $branch) (i32.const BRANCH)))
      (br_if $branches (i32.lt_u (local.get $branch) (i32.load offset=BRANCHES_END_CELL (local.get $node)))))
    (local.get $other))

  ;; Takes one step along a path, to the value at $at, and sifts that.
  (func $follow (param $at i32) (param $node i32) (param $index i32) (param $limit i32) (result i32)
    (if (i32.load (i32.const WANTS_STEPS_CELL)) (then
      (if (i32.eq (global.get $steps) (i32.const STEPS_END)) (then (return (i32.const 0))))
      (i32.store offset=STEP_NODE_CELL (global.get $steps) (i32.load offset=ID_CELL (local.get $node)))
      (i32.store offset=STEP_INDEX_CELL (global.get $steps) (local.get $index))
      (i32.store offset=STEP_OFFSET_CELL (global.get $steps) (local.get $at))
      (global.set $steps (i32.add (global.get $steps) (i32.const STEP)))))
    (if (i32.ne (i32.load offset=KIND_CELL (local.get $node)) (i32.const WALK)) (then (call $put (i32.const COMMA))))
    (call $sift (local.get $at) (local.get $node) (local.get $limit)))

  ;; Enters the value at $at if $node can. Or else it copies the value, unless a path only led there.
  (func $sift (param $at i32) (param $node i32) (param $limit i32) (result i32)
    (local $kind i32) (local $stop i32) (local $byte i32) (local $from i32)
    (local.set $kind (i32.load offset=KIND_CELL (local.get $node)))
    (local.set $byte (i32.load8_u (local.get $at)))
    (if (i32.ge_u (local.get $kind) (i32.const WALK)) (then
      (if (i32.and (@is json.opener) (i32.or (@is json.brace) (i32.load offset=ENTERS_ARRAYS_CELL (local.get $node)))) (then
        (if (i32.le_u (local.get $limit) (i32.const 2)) (then (return (i32.const 0))))
        (if (i32.eq (local.get $kind) (i32.const PICK)) (then (call $put (local.get $byte))))
        (@advance)
        (local.set $stop (call $members (local.get $at) (local.get $node) (@is json.brace) (i32.const 0)
          (i32.shr_u (local.get $limit) (i32.const 1))))
        (if (i32.and (i32.eq (local.get $kind) (i32.const PICK)) (i32.ne (local.get $stop) (i32.const 0)))
          (then (call $put (i32.load8_u (i32.sub (local.get $stop) (i32.const 1))))))
        (return (local.get $stop))))))
    (local.set $from (global.get $text))
    (local.set $stop (call $validate (local.get $at) (i32.const VALUE) (i32.const 2) (local.get $limit) (i32.const 4)
      (select (i32.const 0) (local.get $at) (i32.eq (local.get $kind) (i32.const WALK)))))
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

  (@tables))
