;; Generated from grammar/http.wat by `deno task gen`. Do not edit.
;; Scans the lines of an HTTP/1 head. It writes a record for each field to the tape, and a summary
;; of them all before it. It knows no limits and reports no errors: the driver checks the summary
;; against the one, and has the tables find the other.
(module
  (memory (export "memory") 2)

  ;; A cell has 32 bits. A position is an index into the caller's chunk, which would begin at the
  ;; address $origin.

  ;; The start line, if one was asked for. Its version and status are given as addresses.
  ;; LINE_STOP_CELL = 16384
  ;; LINE_FIRED_CELL = 16388
  ;; METHOD_END_CELL = 16392
  ;; LINE_VALUE_START_CELL = 16396
  ;; LINE_VALUE_END_CELL = 16400
  ;; VERSION_CELL = 16404
  ;; STATUS_CELL = 16408

  ;; The summary of the fields.
  ;; COUNT_CELL = 16412
  ;; LAST_STOP_CELL = 16416 ;; Where the last field ends.
  ;; HEAD_STOP_CELL = 16420 ;; Where the blank line ends.
  ;; VALUES_FIRED_CELL = 16424 ;; The actions that fired in Connection and Transfer-Encoding.
  ;; LENGTH_CELL = 16428 ;; Content-Length, or -1.

  ;; TAPE = 16448
  ;; TAPE_END = 28672
  ;; WINDOW = 32768

  ;; A field's record. Its name starts where the line before it stops.
  ;; NAME_END_CELL = 0
  ;; VALUE_START_CELL = 4
  ;; VALUE_END_CELL = 8
  ;; STOP_CELL = 12
  ;; RECORD = 16

  ;; The kinds of line to begin with.
  ;; REQUEST_LINE = 0
  ;; STATUS_LINE = 1
  ;; FIELD = 2

  ;; The result says what the kernel stopped at.
  ;; BLANK_LINE = 0 ;; The end of the head.
  ;; CUT_FIELD = 1 ;; The window ends in a line that is good so far.
  ;; ODD_FIELD = 2 ;; A line that it leaves to the driver.
  ;; CUT_START = 3 ;; The same two for the start line. Then nothing has been written.
  ;; ODD_START = 4

  ;; A longer Content-Length might not fit in a cell.
  ;; MOST_DIGITS = 9

  (func (export "head") (param $first i32) (param $at i32) (param $end i32) (param $origin i32) (result i32)
    (local $record i32) (local $line i32) (local $stop i32) (local $result i32)
    (local $values_fired i32) (local $length i32) (local $is_framed i32)
    (local $vector v128) (local $stops i64) (local $begin i32) (local $byte i32) (local $fired i32) (local $shift i32) (local $next_shift i32) (local $due i32) (local $blank i32) (local $name_start i32) (local $name_end i32) (local $value_start i32) (local $value_end i32) (local $connect i32) (local $protocol_start i32) (local $protocol_end i32) (local $version_start i32) (local $status_start i32) (local $quirk_junk_line i32) (local $quirk_name_gap i32) (local $quirk_space_before_colon i32) (local $quirk_http09 i32) (local $quirk_bare_lf i32) (local $quirk_control_byte i32) (local $quirk_fold i32) (local $quirk_non_ascii_target i32) (local $quirk_protocol i32) (local $quirk_version i32) (local $quirk_chunk_padding i32) (local $quirk_transcript i32) (local $name_content_length i32) (local $name_transfer_encoding i32) (local $name_connection i32) (local $name_upgrade i32) (local $name_expect i32) (local $digits_end i32) (local $separator i32) (local $chunked i32) (local $chunked_again i32) (local $other_coding i32) (local $close i32) (local $keep_alive i32) (local $upgrade i32) (local $continue i32) (local $extension_name_start i32) (local $extension_name_end i32) (local $extension_value_start i32) (local $extension_value_end i32)

    (if (i32.ne (local.get $first) (i32.const 2)) (then
      (block $started
        (block $no_start
          (if (i32.eq (local.get $first) (i32.const 0))
            (then
              ;; http_lines.request_line
              (block $matched
                (local.set $begin (local.get $at))
                (local.set $fired (i32.const 0))
                (block $to13
                  (block $to7
                    (block $to4
                      (local.set $byte (i32.load8_u (local.get $at)))
                      (if (i32.eq (local.get $byte) (i32.const 0x0d)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x0a)))
                        (local.set $blank (local.get $at))
                        (local.set $fired (i32.or (local.get $fired) (i32.const 0x02)))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $matched)))
                      (if (i32.eq (local.get $byte) (i32.const 0x43)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (if (i32.eq (local.get $byte) (i32.const 0x4f)) (then
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (if (i32.eq (local.get $byte) (i32.const 0x4e)) (then
                            (local.set $at (i32.add (local.get $at) (i32.const 1)))
                            (local.set $byte (i32.load8_u (local.get $at)))
                            (if (i32.eq (local.get $byte) (i32.const 0x4e)) (then
                              (local.set $at (i32.add (local.get $at) (i32.const 1)))
                              (local.set $byte (i32.load8_u (local.get $at)))
                              (if (i32.eq (local.get $byte) (i32.const 0x45)) (then
                                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                                (local.set $byte (i32.load8_u (local.get $at)))
                                (if (i32.eq (local.get $byte) (i32.const 0x43)) (then
                                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                                  (local.set $byte (i32.load8_u (local.get $at)))
                                  (if (i32.eq (local.get $byte) (i32.const 0x54)) (then
                                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                                    (local.set $byte (i32.load8_u (local.get $at)))
                                    (if (i32.load8_u offset=64 (local.get $byte)) (then
                                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                                      (br $to4)))
                                    (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                                    (local.set $name_end (local.get $at))
                                    (local.set $connect (local.get $at))
                                    (local.set $fired (i32.or (local.get $fired) (i32.const 0x48)))
                                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                                    (br $to7)))
                                  (if (i32.load8_u offset=320 (local.get $byte)) (then
                                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                                    (br $to4)))
                                  (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                                  (local.set $name_end (local.get $at))
                                  (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
                                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                                  (br $to7)))
                                (if (i32.load8_u offset=576 (local.get $byte)) (then
                                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                                  (br $to4)))
                                (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                                (local.set $name_end (local.get $at))
                                (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
                                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                                (br $to7)))
                              (if (i32.load8_u offset=832 (local.get $byte)) (then
                                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                                (br $to4)))
                              (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                              (local.set $name_end (local.get $at))
                              (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
                              (local.set $at (i32.add (local.get $at) (i32.const 1)))
                              (br $to7)))
                            (if (i32.load8_u offset=1088 (local.get $byte)) (then
                              (local.set $at (i32.add (local.get $at) (i32.const 1)))
                              (br $to4)))
                            (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                            (local.set $name_end (local.get $at))
                            (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
                            (local.set $at (i32.add (local.get $at) (i32.const 1)))
                            (br $to7)))
                          (if (i32.load8_u offset=1088 (local.get $byte)) (then
                            (local.set $at (i32.add (local.get $at) (i32.const 1)))
                            (br $to4)))
                          (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                          (local.set $name_end (local.get $at))
                          (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (br $to7)))
                        (if (i32.load8_u offset=1344 (local.get $byte)) (then
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (br $to4)))
                        (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                        (local.set $name_end (local.get $at))
                        (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to7)))
                      (if (i32.eq (local.get $byte) (i32.const 0x47)) (then
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (local.set $byte (i32.load8_u (local.get $at)))
                        (if (i32.eq (local.get $byte) (i32.const 0x45)) (then
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (local.set $byte (i32.load8_u (local.get $at)))
                          (if (i32.eq (local.get $byte) (i32.const 0x54)) (then
                            (local.set $at (i32.add (local.get $at) (i32.const 1)))
                            (local.set $byte (i32.load8_u (local.get $at)))
                            (if (i32.load8_u offset=64 (local.get $byte)) (then
                              (local.set $at (i32.add (local.get $at) (i32.const 1)))
                              (br $to4)))
                            (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                            (local.set $name_end (local.get $at))
                            (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
                            (local.set $at (i32.add (local.get $at) (i32.const 1)))
                            (local.set $byte (i32.load8_u (local.get $at)))
                            (br_if $no_start (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x21)) (i32.const 93)))
                            (local.set $value_start (local.get $at))
                            (local.set $fired (i32.or (local.get $fired) (i32.const 0x10)))
                            (local.set $at (i32.add (local.get $at) (i32.const 1)))
                            (loop $run
                              (local.set $vector (v128.load offset=0 (local.get $at)))
                              (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x01;) (i32.const 1600))) (v128.load (;0x22;) (i32.const 1616)))))
                              (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                            (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                            (local.set $byte (i32.load8_u (local.get $at)))
                            (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                            (local.set $value_end (local.get $at))
                            (local.set $fired (i32.or (local.get $fired) (i32.const 0x20)))
                            (local.set $at (i32.add (local.get $at) (i32.const 1)))
                            (br $to13)))
                          (if (i32.load8_u offset=320 (local.get $byte)) (then
                            (local.set $at (i32.add (local.get $at) (i32.const 1)))
                            (br $to4)))
                          (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                          (local.set $name_end (local.get $at))
                          (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (br $to7)))
                        (if (i32.load8_u offset=832 (local.get $byte)) (then
                          (local.set $at (i32.add (local.get $at) (i32.const 1)))
                          (br $to4)))
                        (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                        (local.set $name_end (local.get $at))
                        (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
                        (local.set $at (i32.add (local.get $at) (i32.const 1)))
                        (br $to7)))
                      (br_if $no_start (i32.eqz (i32.load8_u offset=1632 (local.get $byte))))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (br $to4))
                    (local.set $at (local.get $begin))
                    (loop $run
                      (local.set $vector (v128.load offset=0 (local.get $at)))
                      (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (v128.and (i8x16.swizzle (v128.load (i32.const 1888)) (v128.and (local.get $vector) (v128.load (;0x0f;) (i32.const 1904)))) (i8x16.swizzle (v128.load (i32.const 1920)) (v128.and (i16x8.shr_u (local.get $vector) (i32.const 4)) (v128.load (;0x0f;) (i32.const 1904))))) (v128.load (;0x00;) (i32.const 1936)))))
                      (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                    (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                    (local.set $name_end (local.get $at))
                    (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (br $to7))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $no_start (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x21)) (i32.const 93)))
                  (local.set $value_start (local.get $at))
                  (local.set $fired (i32.or (local.get $fired) (i32.const 0x10)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (loop $run
                    (local.set $vector (v128.load offset=0 (local.get $at)))
                    (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x01;) (i32.const 1600))) (v128.load (;0x22;) (i32.const 1616)))))
                    (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                  (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                  (local.set $value_end (local.get $at))
                  (local.set $fired (i32.or (local.get $fired) (i32.const 0x20)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (br $to13))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x48)))
                (local.set $protocol_start (local.get $at))
                (local.set $fired (i32.or (local.get $fired) (i32.const 0x80)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                ;; "TTP/1"
                (br_if $no_start (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xffffffffff)) (i64.const 0x312f505454)))
                (local.set $at (i32.add (local.get $at) (i32.const 4)))
                (local.set $version_start (local.get $at))
                (local.set $fired (i32.or (local.get $fired) (i32.const 0x200)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x2e)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $no_start (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                ;; "\r\n"
                (br_if $no_start (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xffff)) (i64.const 0x0a0d)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $matched)))
            (else
              ;; http_lines.status_line
              (block $matched
                (local.set $begin (local.get $at))
                (local.set $fired (i32.const 0))
                (local.set $byte (i32.load8_u (local.get $at)))
                (if (i32.eq (local.get $byte) (i32.const 0x0d)) (then
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x0a)))
                  (local.set $blank (local.get $at))
                  (local.set $fired (i32.or (local.get $fired) (i32.const 0x02)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (br $matched)))
                (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x48)))
                (local.set $protocol_start (local.get $at))
                (local.set $fired (i32.or (local.get $fired) (i32.const 0x80)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                ;; "TTP/1"
                (br_if $no_start (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xffffffffff)) (i64.const 0x312f505454)))
                (local.set $at (i32.add (local.get $at) (i32.const 4)))
                (local.set $version_start (local.get $at))
                (local.set $fired (i32.or (local.get $fired) (i32.const 0x200)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x2e)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $no_start (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x20)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $no_start (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9)))
                (local.set $status_start (local.get $at))
                (local.set $fired (i32.or (local.get $fired) (i32.const 0x400)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $no_start (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $no_start (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (block $to18
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (if (i32.eq (local.get $byte) (i32.const 0x20)) (then
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (local.set $byte (i32.load8_u (local.get $at)))
                    (if (i32.load8_u offset=1952 (local.get $byte)) (then
                      (local.set $value_start (local.get $at))
                      (local.set $fired (i32.or (local.get $fired) (i32.const 0x10)))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (local.set $at (local.get $begin))
                      (loop $run
                        (local.set $vector (v128.load offset=0 (local.get $at)))
                        (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x01;) (i32.const 1600))) (v128.load (;0x21;) (i32.const 2272)))))
                        (local.set $vector (v128.load offset=16 (local.get $at)))
                        (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x01;) (i32.const 1600))) (v128.load (;0x21;) (i32.const 2272))))) (i64.const 16)))
                        (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 32))) (br $run))))
                      (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
                      (if (i32.load8_u offset=1952 (i32.load8_u (local.get $at))) (then
                        (loop $run
                          (local.set $vector (v128.load offset=0 (local.get $at)))
                          (i64.extend_i32_u (i8x16.bitmask (v128.andnot (v128.or (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x80;) (i32.const 2208))) (v128.load (;0xa0;) (i32.const 2224))) (i8x16.eq (local.get $vector) (v128.load (;0x7f;) (i32.const 2240)))) (i8x16.eq (local.get $vector) (v128.load (;0x09;) (i32.const 2256))))))
                          (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                        (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))))
                      (local.set $byte (i32.load8_u (local.get $at)))
                      (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x0d)))
                      (local.set $value_end (local.get $at))
                      (local.set $fired (i32.or (local.get $fired) (i32.const 0x20)))
                      (local.set $at (i32.add (local.get $at) (i32.const 1)))
                      (br $to18)))
                    (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x0d)))
                    (local.set $value_start (local.get $at))
                    (local.set $value_end (local.get $at))
                    (local.set $fired (i32.or (local.get $fired) (i32.const 0x30)))
                    (local.set $at (i32.add (local.get $at) (i32.const 1)))
                    (br $to18)))
                  (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x0d)))
                  (local.set $value_start (local.get $at))
                  (local.set $value_end (local.get $at))
                  (local.set $fired (i32.or (local.get $fired) (i32.const 0x30)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (br $to18))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br_if $no_start (i32.ne (local.get $byte) (i32.const 0x0a)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br $matched))))
          (br_if $started (i32.eqz (i32.and (local.get $fired) (i32.const 0x02))))
          (return (i32.const 4)))
        (return (select (i32.const 3) (i32.const 4) (i32.eq (local.get $at) (local.get $end)))))
      (i32.store (i32.const 16384) (i32.sub (local.get $at) (local.get $origin)))
      (i32.store (i32.const 16388) (local.get $fired))
      (i32.store (i32.const 16392) (i32.sub (local.get $name_end) (local.get $origin)))
      (i32.store (i32.const 16396) (i32.sub (local.get $value_start) (local.get $origin)))
      (i32.store (i32.const 16400) (i32.sub (local.get $value_end) (local.get $origin)))
      (i32.store (i32.const 16404) (local.get $version_start))
      (i32.store (i32.const 16408) (local.get $status_start))))

    (local.set $record (i32.const 16448))
    (local.set $length (i32.const -1))
    (local.set $result (i32.const 2))
    (block $done
      (block $miss
        (loop $lines
          (local.set $line (local.get $at))
          (br_if $done (i32.eq (local.get $record) (i32.const 28672)))
          ;; http_lines.field_line
          (block $matched
            (local.set $begin (local.get $at))
            (local.set $fired (i32.const 0))
            (local.set $byte (i32.load8_u (local.get $at)))
            (if (i32.eq (local.get $byte) (i32.const 0x0d)) (then
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (local.set $byte (i32.load8_u (local.get $at)))
              (br_if $miss (i32.ne (local.get $byte) (i32.const 0x0a)))
              (local.set $blank (local.get $at))
              (local.set $fired (i32.or (local.get $fired) (i32.const 0x02)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (br $matched)))
            (br_if $miss (i32.eqz (i32.load8_u offset=64 (local.get $byte))))
            (local.set $name_start (local.get $at))
            (local.set $fired (i32.or (local.get $fired) (i32.const 0x04)))
            (local.set $at (i32.add (local.get $at) (i32.const 1)))
            (local.set $at (local.get $begin))
            (loop $run
              (local.set $vector (v128.load offset=0 (local.get $at)))
              (i64.extend_i32_u (i8x16.bitmask (i8x16.eq (v128.and (i8x16.swizzle (v128.load (i32.const 1888)) (v128.and (local.get $vector) (v128.load (;0x0f;) (i32.const 1904)))) (i8x16.swizzle (v128.load (i32.const 1920)) (v128.and (i16x8.shr_u (local.get $vector) (i32.const 4)) (v128.load (;0x0f;) (i32.const 1904))))) (v128.load (;0x00;) (i32.const 1936)))))
              (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
            (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
            (local.set $byte (i32.load8_u (local.get $at)))
            (br_if $miss (i32.ne (local.get $byte) (i32.const 0x3a)))
            (local.set $name_end (local.get $at))
            (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
            (local.set $at (i32.add (local.get $at) (i32.const 1)))
            (loop $run
              (if (i32.load8_u offset=2288 (i32.load8_u (local.get $at))) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run))))
            (local.set $byte (i32.load8_u (local.get $at)))
            (if (i32.load8_u offset=2544 (local.get $byte)) (then
              (local.set $value_start (local.get $at))
              (local.set $fired (i32.or (local.get $fired) (i32.const 0x10)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (local.set $at (local.get $begin))
              (loop $run
                (local.set $vector (v128.load offset=0 (local.get $at)))
                (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x01;) (i32.const 1600))) (v128.load (;0x21;) (i32.const 2272)))))
                (local.set $vector (v128.load offset=16 (local.get $at)))
                (i64.or (i64.shl (i64.extend_i32_u (i8x16.bitmask (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x01;) (i32.const 1600))) (v128.load (;0x21;) (i32.const 2272))))) (i64.const 16)))
                (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 32))) (br $run))))
              (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))
              (if (i32.load8_u offset=1952 (i32.load8_u (local.get $at))) (then
                (loop $run
                  (local.set $vector (v128.load offset=0 (local.get $at)))
                  (i64.extend_i32_u (i8x16.bitmask (v128.andnot (v128.or (i8x16.lt_s (i8x16.add (local.get $vector) (v128.load (;0x80;) (i32.const 2208))) (v128.load (;0xa0;) (i32.const 2224))) (i8x16.eq (local.get $vector) (v128.load (;0x7f;) (i32.const 2240)))) (i8x16.eq (local.get $vector) (v128.load (;0x09;) (i32.const 2256))))))
                  (if (i64.eqz (local.tee $stops)) (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $run))))
                (local.set $at (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $stops)))))))
              (local.set $byte (i32.load8_u (local.get $at)))
              (br_if $miss (i32.ne (local.get $byte) (i32.const 0x0d)))
              (local.set $value_end (local.get $at))
              (local.set $fired (i32.or (local.get $fired) (i32.const 0x20)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (local.set $byte (i32.load8_u (local.get $at)))
              (br_if $miss (i32.ne (local.get $byte) (i32.const 0x0a)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (local.set $byte (i32.load8_u (local.get $at)))
              (br_if $miss (i32.load8_u offset=2288 (local.get $byte)))
              (br_if $miss (i32.eq (local.get $at) (local.get $end)))
              (br $matched)))
            (br_if $miss (i32.ne (local.get $byte) (i32.const 0x0d)))
            (local.set $value_start (local.get $at))
            (local.set $value_end (local.get $at))
            (local.set $fired (i32.or (local.get $fired) (i32.const 0x30)))
            (local.set $at (i32.add (local.get $at) (i32.const 1)))
            (local.set $byte (i32.load8_u (local.get $at)))
            (br_if $miss (i32.ne (local.get $byte) (i32.const 0x0a)))
            (local.set $at (i32.add (local.get $at) (i32.const 1)))
            (local.set $byte (i32.load8_u (local.get $at)))
            (br_if $miss (i32.load8_u offset=2288 (local.get $byte)))
            (br_if $miss (i32.eq (local.get $at) (local.get $end)))
            (br $matched))
          (local.set $stop (local.get $at))
          (if (i32.and (local.get $fired) (i32.const 0x02)) (then
            (i32.store (i32.const 16420) (i32.sub (local.get $stop) (local.get $origin)))
            (local.set $result (i32.const 0))
            (br $done)))

          (loop $trim
            (local.set $byte (i32.load8_u (i32.sub (local.get $value_end) (i32.const 1))))
            (if (i32.load8_u offset=2800 (local.get $byte)) (then
              (if (i32.gt_u (local.get $value_end) (local.get $value_start)) (then
                (local.set $value_end (i32.sub (local.get $value_end) (i32.const 1)))
                (br $trim))))))
          (i32.store offset=0 (local.get $record) (i32.sub (local.get $name_end) (local.get $origin)))
          (i32.store offset=4 (local.get $record) (i32.sub (local.get $value_start) (local.get $origin)))
          (i32.store offset=8 (local.get $record) (i32.sub (local.get $value_end) (local.get $origin)))
          (i32.store offset=12 (local.get $record) (i32.sub (local.get $stop) (local.get $origin)))

          ;; A field that bears on framing is added to the summary if it has a usual value. Any
          ;; other is odd, and so is a second length or coding.
          (block $noted
            (local.set $at (local.get $line))
            ;; http_values.framing_name
            (block $matched
              (br_if $noted (i32.eqz (i32.and (i32.shr_u (i32.load offset=3056 (i32.shl (i32.load8_u (local.get $at)) (i32.const 2))) (i32.sub (local.get $name_end) (local.get $at))) (i32.const 1))))
              (local.set $begin (local.get $at))
              (local.set $fired (i32.const 0))
              (if (i32.eqz (i32.sub (local.get $name_end) (local.get $at))) (then
                (br $noted)))
              (local.set $byte (i32.load8_u (local.get $at)))
              (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x43)) (then
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                ;; "ON"
                (br_if $noted (i32.lt_u (i32.sub (local.get $name_end) (local.get $at)) (i32.const 2)))
                (br_if $noted (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xdfdf)) (i64.const 0x4e4f)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (if (i32.eqz (i32.sub (local.get $name_end) (local.get $at))) (then
                  (br $noted)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x4e)) (then
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  ;; "ECTION"
                  (br_if $noted (i32.lt_u (i32.sub (local.get $name_end) (local.get $at)) (i32.const 6)))
                  (br_if $noted (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xdfdfdfdfdfdf)) (i64.const 0x4e4f49544345)))
                  (local.set $at (i32.add (local.get $at) (i32.const 5)))
                  (local.set $name_connection (local.get $at))
                  (local.set $fired (i32.or (local.get $fired) (i32.const 0x08)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (br_if $noted (i32.sub (local.get $name_end) (local.get $at)))
                  (br $matched)))
                (br_if $noted (i32.ne (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x54)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                ;; "ENT-LENG"
                (br_if $noted (i32.lt_u (i32.sub (local.get $name_end) (local.get $at)) (i32.const 8)))
                (br_if $noted (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xdfdfdfdfffdfdfdf)) (i64.const 0x474e454c2d544e45)))
                (local.set $at (i32.add (local.get $at) (i32.const 7)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                ;; "TH"
                (br_if $noted (i32.lt_u (i32.sub (local.get $name_end) (local.get $at)) (i32.const 2)))
                (br_if $noted (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xdfdf)) (i64.const 0x4854)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (local.set $name_content_length (local.get $at))
                (local.set $fired (i32.or (local.get $fired) (i32.const 0x02)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br_if $noted (i32.sub (local.get $name_end) (local.get $at)))
                (br $matched)))
              (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x45)) (then
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                ;; "XPECT"
                (br_if $noted (i32.lt_u (i32.sub (local.get $name_end) (local.get $at)) (i32.const 5)))
                (br_if $noted (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xdfdfdfdfdf)) (i64.const 0x5443455058)))
                (local.set $at (i32.add (local.get $at) (i32.const 4)))
                (local.set $name_expect (local.get $at))
                (local.set $fired (i32.or (local.get $fired) (i32.const 0x20)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br_if $noted (i32.sub (local.get $name_end) (local.get $at)))
                (br $matched)))
              (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x54)) (then
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                ;; "RANSFER-"
                (br_if $noted (i32.lt_u (i32.sub (local.get $name_end) (local.get $at)) (i32.const 8)))
                (br_if $noted (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xffdfdfdfdfdfdfdf)) (i64.const 0x2d524546534e4152)))
                (local.set $at (i32.add (local.get $at) (i32.const 7)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                ;; "ENCODING"
                (br_if $noted (i32.lt_u (i32.sub (local.get $name_end) (local.get $at)) (i32.const 8)))
                (br_if $noted (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xdfdfdfdfdfdfdfdf)) (i64.const 0x474e49444f434e45)))
                (local.set $at (i32.add (local.get $at) (i32.const 7)))
                (local.set $name_transfer_encoding (local.get $at))
                (local.set $fired (i32.or (local.get $fired) (i32.const 0x04)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br_if $noted (i32.sub (local.get $name_end) (local.get $at)))
                (br $matched)))
              (br_if $noted (i32.ne (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x55)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              ;; "PGRADE"
              (br_if $noted (i32.lt_u (i32.sub (local.get $name_end) (local.get $at)) (i32.const 6)))
              (br_if $noted (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xdfdfdfdfdfdf)) (i64.const 0x454441524750)))
              (local.set $at (i32.add (local.get $at) (i32.const 5)))
              (local.set $name_upgrade (local.get $at))
              (local.set $fired (i32.or (local.get $fired) (i32.const 0x10)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (br_if $noted (i32.sub (local.get $name_end) (local.get $at)))
              (br $matched))
            (local.set $at (local.get $value_start))
            (if (i32.and (local.get $fired) (i32.const 0x08)) (then
              ;; http_values.single_option
              (block $matched
                (local.set $begin (local.get $at))
                (local.set $fired (i32.const 0))
                (if (i32.eqz (i32.sub (local.get $value_end) (local.get $at))) (then
                  (br $done)))
                (local.set $byte (i32.load8_u (local.get $at)))
                (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x43)) (then
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  ;; "LOSE"
                  (br_if $done (i32.lt_u (i32.sub (local.get $value_end) (local.get $at)) (i32.const 4)))
                  (br_if $done (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xdfdfdfdf)) (i64.const 0x45534f4c)))
                  (local.set $at (i32.add (local.get $at) (i32.const 3)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (loop $run
                    (if (i32.eqz (i32.sub (local.get $value_end) (local.get $at))) (then
                      (local.set $close (local.get $at))
                      (local.set $fired (i32.or (local.get $fired) (i32.const 0x800)))
                      (br $matched)))
                    (if (i32.load8_u offset=2800 (i32.load8_u (local.get $at))) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run))))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br $done)))
                (if (i32.eq (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x4b)) (then
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  ;; "EEP-ALIV"
                  (br_if $done (i32.lt_u (i32.sub (local.get $value_end) (local.get $at)) (i32.const 8)))
                  (br_if $done (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xdfdfdfdfffdfdfdf)) (i64.const 0x56494c412d504545)))
                  (local.set $at (i32.add (local.get $at) (i32.const 7)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (if (i32.eqz (i32.sub (local.get $value_end) (local.get $at))) (then
                    (br $done)))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br_if $done (i32.ne (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x45)))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (loop $run
                    (if (i32.eqz (i32.sub (local.get $value_end) (local.get $at))) (then
                      (local.set $keep_alive (local.get $at))
                      (local.set $fired (i32.or (local.get $fired) (i32.const 0x1000)))
                      (br $matched)))
                    (if (i32.load8_u offset=2800 (i32.load8_u (local.get $at))) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run))))
                  (local.set $byte (i32.load8_u (local.get $at)))
                  (br $done)))
                (br_if $done (i32.ne (i32.and (local.get $byte) (i32.const 0xdf)) (i32.const 0x55)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                ;; "PGRADE"
                (br_if $done (i32.lt_u (i32.sub (local.get $value_end) (local.get $at)) (i32.const 6)))
                (br_if $done (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xdfdfdfdfdfdf)) (i64.const 0x454441524750)))
                (local.set $at (i32.add (local.get $at) (i32.const 5)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (loop $run
                  (if (i32.eqz (i32.sub (local.get $value_end) (local.get $at))) (then
                    (local.set $upgrade (local.get $at))
                    (local.set $fired (i32.or (local.get $fired) (i32.const 0x2000)))
                    (br $matched)))
                  (if (i32.load8_u offset=2800 (i32.load8_u (local.get $at))) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run))))
                (local.set $byte (i32.load8_u (local.get $at)))
                (br $done))
              (local.set $values_fired (i32.or (local.get $values_fired) (local.get $fired)))
              (br $noted)))
            (br_if $done (local.get $is_framed))
            (local.set $is_framed (i32.const 1))
            (if (i32.and (local.get $fired) (i32.const 0x04)) (then
              ;; http_values.only_chunked
              (block $matched
                (br_if $done (i32.eqz (i32.and (i32.shr_u (i32.load offset=4080 (i32.shl (i32.load8_u (local.get $at)) (i32.const 2))) (i32.sub (local.get $value_end) (local.get $at))) (i32.const 1))))
                (local.set $begin (local.get $at))
                (local.set $fired (i32.const 0))
                ;; "CHUNKED"
                (br_if $done (i32.lt_u (i32.sub (local.get $value_end) (local.get $at)) (i32.const 7)))
                (br_if $done (i64.ne (i64.and (i64.load (local.get $at)) (i64.const 0xdfdfdfdfdfdfdf)) (i64.const 0x44454b4e554843)))
                (local.set $at (i32.add (local.get $at) (i32.const 6)))
                (local.set $at (i32.add (local.get $at) (i32.const 1)))
                (br_if $done (i32.sub (local.get $value_end) (local.get $at)))
                (local.set $chunked (local.get $at))
                (local.set $fired (i32.or (local.get $fired) (i32.const 0x100)))
                (br $matched))
              (local.set $values_fired (i32.or (local.get $values_fired) (local.get $fired)))
              (br $noted)))
            (br_if $done (i32.eqz (i32.and (local.get $fired) (i32.const 0x02))))
            (br_if $done (i32.gt_u (i32.sub (local.get $value_end) (local.get $at)) (i32.const 9)))
            ;; http_values.content_length
            (block $matched
              (local.set $begin (local.get $at))
              (local.set $fired (i32.const 0))
              (if (i32.eqz (i32.sub (local.get $value_end) (local.get $at))) (then
                (br $done)))
              (local.set $byte (i32.load8_u (local.get $at)))
              (br_if $done (i32.gt_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9)))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (loop $run
                (if (i32.eqz (i32.sub (local.get $value_end) (local.get $at))) (then
                  (br $matched)))
                (if (i32.le_u (i32.sub (i32.load8_u (local.get $at)) (i32.const 0x30)) (i32.const 9)) (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $run))))
              (local.set $byte (i32.load8_u (local.get $at)))
              (br $done))
            (local.set $length (i32.const 0))
            (loop $digits
              (local.set $length (i32.add
                (i32.mul (local.get $length) (i32.const 10))
                (i32.and (i32.load8_u (local.get $value_start)) (i32.const 0x0f))))
              (local.set $value_start (i32.add (local.get $value_start) (i32.const 1)))
              (br_if $digits (i32.lt_u (local.get $value_start) (local.get $value_end)))))

          (local.set $at (local.get $stop))
          (local.set $record (i32.add (local.get $record) (i32.const 16)))
          (br $lines)))
      (if (i32.eq (local.get $at) (local.get $end)) (then
        (local.set $result (i32.const 1)))))

    (i32.store (i32.const 16412) (i32.div_u (i32.sub (local.get $record) (i32.const 16448)) (i32.const 16)))
    (i32.store (i32.const 16416) (i32.sub (local.get $line) (local.get $origin)))
    (i32.store (i32.const 16424) (local.get $values_fired))
    (i32.store (i32.const 16428) (local.get $length))
    (local.get $result))

  (data (i32.const 5104) "\08\00\00\00\00\01\00\01\00\01\01\01\01\01\01\01\00\00\01\01\01\00\01\01\00\02\01\01\01\01\01\01\01\00\00\01\00\00\00\00\01\00\01\01\01\05\01\01\01\01\01\01\01\01\00\01\00\00\01\01\06\01\01\01\01\01\01\01\01\00\01\01\00\01\00\28\00\00\00\00\01\00\01\00\01\01\01\01\01\01\01\00\00\01\01\01\00\01\01\00\02\01\01\01\01\01\01\01\00\00\01\00\00\00\00\01\00\01\01\01\04\01\01\01\01\01\00\01\01\01\01\01\01\01\00\01\00\00\01\01\06\01\01\01\01\01\01\01\01\00\01\01\00\01\00\28\00\00\00\00\01\00\01\00\01\01\01\01\01\01\01\00\00\01\01\01\00\01\01\00\02\01\01\01\01\01\01\01\00\00\01\00\00\00\00\01\00\01\01\00\05\01\01\01\01\01\01\01\01\00\01\00\00\01\01\06\01\01\01\01\01\01\01\01\00\01\01\00\01\00\28\00\00\00\00\01\00\01\00\01\01\01\01\01\01\01\00\00\01\01\01\00\01\01\00\02\01\01\01\01\01\01\01\00\00\01\00\00\00\00\01\00\01\01\01\01\01\00\01\01\04\01\01\01\01\01\01\01\01\00\01\00\00\01\01\06\01\01\01\01\01\01\01\01\00\01\01\00\01\00\28\00\00\00\00\01\00\01\00\01\01\01\01\01\01\01\00\00\01\01\01\00\01\01\00\02\01\01\01\01\01\01\01\00\00\01\00\00\00\00\01\00\01\01\01\02\01\01\01\01\01\01\01\00\01\02\01\01\01\01\01\01\01\01\00\01\00\00\01\01\06\01\01\01\01\01\01\01\01\00\01\01\00\01\00\28\00\00\00\00\01\00\01\00\01\01\01\01\01\01\01\00\00\01\01\01\00\01\01\00\02\01\01\01\01\01\01\01\00\00\01\00\00\00\00\01\00\01\01\01\02\01\01\01\01\01\01\01\01\00\02\01\01\01\01\01\01\01\01\00\01\00\00\01\01\06\01\01\01\01\01\01\01\01\00\01\01\00\01\00\20\00\00\00\00\04\01\01\01\01\04\22\22\22\22\08\00\00\00\00\01\00\01\00\01\01\01\01\01\01\01\00\00\01\01\01\00\01\01\00\02\01\01\01\01\01\01\01\00\00\01\00\00\00\00\01\00\01\01\00\01\01\01\01\00\04\01\01\01\01\01\01\01\01\00\01\00\00\01\01\06\01\01\01\01\01\01\01\01\00\01\01\00\01\00\20\00\00\00\00\01\3a\3f\3e\3f\01\3f\3f\3f\3f\01\3e\3e\3d\15\01\34\15\3d\1c\04\0f\0f\0f\0f\01\00\00\01\02\01\04\08\10\20\08\00\00\00\00\01\00\01\00\00\05\00\00\00\00\17\01\01\01\01\01\01\01\01\00\20\01\01\01\01\04\80\80\80\80\04\a0\a0\a0\a0\04\7f\7f\7f\7f\04\09\09\09\09\04\21\21\21\21\02\00\00\00\00\01\00\01\00\00\05\00\00\00\00\01\01\00\00\00\3f\00\00\00\00\01\00\01\01\01\16\01\01\01\01\01\01\01\01\00\20\01\01\01\01\02\00\00\00\00\01\00\01\01\00\01\00\01\00\00\04\00\00\00\00\01\01\00\00\00\7a\00\00\00\00\01\00\44\00\00\01\00\00\00\00\01\40\00\00\00\0e\00\00\00\00\01\00\00\02\00\01\80\00\00\00\0d\00\00\00\00\01\00\44\00\00\01\00\00\00\00\01\40\00\00\00\0e\00\00\00\00\01\00\00\02\00\01\80\00\00\00\cd\00\00\00\00\01\80\00\00\00\1f\00\00\00\00\01\80\00\00\00\9c\00\00\00\00")
  (start $unpack_tables)
  (func $unpack_tables (local $run i32) (local $cell i32) (local $count i32)
    (local.set $run (i32.const 5104))
    (local.set $cell (i32.const 60))
    (loop $runs
      (local.set $count (i32.load8_u (local.get $run)))
      (loop $cells
        (i32.store (local.tee $cell (i32.add (local.get $cell) (i32.const 4))) (i32.load offset=1 (local.get $run)))
        (br_if $cells (local.tee $count (i32.add (local.get $count) (i32.const -1)))))
      (br_if $runs (i32.lt_u (local.tee $run (i32.add (local.get $run) (i32.const 5))) (i32.const 5939))))))
