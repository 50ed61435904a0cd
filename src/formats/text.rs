//! Text files as people really save them.

use crate::texts::{Message, common as text};
use std::borrow::Cow;

/// The largest file that a reader takes.
pub(crate) const MOST_BYTES: usize = 64 << 20;

/// The characters of Windows-1252 that differ from Latin-1, from 0x80 on.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// The text of a file that someone opened, unless it is too large or plainly not text.
pub(crate) fn open(bytes: &[u8]) -> Result<Cow<'_, str>, Message> {
    if bytes.len() > MOST_BYTES {
        return Err(text::ERROR_FILE_TOO_LARGE
            .with("size", bytes.len().div_ceil(1 << 20))
            .with("most", MOST_BYTES >> 20));
    }
    let text = decode(bytes);
    if text.trim_end_matches('\0').contains('\0') {
        Err(text::ERROR_FILE_NOT_TEXT.into())
    } else {
        Ok(text)
    }
}

/// Each line with its number, counted from 1, whether lines end in LF, CRLF or CR. DOS's
/// end-of-file mark is dropped, and so is a byte-order mark that joining files has left at the
/// start of a line.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = text
        .trim_end_matches(['\0', '\u{1a}'])
        .lines()
        .flat_map(|line| line.trim_end_matches('\r').split('\r'));
    (1..).zip(lines.map(|line| line.trim_start_matches('\u{feff}')))
}

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, and otherwise Windows-1252.
pub(crate) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(
            &bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect::<Vec<_>>(),
        )
        .into()
    };
    match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => decode(rest),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        _ => std::str::from_utf8(bytes).map(Cow::from).unwrap_or_else(|_| {
            let special = |byte: u8| WINDOWS_1252.chars().nth(usize::from(byte.checked_sub(0x80)?));
            bytes.iter().map(|&byte| special(byte).unwrap_or(byte.into())).collect()
        }),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_numbered_whatever_ends_them() {
        assert!(lines("a\r\nb\rc\n\nd\r\r\ne\u{1a}").eq((1..).zip(["a", "b", "c", "", "d", "e"])));
    }

    #[test]
    fn every_encoding_gives_the_same_text() {
        let saved: [&[u8]; 6] = [
            "5° –".as_bytes(),
            "\u{feff}5° –".as_bytes(),
            b"5\xb0 \x96",
            b"\xff\xfe5\0\xb0\0 \0\x13\x20",
            b"\xfe\xff\x005\0\xb0\0 \x20\x13",
            b"5\0\xb0\0 \0\x13\x20",
        ];
        saved.iter().for_each(|bytes| assert_eq!(decode(bytes), "5° –"));
    }
}
