//! Writes PNG images, for the maps inside SVG files. The `png` crate would add far more to the
//! download.

/// From rows of red, green, blue and alpha bytes.
pub(crate) fn encode(rgba: &[u8], width: usize, height: usize) -> Vec<u8> {
    const SUB_FILTER: u8 = 1;
    let mut filtered = Vec::with_capacity(rgba.len() + height);
    for row in rgba.chunks(4 * width) {
        filtered.push(SUB_FILTER);
        filtered.extend(
            (0..row.len()).map(|i| row[i].wrapping_sub(if i < 4 { 0 } else { row[i - 4] })),
        );
    }
    // Eight bits a channel, with alpha, not interlaced.
    let header =
        [&(width as u32).to_be_bytes()[..], &(height as u32).to_be_bytes(), &[8, 6, 0, 0, 0]]
            .concat();
    let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
    for (name, data) in [
        (b"IHDR", header),
        (b"IDAT", miniz_oxide::deflate::compress_to_vec_zlib(&filtered, 6)),
        (b"IEND", vec![]),
    ] {
        let chunk = [&name[..], &data].concat();
        file.extend(
            [&(data.len() as u32).to_be_bytes()[..], &chunk, &crc32(&chunk).to_be_bytes()].concat(),
        );
    }
    file
}

fn crc32(bytes: &[u8]) -> u32 {
    let shift = |crc: u32, _| (crc >> 1) ^ (0xedb8_8320 * (crc & 1));
    !bytes.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_checksum_has_its_published_check_value() {
        assert_eq!(super::crc32(b"123456789"), 0xcbf4_3926);
    }
}
