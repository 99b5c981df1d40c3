/**
 * Scans the lines of an HTTP/1 head. It writes a record for each field to the tape, and a summary of
 * them all. It only matches: it knows no limits and no rules of framing, and reports no errors. The
 * driver judges the summary, and has the tables find any error.
 *
 * A position is an index into the caller's chunk, which would begin at the address `origin`.
 */
import {
  actions,
  at,
  block,
  byteAt,
  end,
  fired,
  type Func,
  func,
  give,
  type I32,
  is,
  type Label,
  local,
  loop,
  mark,
  match,
  Memory,
  scan,
  select,
  type Variable,
  when,
} from "../../scripts/gen/kernel/mod.ts";

export const memory: Memory = new Memory();

/** The start line, if one was asked for. Its version and status are given as addresses. */
const startLine = memory.cells([
  "lineStop",
  "lineFired",
  "methodEnd",
  "lineValueStart",
  "lineValueEnd",
  "version",
  "status",
]);

const summary = memory.cells([
  "count",
  "lastStop", // Where the last field ends.
  "headStop", // Where the blank line ends.
  "options", // The actions that fired in the values of Connection.
  "notesEnd", // The address after the last note.
]);

/** A field's name starts where the line before it stops. */
const Field = memory.record("RECORD", ["nameEnd", "valueStart", "valueEnd", "stop"]);

/** A Content-Length or Transfer-Encoding: the actions of its name and value, and any number. */
const Note = memory.record("NOTE", ["noteActions", "noteLength"]);

const notes = memory.region("NOTES", 8 * Note.size);
const tape = memory.region("TAPE", 764 * Field.size);
/** A cut line may lie before the 64 KiB that are loaded at a time. */
memory.region("WINDOW", 0x20000);

/** The kinds of line to begin with. */
const First = memory.share({ REQUEST_LINE: 0, STATUS_LINE: 1, FIELD: 2 });

/** What the kernel stopped at. */
const Result = memory.share({
  BLANK_LINE: 0, // The end of the head.
  CUT_FIELD: 1, // The window ends in a line that is good so far.
  ODD_FIELD: 2, // A line that it leaves to the driver.
  CUT_START: 3, // The same two for the start line. Then nothing has been written.
  ODD_START: 4,
});

/** A longer Content-Length might not fit in a cell. */
const MOST_DIGITS = 9;

/** What the fields so far have said about the connection, and where the next note goes. */
interface Framing {
  readonly options: Variable;
  readonly note: Variable;
}

const head = func("head", ["first", "at", "end", "origin"], ({ first, origin }) => {
  when(first.ne(First.FIELD), () => scanStartLine(first, origin));

  const record = local("record", tape.start), line = local("line", at);
  const result = local("result", Result.ODD_FIELD);
  const framing: Framing = { options: local("options", 0), note: local("note", notes.start) };
  block("done", (done) => {
    block("miss", (miss) =>
      loop("lines", (nextLine) => {
        line.set(at);
        done.goIf(record.eq(tape.end));
        scan("http_lines.field_line", miss);
        const lineStop = local("lineStop", at);
        when(fired("http_lines.blank"), () => {
          summary.headStop.set(lineStop.sub(origin));
          result.set(Result.BLANK_LINE);
          done.go();
        });
        trimValue();
        const field = Field.at(record);
        field.nameEnd.set(mark("http_lines.name_end").sub(origin));
        field.valueStart.set(mark("http_lines.value_start").sub(origin));
        field.valueEnd.set(mark("http_lines.value_end").sub(origin));
        field.stop.set(lineStop.sub(origin));
        noteFraming(line, framing, done);
        at.set(lineStop);
        record.increase(Field.size);
        nextLine.go();
      }));
    when(at.eq(end), () => result.set(Result.CUT_FIELD));
  });

  summary.count.set(record.sub(tape.start).div(Field.size));
  summary.lastStop.set(line.sub(origin));
  summary.options.set(framing.options);
  summary.notesEnd.set(framing.note);
  give(result);
});

function scanStartLine(first: I32, origin: I32): void {
  block("started", (started) => {
    block("miss", (miss) => {
      when(
        first.eq(First.REQUEST_LINE),
        () => scan("http_lines.request_line", miss),
        () => scan("http_lines.status_line", miss),
      );
      started.goUnless(fired("http_lines.blank"));
      give(Result.ODD_START);
    });
    give(select(at.eq(end), Result.CUT_START, Result.ODD_START));
  });
  startLine.lineStop.set(at.sub(origin));
  startLine.lineFired.set(actions);
  startLine.methodEnd.set(mark("http_lines.name_end").sub(origin));
  startLine.lineValueStart.set(mark("http_lines.value_start").sub(origin));
  startLine.lineValueEnd.set(mark("http_lines.value_end").sub(origin));
  startLine.version.set(mark("http_lines.version_start"));
  startLine.status.set(mark("http_lines.status_start"));
}

function trimValue(): void {
  const start = mark("http_lines.value_start"), stop = mark("http_lines.value_end");
  loop(
    "trim",
    (again) =>
      when(is("http_values.blank_bytes", byteAt(stop.sub(1))), () =>
        when(stop.gt(start), () => {
          stop.increase(-1);
          again.go();
        })),
  );
}

/** Adds a field that bears on framing to the summary. It is `odd` unless it has a usual value. */
function noteFraming(line: I32, { options, note }: Framing, odd: Label): void {
  const start = mark("http_lines.value_start"), stop = mark("http_lines.value_end");
  const { noteActions, noteLength } = Note.at(note);
  block("noted", (noted) => {
    at.set(line);
    match("http_values.framing_name", mark("http_lines.name_end"), noted);
    at.set(start);
    when(fired("http_values.name_connection"), () => {
      match("http_values.single_option", stop, odd);
      options.set(options.or(actions));
      noted.go();
    });
    odd.goIf(note.eq(notes.end));
    const name = local("name", actions), length = local("length", 0);
    when(fired("http_values.name_transfer_encoding"), () => {
      match("http_values.only_chunked", stop, odd);
    }, () => {
      odd.goUnless(fired("http_values.name_content_length"));
      odd.goIf(stop.sub(start).gt(MOST_DIGITS));
      match("http_values.content_length", stop, odd);
      loop("digits", (again) => {
        length.set(length.mul(10).add(byteAt(start).and(0x0f)));
        start.increase();
        again.goIf(start.lt(stop));
      });
    });
    noteActions.set(name.or(actions));
    noteLength.set(length);
    note.increase(Note.size);
  });
}

export const calls: readonly Func[] = [head];
