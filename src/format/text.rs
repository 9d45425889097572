//! From bytes to text, for every reader.

use crate::error::Error;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Encoding {
    Utf8,
    Utf16 { is_big_endian: bool },
    Windows1252,
}

/// Decodes UTF-8, UTF-16 or Windows-1252, and ends every line with `\n`.
pub fn decode(bytes: &[u8], notes: &mut Vec<String>) -> Result<String, Error> {
    let (encoding, bytes) = match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => (Encoding::Utf8, rest),
        [0xff, 0xfe, rest @ ..] | rest @ [1..=127, 0, 1..=127, 0, ..] => {
            (Encoding::Utf16 { is_big_endian: false }, rest)
        }
        [0xfe, 0xff, rest @ ..] | rest @ [0, 1..=127, 0, 1..=127, ..] => {
            (Encoding::Utf16 { is_big_endian: true }, rest)
        }
        // Windows-1252 almost never forms UTF-8's longer sequences, so those mean damaged UTF-8.
        _ if !bytes.is_ascii() && bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii()) => {
            (Encoding::Windows1252, bytes)
        }
        _ => (Encoding::Utf8, bytes),
    };
    let (text, is_whole) = encoding.valid_start(bytes);
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let line_of = |offset: usize| format!("line {}", text[..offset].matches('\n').count() + 1);
    let is_binary = !is_whole && encoding == Encoding::Utf8 && bytes.contains(&0);
    if let Some(offset) = text.find('\0').or(is_binary.then_some(text.len())) {
        return Err(Error::at(line_of(offset), "this is not a text file; save it as CSV or JSON"));
    }
    if !is_whole {
        let name = if encoding == Encoding::Utf8 { "UTF-8" } else { "UTF-16" };
        return Err(Error::at(line_of(text.len()), format!("these bytes are not valid {name}")));
    }
    if text.trim().is_empty() {
        return Err(Error::new("the file is empty"));
    }
    if encoding == Encoding::Windows1252 {
        notes.push("the file is not UTF-8, so it was read as Windows-1252".to_owned());
    }
    Ok(text)
}

impl Encoding {
    /// The text up to the first fault, and whether that is all of it.
    fn valid_start(self, bytes: &[u8]) -> (String, bool) {
        match self {
            Self::Utf8 => {
                let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
                (valid.to_owned(), valid.len() == bytes.len())
            }
            Self::Utf16 { is_big_endian } => {
                let unit = if is_big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
                let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
                let text: String = char::decode_utf16(units).map_while(Result::ok).collect();
                let is_whole = 2 * text.encode_utf16().count() == bytes.len();
                (text, is_whole)
            }
            Self::Windows1252 => {
                /// The bytes from 0x80 to 0x9F. Every other is its own code point.
                const DIFFERENT: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
                let character = |&byte: &u8| match byte {
                    0x80..=0x9f => DIFFERENT.chars().nth(usize::from(byte - 0x80)).expect("there are 32"),
                    _ => char::from(byte),
                };
                (bytes.iter().map(character).collect(), true)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

    #[test]
    fn it_decodes_as_the_encoding_standard_does() {
        let all: Vec<u8> = (0..=255).collect();
        assert_eq!(
            Encoding::Windows1252.valid_start(&all).0,
            WINDOWS_1252.decode_without_bom_handling(&all).0
        );
        let mut random = oorandom::Rand32::new(1);
        for length in (0..4000).map(|case| case % 9) {
            let bytes: Vec<u8> =
                (0..length).map(|_| [0x41, 0xd8, 0xdc, 0x20][random.rand_range(0..4) as usize]).collect();
            for (is_big_endian, standard) in [(false, UTF_16LE), (true, UTF_16BE)] {
                let (start, is_whole) = Encoding::Utf16 { is_big_endian }.valid_start(&bytes);
                let (text, has_faults) = standard.decode_without_bom_handling(&bytes);
                assert_eq!((Some(start.as_str()), is_whole), (text.split('\u{fffd}').next(), !has_faults));
            }
        }
    }
}
