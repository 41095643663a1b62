//! Lines to rows of cells. A quote that is never closed spoils its own line only.

use std::collections::VecDeque;

use anyhow::Result;
use csv::StringRecord;
use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::lines::{LONGEST_LINE, Line, Lines};

/// The most lines that one row may span by quoting line breaks.
const TALLEST_ROW: usize = 100;

/// A row of a table, with its cells trimmed.
#[derive(Debug, Default)]
pub struct Row {
    /// The line on which the row starts, from 1.
    pub line: u64,
    pub cells: StringRecord,
    /// Why the cells cannot be trusted to stand in their columns.
    pub fault: Option<String>,
}

impl Row {
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).unwrap_or("")
    }

    /// The number of cells up to the last that holds something.
    pub fn width(&self) -> usize {
        let empty = self.cells.iter().rev().take_while(|cell| cell.is_empty());
        self.cells.len() - empty.count()
    }
}

/// Splits rows at one separator.
pub struct Splitter {
    pub separator: u8,
    parser: Reader,
    cell: Vec<u8>,
}

impl Splitter {
    pub fn new(separator: u8) -> Splitter {
        Splitter { separator, parser: ReaderBuilder::new().delimiter(separator).build(), cell: Vec::new() }
    }

    /// Fills `cells` from `text`. False if a quote is still open at its end, or if a cell of
    /// several lines does not end at its closing quote.
    pub fn split(&mut self, text: &str, cells: &mut StringRecord) -> bool {
        cells.clear();
        if !text.contains('"') {
            let plain = text.split(char::from(self.separator));
            plain.for_each(|cell| cells.push_field(cell.trim()));
            return true;
        }
        let line = format!("{text}\n");
        let mut rest = line.as_bytes();
        self.cell.resize(line.len(), 0);
        self.parser.reset();
        loop {
            // A quote opens a cell even after blanks, as in `1, "a, b"`.
            rest = &rest[rest.iter().take_while(|&&byte| byte == b' ').count()..];
            let (result, read, written) = self.parser.read_field(rest, &mut self.cell);
            let cell = String::from_utf8_lossy(&self.cell[..written]);
            cells.push_field(cell.trim());
            let ReadFieldResult::Field { record_end } = result else {
                return false;
            };
            let source = rest[..read.saturating_sub(1)].trim_ascii_end();
            if cell.contains('\n') && !source.ends_with(b"\"") {
                return false;
            }
            rest = &rest[read..];
            if record_end {
                return rest.is_empty();
            }
        }
    }
}

/// Lines with room to look ahead.
pub struct Records<'a> {
    pub lines: Lines<'a>,
    ahead: VecDeque<Line>,
}

impl<'a> Records<'a> {
    pub fn new(lines: Lines<'a>) -> Self {
        Records { lines, ahead: VecDeque::new() }
    }

    /// The line `distance` ahead, which stays unread.
    pub fn peek(&mut self, distance: usize) -> Result<Option<&Line>> {
        while self.ahead.len() <= distance {
            match self.lines.read()? {
                Some(line) => self.ahead.push_back(line),
                None => break,
            }
        }
        Ok(self.ahead.get(distance))
    }

    pub fn skip(&mut self, lines: usize) {
        self.ahead.drain(..lines);
    }

    /// Splits the row that starts on the next line, and returns how many lines it spans: none
    /// at the end of the file.
    pub fn peek_row(&mut self, splitter: &mut Splitter, row: &mut Row) -> Result<usize> {
        let Some(first) = self.peek(0)? else {
            return Ok(0);
        };
        (row.line, row.fault) = (first.number, None);
        if splitter.split(&first.text, &mut row.cells) {
            return Ok(1);
        }
        let mut text = first.text.clone();
        let mut cells = StringRecord::new();
        for distance in 1..TALLEST_ROW {
            let next = self.peek(distance)?;
            let Some(next) = next.filter(|next| text.len() + next.text.len() < LONGEST_LINE) else {
                break;
            };
            text.push('\n');
            text.push_str(&next.text);
            if next.text.contains('"') && splitter.split(&text, &mut cells) {
                row.cells = cells;
                return Ok(distance + 1);
            }
        }
        row.fault = Some("a quote is not closed".to_owned());
        Ok(1)
    }

    /// Reads the next row that holds more than a comment. False at the end of the file.
    pub fn read(&mut self, splitter: &mut Splitter, row: &mut Row) -> Result<bool> {
        loop {
            let lines = self.peek_row(splitter, row)?;
            self.skip(lines);
            let is_comment =
                row.width() == 1 && ["# ", "```"].iter().any(|mark| row.cell(0).starts_with(mark));
            if lines == 0 || (row.width() > 0 && !is_comment) {
                return Ok(lines > 0);
            }
        }
    }
}
