//! Writes PNG images, for the maps inside SVG files.

use miniz_oxide::deflate::compress_to_vec_zlib;

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
const BYTES_PER_PIXEL: usize = 4;
/// The end of the header: eight bits a channel, colour with alpha, and no interlacing.
const FORMAT: [u8; 5] = [8, 6, 0, 0, 0];
/// Each byte less that of the pixel to its left, which suits a smooth map.
const SUB_FILTER: u8 = 1;
/// zlib's usual balance of size and time.
const COMPRESSION_LEVEL: u8 = 6;

/// From rows of red, green, blue and alpha bytes.
pub(crate) fn encode(rgba: &[u8], width: usize, height: usize) -> Vec<u8> {
    let mut filtered = Vec::with_capacity(rgba.len() + height);
    for row in rgba.chunks(BYTES_PER_PIXEL * width) {
        let left = |i: usize| if i < BYTES_PER_PIXEL { 0 } else { row[i - BYTES_PER_PIXEL] };
        filtered.push(SUB_FILTER);
        filtered.extend((0..row.len()).map(|i| row[i].wrapping_sub(left(i))));
    }
    let header = [&(width as u32).to_be_bytes()[..], &(height as u32).to_be_bytes(), &FORMAT];
    let mut file = SIGNATURE.to_vec();
    add_chunk(&mut file, b"IHDR", &header.concat());
    add_chunk(&mut file, b"IDAT", &compress_to_vec_zlib(&filtered, COMPRESSION_LEVEL));
    add_chunk(&mut file, b"IEND", &[]);
    file
}

fn add_chunk(file: &mut Vec<u8>, name: &[u8], data: &[u8]) {
    let named = [name, data].concat();
    file.extend_from_slice(&(data.len() as u32).to_be_bytes());
    file.extend_from_slice(&named);
    file.extend_from_slice(&crc32(&named).to_be_bytes());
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
