//! Replays the fuzzers' seeds and whatever they have found, from tests/fuzzed/PARSER/.

#[path = "common/parsers.rs"]
mod parsers;

#[test]
fn no_kept_input_upsets_its_parser() {
    let entries = |folder: &std::path::Path| {
        std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
    };
    let mut count = 0;
    for folder in entries(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fuzzed").as_ref()) {
        for file in entries(&folder) {
            println!("{}", file.display());
            parsers::feed(
                &folder.file_name().unwrap().to_string_lossy(),
                &std::fs::read(file).unwrap(),
            );
            count += 1;
        }
    }
    assert!(count > 0);
}
