//! An instance in the fragment of a URL: `v=1&i=` and its file, compressed with zlib and in URL-safe Base64.

use super::{Limits, read_drawing, write_drawing};
use crate::error::Error;
use crate::phrase::quoted;
use crate::problem::drawing::Drawing;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

/// Chromium opens no longer URL.
const LONGEST: usize = 2_000_000;

pub fn fragment(drawing: &Drawing) -> Result<String, Error> {
    let packed = URL_SAFE_NO_PAD
        .encode(miniz_oxide::deflate::compress_to_vec_zlib(write_drawing(drawing).as_bytes(), 9));
    if packed.len() > LONGEST {
        return Err(Error::new(format!(
            "the link would have {} characters, and browsers take {LONGEST}; open the file itself",
            packed.len()
        )));
    }
    Ok(format!("v=1&i={packed}"))
}

/// `None` if the fragment is no link to an instance. Parameters that this release does not know are ignored.
pub fn read_fragment(fragment: &str) -> Option<Result<Drawing, Error>> {
    let parameter = |name: &str| {
        fragment
            .trim_start_matches('#')
            .split('&')
            .find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
    };
    let version = parameter("v")?;
    if version != "1" {
        return Some(Err(Error::new(format!(
            "it is of version {}, and this release reads version 1",
            quoted(version)
        ))));
    }
    let bytes = parameter("i").and_then(|packed| URL_SAFE_NO_PAD.decode(packed).ok());
    let file = bytes.and_then(|bytes| {
        miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&bytes, Limits::PAGE.megabytes << 20).ok()
    });
    let text = file
        .and_then(|file| String::from_utf8(file).ok())
        .ok_or_else(|| Error::new("it is damaged, perhaps cut short when it was copied"));
    Some(text.and_then(|text| read_drawing(&text)))
}
