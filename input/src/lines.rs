//! Bytes to numbered lines of text, whatever the encoding and the line ends.

use std::io::{BufRead, BufReader, Cursor, Read};

use anyhow::{Context, Result, bail};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// The longest line, and the longest row of several lines, in bytes.
pub const LONGEST_LINE: usize = 1 << 20;

pub struct Line {
    pub number: u64,
    pub text: String,
}

pub struct Lines<'a> {
    source: BufReader<Box<dyn Read + 'a>>,
    count: u64,
    after_carriage_return: bool,
    /// The first line that was not UTF-8 and was read as Windows-1252.
    pub first_legacy_line: Option<u64>,
}

impl<'a> Lines<'a> {
    /// A byte-order mark overrules `encoding`.
    pub fn new(mut source: impl Read + 'a, encoding: Option<&'static Encoding>) -> Result<Self> {
        let mut start = Vec::new();
        let head = source.by_ref().take(4).read_to_end(&mut start);
        head.context("cannot read")?;
        let shown = match start[..] {
            [b'P', b'K', 3, 4] | [0xd0, 0xcf, 0x11, 0xe0] => {
                bail!("this is a workbook or an archive, not text: save the sheet as CSV")
            }
            [0x1f, 0x8b, ..] => bail!("this file is compressed with gzip: unpack it first"),
            [0xff, 0xfe, 0, 0] | [0, 0, 0xfe, 0xff] => {
                bail!("this file is UTF-32: save it as UTF-8 or UTF-16")
            }
            [1..=255, 0, 1..=255, 0] => Some(UTF_16LE),
            [0, 1..=255, 0, 1..=255] => Some(UTF_16BE),
            _ => None,
        };
        let decoded = DecodeReaderBytesBuilder::new()
            .encoding(encoding.or(shown).filter(|&encoding| encoding != UTF_8))
            .bom_override(true)
            .utf8_passthru(true)
            .strip_bom(true)
            .build(Cursor::new(start).chain(source));
        Ok(Lines {
            source: BufReader::with_capacity(1 << 16, Box::new(decoded)),
            count: 0,
            after_carriage_return: false,
            first_legacy_line: None,
        })
    }

    /// The next line without its end, which is LF, CR LF or CR.
    pub fn read(&mut self) -> Result<Option<Line>> {
        let number = self.count + 1;
        let mut bytes = Vec::new();
        loop {
            let buffer = self.source.fill_buf().context("cannot read")?;
            if buffer.is_empty() && bytes.is_empty() {
                return Ok(None);
            }
            if std::mem::take(&mut self.after_carriage_return) && buffer.starts_with(b"\n") {
                self.source.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(buffer.len());
            if bytes.len() + length > LONGEST_LINE {
                bail!("line {number} is longer than the limit of {LONGEST_LINE} bytes");
            }
            bytes.extend_from_slice(&buffer[..length]);
            self.after_carriage_return = buffer.get(length) == Some(&b'\r');
            let finished = end.is_some() || buffer.is_empty();
            self.source.consume(length + usize::from(end.is_some()));
            if finished {
                break;
            }
        }
        self.count = number;
        let text = String::from_utf8(bytes).unwrap_or_else(|error| {
            self.first_legacy_line.get_or_insert(number);
            mend(error.as_bytes())
        });
        Ok(Some(Line { number, text }))
    }
}

/// Keeps what is UTF-8, and reads every other byte as Windows-1252.
fn mend(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}
