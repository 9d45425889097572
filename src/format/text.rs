//! From bytes to text, for every reader.

use crate::error::Error;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes UTF-8, UTF-16 or Windows-1252, and ends every line with `\n`.
pub fn decode(bytes: &[u8], notes: &mut Vec<String>) -> Result<String, Error> {
    let (encoding, mark_length) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark_length..]);
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let line_of = |offset: usize| format!("line {}", text[..offset].matches('\n').count() + 1);
    if let Some(offset) = text.find('\0') {
        return Err(Error::at(line_of(offset), "this is not a text file; save it as CSV or JSON"));
    }
    if let Some(offset) = text.find(char::REPLACEMENT_CHARACTER).filter(|_| malformed) {
        return Err(Error::at(line_of(offset), format!("these bytes are not valid {}", encoding.name())));
    }
    if text.trim().is_empty() {
        return Err(Error::new("the file is empty"));
    }
    if encoding == WINDOWS_1252 {
        notes.push("the file is not UTF-8, so it was read as Windows-1252".to_owned());
    }
    Ok(text)
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=127, 0, 1..=127, 0, ..] => UTF_16LE,
        [0, 1..=127, 0, 1..=127, ..] => UTF_16BE,
        // Windows-1252 almost never forms UTF-8's longer sequences, so those mean damaged UTF-8.
        _ if bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii()) && !bytes.is_ascii() => WINDOWS_1252,
        _ => UTF_8,
    }
}
