;; Scans the lines of an HTTP/1 head. It writes a record for each field to the tape, and a summary
;; of them all before it. It knows no limits and reports no errors: the driver checks the summary
;; against the one, and has the tables find the other.
(module
  (memory (export "memory") 2)

  ;; A cell has 32 bits. A position is an index into the caller's chunk, which would begin at the
  ;; address $origin.

  ;; The start line, if one was asked for. Its version and status are given as addresses.
  (@cell LINE_STOP_CELL 4096)
  (@cell LINE_FIRED_CELL 4097)
  (@cell METHOD_END_CELL 4098)
  (@cell LINE_VALUE_START_CELL 4099)
  (@cell LINE_VALUE_END_CELL 4100)
  (@cell VERSION_CELL 4101)
  (@cell STATUS_CELL 4102)

  ;; The summary of the fields.
  (@cell COUNT_CELL 4103)
  (@cell LAST_STOP_CELL 4104) ;; Where the last field ends.
  (@cell HEAD_STOP_CELL 4105) ;; Where the blank line ends.
  (@cell VALUES_FIRED_CELL 4106) ;; The actions that fired in Connection and Transfer-Encoding.
  (@cell LENGTH_CELL 4107) ;; Content-Length, or -1.

  (@const TAPE 0x4040)
  (@const TAPE_END 0x7000)
  (@const WINDOW 0x8000)

  ;; A field's record. Its name starts where the line before it stops.
  (@cell NAME_END_CELL 0)
  (@cell VALUE_START_CELL 1)
  (@cell VALUE_END_CELL 2)
  (@cell STOP_CELL 3)
  (@cell RECORD 4)

  ;; The kinds of line to begin with.
  (@const REQUEST_LINE 0)
  (@const STATUS_LINE 1)
  (@const FIELD 2)

  ;; The result says what the kernel stopped at.
  (@const BLANK_LINE 0) ;; The end of the head.
  (@const CUT_FIELD 1) ;; The window ends in a line that is good so far.
  (@const ODD_FIELD 2) ;; A line that it leaves to the driver.
  (@const CUT_START 3) ;; The same two for the start line. Then nothing has been written.
  (@const ODD_START 4)

  ;; A longer Content-Length might not fit in a cell.
  (@const MOST_DIGITS 9)

  (func (export "head") (param $first i32) (param $at i32) (param $end i32) (param $origin i32) (result i32)
    (local $record i32) (local $line i32) (local $stop i32) (local $result i32)
    (local $values_fired i32) (local $length i32) (local $is_framed i32)
    (@locals)

    (if (i32.ne (local.get $first) (i32.const FIELD)) (then
      (block $started
        (block $no_start
          (if (i32.eq (local.get $first) (i32.const REQUEST_LINE))
            (then
              (@scan http_lines.request_line $no_start))
            (else
              (@scan http_lines.status_line $no_start)))
          (br_if $started (i32.eqz (@fired http_lines.blank)))
          (return (i32.const ODD_START)))
        (return (select (i32.const CUT_START) (i32.const ODD_START) (i32.eq (local.get $at) (local.get $end)))))
      (i32.store (i32.const LINE_STOP_CELL) (i32.sub (local.get $at) (local.get $origin)))
      (i32.store (i32.const LINE_FIRED_CELL) (local.get $fired))
      (i32.store (i32.const METHOD_END_CELL) (i32.sub (local.get $name_end) (local.get $origin)))
      (i32.store (i32.const LINE_VALUE_START_CELL) (i32.sub (local.get $value_start) (local.get $origin)))
      (i32.store (i32.const LINE_VALUE_END_CELL) (i32.sub (local.get $value_end) (local.get $origin)))
      (i32.store (i32.const VERSION_CELL) (local.get $version_start))
      (i32.store (i32.const STATUS_CELL) (local.get $status_start))))

    (local.set $record (i32.const TAPE))
    (local.set $length (i32.const -1))
    (local.set $result (i32.const ODD_FIELD))
    (block $done
      (block $miss
        (loop $lines
          (local.set $line (local.get $at))
          (br_if $done (i32.eq (local.get $record) (i32.const TAPE_END)))
          (@scan http_lines.field_line $miss)
          (local.set $stop (local.get $at))
          (if (@fired http_lines.blank) (then
            (i32.store (i32.const HEAD_STOP_CELL) (i32.sub (local.get $stop) (local.get $origin)))
            (local.set $result (i32.const BLANK_LINE))
            (br $done)))

          (loop $trim
            (local.set $byte (i32.load8_u (i32.sub (local.get $value_end) (i32.const 1))))
            (if (@is http_values.blank_bytes) (then
              (if (i32.gt_u (local.get $value_end) (local.get $value_start)) (then
                (local.set $value_end (i32.sub (local.get $value_end) (i32.const 1)))
                (br $trim))))))
          (i32.store offset=NAME_END_CELL (local.get $record) (i32.sub (local.get $name_end) (local.get $origin)))
          (i32.store offset=VALUE_START_CELL (local.get $record) (i32.sub (local.get $value_start) (local.get $origin)))
          (i32.store offset=VALUE_END_CELL (local.get $record) (i32.sub (local.get $value_end) (local.get $origin)))
          (i32.store offset=STOP_CELL (local.get $record) (i32.sub (local.get $stop) (local.get $origin)))

          ;; A field that bears on framing is added to the summary if it has a usual value. Any
          ;; other is odd, and so is a second length or coding.
          (block $noted
            (local.set $at (local.get $line))
            (@match http_values.framing_name $name_end $noted)
            (local.set $at (local.get $value_start))
            (if (@fired http_values.name_connection) (then
              (@match http_values.single_option $value_end $done)
              (local.set $values_fired (i32.or (local.get $values_fired) (local.get $fired)))
              (br $noted)))
            (br_if $done (local.get $is_framed))
            (local.set $is_framed (i32.const 1))
            (if (@fired http_values.name_transfer_encoding) (then
              (@match http_values.only_chunked $value_end $done)
              (local.set $values_fired (i32.or (local.get $values_fired) (local.get $fired)))
              (br $noted)))
            (br_if $done (i32.eqz (@fired http_values.name_content_length)))
            (br_if $done (i32.gt_u (i32.sub (local.get $value_end) (local.get $at)) (i32.const MOST_DIGITS)))
            (@match http_values.content_length $value_end $done)
            (local.set $length (i32.const 0))
            (loop $digits
              (local.set $length (i32.add
                (i32.mul (local.get $length) (i32.const 10))
                (i32.and (i32.load8_u (local.get $value_start)) (i32.const 0x0f))))
              (local.set $value_start (i32.add (local.get $value_start) (i32.const 1)))
              (br_if $digits (i32.lt_u (local.get $value_start) (local.get $value_end)))))

          (local.set $at (local.get $stop))
          (local.set $record (i32.add (local.get $record) (i32.const RECORD)))
          (br $lines)))
      (if (i32.eq (local.get $at) (local.get $end)) (then
        (local.set $result (i32.const CUT_FIELD)))))

    (i32.store (i32.const COUNT_CELL) (i32.div_u (i32.sub (local.get $record) (i32.const TAPE)) (i32.const RECORD)))
    (i32.store (i32.const LAST_STOP_CELL) (i32.sub (local.get $line) (local.get $origin)))
    (i32.store (i32.const VALUES_FIRED_CELL) (local.get $values_fired))
    (i32.store (i32.const LENGTH_CELL) (local.get $length))
    (local.get $result))

  (@tables))
